// Runs exports under Wine, each in the runner that it is for.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test as base } from '../../playback/play';
import { Running, type Outcome } from '../../support/running';
import { autohotkey } from './autohotkey';
import { autoit } from './autoit';
import { libreautomate } from './libreautomate';
import { powershell } from './powershell';
import { pywinauto } from './pywinauto';
import type { Runner } from './runner';

const RUNNERS = [autohotkey, autoit, pywinauto, powershell, libreautomate];
const EXTENSIONS = {
  autohotkey: 'ahk',
  autoit: 'au3',
  pywinauto: 'py',
  powershell: 'ps1',
  libreautomate: 'cs',
};

interface Fixtures {
  /** The file that a runner's export is written to. */
  fileFor(runner: Runner): string;
  /** Starts that file. */
  startFile(runner: Runner, env?: NodeJS.ProcessEnv): Promise<Running>;
  /** Exports a script as a user would, and starts it. Skips the test if the runner cannot do the script here. */
  startExport(runner: Runner, script: string, env?: NodeJS.ProcessEnv): Promise<Running>;
  runExport(runner: Runner, script: string, env?: NodeJS.ProcessEnv): Promise<Outcome>;
}

export const test = base.extend<Fixtures>({
  fileFor: ({ folder }, use) =>
    use(({ target }) => path.join(folder, `script.${EXTENSIONS[target as keyof typeof EXTENSIONS]}`)),
  startFile: ({ desktop, fileFor }, use) =>
    use(async (runner, env) => {
      const command = await runner.command(fileFor(runner));
      const child = spawn('wine', command.args, { env: { ...desktop.env, ...command.env, ...env } });
      await once(child, 'spawn');
      // A program that the script started holds the pipes open, so they are closed once all has been read.
      child.once('exit', () =>
        setTimeout(() => setImmediate(() => child.stdio.forEach((pipe) => pipe?.destroy())), 200),
      );
      return new Running(child);
    }),
  startExport: ({ cli, folder, fileFor, startFile }, use) =>
    use(async (runner, script, env) => {
      const reason = runner.cannotRun?.(script);
      test.skip(reason !== undefined, reason);
      writeFileSync(path.join(folder, 'script.wws'), script);
      const exported = await cli(['export', 'script.wws', '--to', runner.target, '-o', fileFor(runner)]);
      expect(exported).toMatchObject({ code: 0 });
      return startFile(runner, env);
    }),
  runExport: ({ startExport }, use) => use(async (...given) => (await startExport(...given)).finished),
});

/** Where this machine cannot have the runner, one skipped test stands for these. */
export function describeWith(runner: Runner, declare: () => void) {
  const { title, absence } = runner;
  if (absence === null) test.describe(title, declare);
  else test(`${title} (skipped: ${absence})`, () => test.skip(true, absence));
}

export function forEachRunner(declare: (runner: Runner) => void) {
  for (const runner of RUNNERS) describeWith(runner, () => declare(runner));
}

/** The lines that are complete. */
export function linesOf(output: string) {
  return output.split(/\r?\n/).slice(0, -1);
}

/** What a failed export comes to. */
export const FAILED = { code: 1, stderr: expect.stringMatching(/^error: \S/m) };

export { expect };
