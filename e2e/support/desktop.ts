import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { startPrivateDesktop } from './private-desktop';
import { startProbe, type SeenWindow } from './probe';
import { sendInputUser } from './send-input-user';
import { tool, xServer } from './tools';
import { xdotoolUser, type User } from './user';
import { waitFor } from './wait';
import { ON_WINDOWS } from './windows-program';

/** A line that one of our programs wrote about what it received. */
export interface Report {
  /** Its file name without `.exe`. */
  program: string;
  pid: number;
  event: string;
  [field: string]: unknown;
}

/** Fields that must be equal, or match a pattern. A bare string or pattern stands for `text`. */
export type Query =
  | string
  | RegExp
  | { text?: string | RegExp; className?: string | RegExp; id?: number; pid?: number; visible?: boolean };

function matcher(query: Query) {
  const fields = typeof query === 'string' || query instanceof RegExp ? { text: query } : query;
  return (window: SeenWindow) =>
    window.rect.width > 0 &&
    Object.entries({ visible: true, ...fields }).every(([name, wanted]) => {
      const actual = window[name as keyof SeenWindow];
      return wanted instanceof RegExp ? wanted.test(String(actual)) : actual === wanted;
    });
}

function describe(window: SeenWindow | null) {
  return window ? `${window.className} "${window.text}" at ${Object.values(window.rect).join(',')}` : 'none';
}

async function waitForMatch(query: Query, list: () => Promise<SeenWindow[]>) {
  let seen: SeenWindow[] = [];
  const asText = (_: string, value: unknown) => (value instanceof RegExp ? String(value) : value);
  return waitFor(
    () =>
      `${JSON.stringify(query, asText)} among ${seen.map((w) => `${w.className} "${w.text}"`).join(', ')}`,
    async () => (seen = await list()).find(matcher(query)),
  );
}

/** A private desktop, with a person at it and the means to see what happens there. */
export async function startDesktop() {
  const { env: baseEnv, stop } = await startPrivateDesktop();
  const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-desktop-'));
  const reportFile = path.join(folder, 'reports.jsonl');
  const env: NodeJS.ProcessEnv = { ...baseEnv, CASEMENT_REPORT: toWindowsPath(reportFile) };
  const probe = await startProbe(env);
  const hands = ON_WINDOWS ? await sendInputUser(env) : xdotoolUser(env);

  /** Wine calls a window visible before X11 shows it, and until then a click goes through it. */
  const shown = (window: { handle: number }) =>
    waitFor(`X11 to show window ${window.handle}`, async () => {
      const id = await probe.x11Window(window);
      return id === 0 || xServer({ env }, id).isViewable();
    });
  const user: User = {
    ...hands,
    async click(on, options) {
      if ('className' in on && 'handle' in on) await shown({ handle: Number(on.handle) });
      await hands.click(on, options);
    },
  };

  return {
    ...probe,
    env,
    user,
    shown,
    /** Waits for a visible top-level window. */
    window: (query: Query) => waitForMatch(query, probe.windows),
    /** Waits for a visible control in a window. */
    control: (window: { handle: number }, query: Query) => waitForMatch(query, () => probe.controls(window)),
    /** Every report so far, whoever started the program. */
    reports(): Report[] {
      const lines = existsSync(reportFile) ? readFileSync(reportFile, 'utf8').split('\n') : [];
      return lines.slice(0, -1).map((line) => JSON.parse(line));
    },
    /** Saves the whole screen as a PNG. */
    async screenshot(file: string) {
      mkdirSync(path.dirname(file), { recursive: true });
      await tool({ env }, 'import', '-silent', '-window', 'root', `png24:${file}`);
      return file;
    },
    /** Where input would go now. */
    async account() {
      const shownNow = (await probe.windows()).filter(matcher({}));
      const managed = await tool({ env }, 'wmctrl', '-lG').catch(() => 'wmctrl failed');
      return {
        input: [
          `in front: ${describe(await probe.foreground())}`,
          `focus: ${describe(await probe.focus())}`,
          `pointer: ${JSON.stringify(await hands.pointer())}`,
        ].join('\n'),
        'Win32 windows': shownNow.map(describe).join('\n'),
        'X11 windows': managed.replace(/ +/g, ' '),
      };
    },
    async stop() {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type TestDesktop = Awaited<ReturnType<typeof startDesktop>>;
