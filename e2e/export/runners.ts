// The runners that work under Wine. None may be committed, so their paths come from the environment.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { expect, test as base } from '../playback/play';
import { compileProgram } from '../support/compile';
import { Running } from '../support/running';

export const RUNNERS = [
  { target: 'autohotkey', extension: 'ahk', variable: 'AUTOHOTKEY_EXE', options: ['/ErrorStdOut'] },
  { target: 'autoit', extension: 'au3', variable: 'AUTOIT_EXE', options: ['/ErrorStdOut'] },
  { target: 'pywinauto', extension: 'py', variable: 'PYWINAUTO_PYTHON', options: ['-X', 'utf8'] },
  {
    target: 'powershell',
    extension: 'ps1',
    variable: 'POWERSHELL_EXE',
    options: ['-NoProfile', '-ExecutionPolicy', 'Bypass', '-File'],
  },
] as const;
export type Runner = (typeof RUNNERS)[number];

type StartExport = (
  runner: Runner,
  script: string,
  env?: NodeJS.ProcessEnv,
  edit?: (exported: string) => string,
) => Promise<ReturnType<typeof watch>>;

/** .NET loads nothing with mscoree switched off, and PowerShell would call its makers. */
const FOR_POWERSHELL = {
  WINEDLLOVERRIDES: 'mshtml=;winedbg.exe=d',
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
};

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
    await use(async ({ target, extension, variable, options }, script, env = {}, edit) => {
      const file = path.join(folder, `script.${extension}`);
      writeFileSync(path.join(folder, 'script.wws'), script);
      expect(await cli(['export', 'script.wws', '--to', target, '-o', file])).toMatchObject({ code: 0 });
      if (edit) writeFileSync(file, edit(readFileSync(file, 'utf8')));
      const isPowerShell = target === 'powershell';
      const host = isPowerShell ? [await compileProgram('console'), '--'] : [];
      const command = [toWindowsPath(process.env[variable]!), ...options, toWindowsPath(file)];
      const child = spawn('wine', [...host, ...command], {
        env: { ...desktop.env, ...(isPowerShell && FOR_POWERSHELL), ...env },
      });
      await once(child, 'spawn');
      return watch(new Running(child));
    });
  },
});

/** Where the variable does not name their program, one skipped test stands for these. */
export function describeWith(variable: string, title: string, declare: () => void) {
  if (process.env[variable]) test.describe(title, declare);
  else test(`${title} (skipped: ${variable} is not set)`, () => test.skip(true, `${variable} is not set`));
}

export function forEachRunner(declare: (runner: Runner) => void) {
  for (const runner of RUNNERS) describeWith(runner.variable, runner.target, () => declare(runner));
}

export function skipMenusIn({ target }: Runner, usesMenu: boolean) {
  test.skip(
    usesMenu && (target === 'pywinauto' || target === 'powershell'),
    `Wine shows no menu to other programs, and the ${target} export has no other way to read one`,
  );
}

/** The lines that are complete. */
export function linesOf(output: string) {
  return output.split(/\r?\n/).slice(0, -1);
}

export { expect };
