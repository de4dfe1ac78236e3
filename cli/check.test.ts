import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Command } from 'commander';
import { describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../native-bridge/testing/temporary-folder';
import { addCheckCommand } from './check';
import { addFormatCommand } from './format';

const folder = temporaryFolder();

async function script(name, content) {
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

async function casement(...args) {
  const result = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((result[stream] += text)));
  }
  const program = new Command().exitOverride();
  addCheckCommand(program);
  addFormatCommand(program);
  try {
    await program.parseAsync(args, { from: 'user' });
    return { ...result, code: process.exitCode ?? 0 };
  } catch (error) {
    return { ...result, code: error.exitCode, failure: error.message };
  } finally {
    vi.restoreAllMocks();
    process.exitCode = undefined;
  }
}

describe('check', () => {
  test('says nothing of a sound script, until the dialect is asked for', async () => {
    const path = await script('sound.wws', 'Exit');
    expect(await casement('check', path)).toEqual({ stdout: '', stderr: '', code: 0 });
    expect(await casement('check', path, '--dialect', 'my1login')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Exit is'),
    });
  });

  test('exits 0 on a warning and 1 on an error', async () => {
    const warned = await script('warned.wws', 'WhenWindow "a" {}');
    const wrong = await script('wrong.wws', '\r\n  Wiat 1');
    expect(await casement('check', warned)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(':1:1: warning: '),
    });
    expect(await casement('check', wrong)).toMatchObject({
      code: 1,
      stdout: `${wrong}:2:3: error: Unknown word Wiat. Did you mean Wait?\n`,
    });
  });

  test('checks the other files before it exits 2 on an unreadable one', async () => {
    const file = await script('late.wws', 'Wait');
    const { code, stdout, failure } = await casement('check', '--json', join(folder, 'absent.wws'), file);
    expect([code, failure]).toEqual([2, expect.stringContaining('absent.wws: no such file')]);
    expect(JSON.parse(stdout)).toMatchObject([
      { file, line: 1, column: 1, severity: 'error', code: 'missing-parameter' },
    ]);
  });
});

describe('format', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

  test('prints, and changes the file only with --write', async () => {
    const path = await script('untidy.wws', utf16('wait  1 exit // é\r\n'));
    expect(await casement('format', path)).toEqual({ code: 0, stdout: 'Wait 1\nExit // é\n', stderr: '' });
    expect(await readFile(path)).toEqual(utf16('wait  1 exit // é\r\n'));
    expect(await casement('format', '--write', path)).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(await readFile(path)).toEqual(utf16('Wait 1\r\nExit // é\r\n'));
  });

  test('leaves a script with a syntax error alone', async () => {
    const path = await script('broken.wws', 'wait  “1”');
    expect(await casement('format', '--write', path)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('curly'),
    });
    expect(await readFile(path, 'utf8')).toBe('wait  “1”');
  });
});
