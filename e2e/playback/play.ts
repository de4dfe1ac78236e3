import type { Bookmark, LogEntry, RunEvents, RunHostCalls, RunOptions } from '../../recorder/contract/run';
import type { Engine } from '../../recorder/engine/transport/client';
import { test as base, expect, waitFor, type Program } from '../support';
import { startTestEngine } from '../support/engine';

/** One engine for many runs, with a bookmark store in memory. */
class Player {
  engine!: Engine;
  bookmarks: Bookmark[] = [];
  cannotSave: string | null = null;
  log: LogEntry[] = [];
  alerts: RunEvents['runAlert'][] = [];

  /** Runs a script to its end, whatever that is. */
  run(script: string, options: RunOptions = {}) {
    this.log = [];
    this.alerts = [];
    return this.engine.call.run(script, { timeout: 90_000, ...options });
  }

  /** Runs a script that must have no error. */
  async pass(script: string, options?: RunOptions) {
    expect(await this.run(script, options)).toMatchObject({ outcome: 'passed', errors: [] });
  }

  /** Runs a script that must fail, and gives its one error. */
  async fail(script: string, options?: RunOptions) {
    const result = await this.run(script, options);
    expect(result).toMatchObject({ outcome: 'failed', errors: [{}] });
    return result.errors[0];
  }

  /** What `LogInfo` has said. */
  said() {
    return this.log.filter(({ level }) => level === 'info').map(({ text }) => text);
  }

  says(text: string, times = 1) {
    const count = () => this.said().filter((line) => line === text).length;
    return waitFor(
      () => `"${text}" ${times} times in ${JSON.stringify(this.log)}`,
      () => count() >= times,
    );
  }
}

export const test = base.extend<{ player: Player }, { sharedPlayer: Player }>({
  sharedPlayer: [
    async ({ desktop }, use) => {
      const player = new Player();
      const host: RunHostCalls = {
        loadBookmarks: async () => ({ bookmarks: player.bookmarks, cannotSave: player.cannotSave }),
        chooseBookmark: async () => null,
        askForField: async () => null,
        allowBookmark: async () => true,
        keepNewPassword: async () => 'in the test',
        saveBookmark: async (index, changes) => void Object.assign(player.bookmarks[index], changes),
      };
      player.engine = await startTestEngine(desktop, [], host);
      player.engine.on('runLog', (entry) => player.log.push(entry));
      player.engine.on('runAlert', (alert) => player.alerts.push(alert));
      await use(player);
      await player.engine.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  async player({ sharedPlayer, programs: _programs }, use) {
    Object.assign(sharedPlayer, { bookmarks: [], cannotSave: null });
    await use(sharedPlayer);
    await sharedPlayer.engine.call.stopRun();
  },
});

/** A script that works in the main window of e2e/programs/form.c. */
export function inForm(body: string) {
  return `// @in-order\nWaitProcess "form.exe"\nWhenWindow "Order form"\n{\n${body}\n}`;
}

/** What a control holds, in its program's own words. */
export async function stateOf(program: Program, id: number) {
  await program.send('state');
  return program.reports('state').findLast((report) => report.id === id)!;
}

export { expect, waitFor };
