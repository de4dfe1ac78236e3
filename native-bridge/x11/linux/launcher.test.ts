import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../testing/temporary-folder';
import { launcher } from './launcher';
import { createProcessManager } from './process-manager';
import { processes } from './processes';

describe.runIf(process.platform === 'linux')('on Linux, where there is a /proc', () => {
  const folder = temporaryFolder();
  const manager = createProcessManager(() => false);

  function write(name: string, text: string, mode = 0o755) {
    writeFileSync(path.join(folder, name), text, { mode });
    return path.join(folder, name);
  }

  test.each([
    ['a link on the search path', 'nap', 'nap'],
    ['a link by its path', './nap', 'nap'],
    ['a script by its path', './job', 'job'],
  ])('%s is started again by that file, not by its executable', async (_, command, name) => {
    const own = mkdtempSync(path.join(realpathSync(folder), 'bin-'));
    symlinkSync('/bin/sh', path.join(own, 'nap'));
    writeFileSync(path.join(own, 'job'), '#!/bin/sh\nread line\n', { mode: 0o755 });
    vi.stubEnv('PATH', own);
    const child = spawn(command, { cwd: own });
    try {
      await expect.poll(() => processes.name(child.pid!), { timeout: 20_000 }).toBe(name);
      expect(launcher.programOf!(child.pid!)).toBe(path.join(own, name));
      expect(launcher.runsProgram(child.pid!, path.join(own, name))).toBe(true);
    } finally {
      vi.unstubAllEnvs();
      child.kill('SIGKILL');
    }
  });

  test('a script goes by its own name, and gets its arguments but no secret', async () => {
    const name = 'a (long) name) for a script';
    const program = write(name, '#!/bin/sh\necho "$1|$BM_PASSWORD" > told\nkill -STOP $$\n');
    vi.stubEnv('BM_PASSWORD', 'hunter2');
    const pid = launcher.start({ program, args: '"$HOME; x"', folder });
    vi.unstubAllEnvs();
    const told = path.join(folder, 'told');
    try {
      await expect
        .poll(() => existsSync(told) && readFileSync(told, 'utf8'), { timeout: 20_000 })
        .toBe('$HOME; x|\n');
      expect(processes.list()).toContainEqual({ pid, parentPid: process.pid, name });
      expect([program, name, `/bin/${name}`].map((each) => launcher.runsProgram(pid, each))).toEqual([
        true,
        true,
        false,
      ]);
      expect(manager.commandLine(pid)).toBe(`/bin/sh "${program}" "$HOME; x"`);
      expect(manager.startTime(pid)).toBeGreaterThanOrEqual(manager.startTime(process.pid)!);
      expect(manager.isDebugged(pid)).toBe(false);
    } finally {
      manager.kill(pid);
    }
    expect([processes.isRunning(pid), processes.name(pid), manager.isElevated(pid)]).toEqual([
      false,
      '',
      null,
    ]);
  });

  test('says why a program cannot start', () => {
    const start = (program: string, where?: string) => () => launcher.start({ program, folder: where });
    expect(start('no-such-program')).toThrow('there is no such program');
    expect(start(write('text', '', 0o644))).toThrow('not an executable file');
    expect(start(write('orphan', '#!/no/such/interpreter\n'))).toThrow('interpreter may be missing');
    expect(start('ledger.exe')).toThrow('Choose the Wine desktop');
    expect(start('true', path.join(folder, 'nowhere'))).toThrow('starting folder');
  });
});
