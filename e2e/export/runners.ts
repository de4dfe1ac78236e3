// The runners that work under Wine. Neither may be committed, so their paths come from the environment.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/wine';
import { expect, test as base } from '../playback/play';
import { Running } from '../support/running';

export const RUNNERS = [
  { name: 'AutoHotkey', target: 'autohotkey', extension: 'ahk', variable: 'AUTOHOTKEY_EXE' },
  { name: 'AutoIt', target: 'autoit', extension: 'au3', variable: 'AUTOIT_EXE' },
] as const;
export type Runner = (typeof RUNNERS)[number];

type StartExport = (
  runner: Runner,
  script: string,
  env?: NodeJS.ProcessEnv,
) => Promise<ReturnType<typeof watch>>;

function watch(running: Running) {
  const { child } = running;
  // A program that the script started holds the pipes open, so they are closed once all has been read.
  child.once('exit', () =>
    setTimeout(() => setImmediate(() => child.stdio.forEach((pipe) => pipe?.destroy())), 200),
  );
  return running;
}

export const test = base.extend<{ startExport: StartExport }>({
  /** Exports a script as a user would, and starts the file in the real runner. */
  async startExport({ cli, desktop, folder }, use) {
    await use(async ({ target, extension, variable }, script, env = {}) => {
      const file = path.join(folder, `script.${extension}`);
      writeFileSync(path.join(folder, 'script.wws'), script);
      expect(await cli(['export', 'script.wws', '--to', target, '-o', file])).toMatchObject({ code: 0 });
      const child = spawn('wine', [process.env[variable]!, '/ErrorStdOut', toWindowsPath(file)], {
        env: { ...desktop.env, ...env },
      });
      await once(child, 'spawn');
      return watch(new Running(child));
    });
  },
});

/** Declares the same tests for each runner, skipped where its program is not given. */
export function forEachRunner(declare: (runner: Runner) => void) {
  for (const runner of RUNNERS) {
    const isMissing = !process.env[runner.variable];
    test.describe(isMissing ? `${runner.name} (skipped: ${runner.variable} is not set)` : runner.name, () => {
      test.skip(isMissing, `${runner.variable} is not set`);
      declare(runner);
    });
  }
}

export { expect };
