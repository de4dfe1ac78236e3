import { chmod, lstat, readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { temporaryFolder } from '../../native-bridge/testing/temporary-folder';
import { MAX_SCRIPT_SIZE } from '../language/limits';
import { readScriptFile, writeScriptFile } from './script-file';

const TEXT = 'LogInfo "Zoë €"\nWait\u00a01\n';
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-8-bom': (text) => Buffer.from(`\ufeff${text}`),
  'utf-16le': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'utf-16be': (text) => utf16be(`\ufeff${text}`),
  'utf-16le-unmarked': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be-unmarked': utf16be,
  'windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

let folder;
let path;
beforeEach(() => {
  folder = temporaryFolder();
  path = join(folder, 'a.wws');
});

const FORMATS = Object.keys(ENCODERS).flatMap((encoding) =>
  ['\n', '\r\n', '\r'].map((lineEnd) => [encoding, lineEnd]),
);

test.each(FORMATS)('%s with %j reads the same, and saves as it was', async (encoding, lineEnd) => {
  const stored = (text) => ENCODERS[encoding](text.replaceAll('\n', lineEnd));
  await writeFile(path, stored(TEXT));
  const file = await readScriptFile(path);
  expect(file).toEqual({ text: TEXT, encoding, lineEnd });
  expect(await writeScriptFile(path, `${TEXT}Exit\n`, file)).toEqual({ encoding, lineEnd, notice: null });
  expect(await readFile(path)).toEqual(stored(`${TEXT}Exit\n`));
});

test.each(['日本', 'Ã©'])(
  '%s would not read back from Windows-1252, so saving changes the encoding and says so',
  async (text) => {
    const saved = await writeScriptFile(path, `// ${text}\n`, { encoding: 'windows-1252', lineEnd: '\r\n' });
    expect(saved.notice).toContain('Saved as UTF-8');
    expect(await readScriptFile(path)).toEqual({
      text: `// ${text}\n`,
      encoding: saved.encoding,
      lineEnd: '\r\n',
    });
  },
);

test('Windows-1252 that forms UTF-8 by chance is still Windows-1252', async () => {
  await writeFile(path, Buffer.from('// \x93CAF\xc9\x94', 'latin1'));
  expect((await readScriptFile(path)).text).toBe('// “CAFÉ”');
});

test.each([
  ['', ''],
  ['a\r\nb\r\nc\nd', 'a\nb\nc\nd'],
])('%j is read', async (stored, text) => {
  await writeFile(path, stored);
  expect((await readScriptFile(path)).text).toBe(text);
});

test.each([
  ['binary file', Buffer.from('MZ\x90\0\x03\0\0\0\x04\0\0\0\xff\xff\0\0', 'latin1')],
  ['larger than 5 MB', Buffer.alloc(MAX_SCRIPT_SIZE + 1, ' ')],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0])],
  ['at line 2', Buffer.from('\xef\xbb\xbfExit\n// \xe9', 'latin1')],
  ['at line 3', Buffer.concat([Buffer.from('// café\nExit\n// '), Buffer.from([0xe9])])],
  ['at line 1', Buffer.from('// \x81\x40', 'latin1')],
])('refuses with "%s"', async (reason, bytes) => {
  await writeFile(path, bytes);
  await expect(readScriptFile(path)).rejects.toThrow(reason);
});

test('names the file and the cause when it cannot read or save', async () => {
  await expect(readScriptFile(path)).rejects.toThrow(`Cannot read ${path}: no such file or folder.`);
  await expect(readScriptFile(folder)).rejects.toThrow('it is a folder');
  await expect(writeScriptFile(join(path, 'b.wws'), '')).rejects.toThrow('Cannot save');
});

// Windows has no such modes, and links need a privilege there.
test.skipIf(process.platform === 'win32')(
  'saving replaces the file whole, and keeps its mode and a link to it',
  async () => {
    const link = join(folder, 'link.wws');
    await writeFile(path, 'Exit');
    await chmod(path, 0o640);
    await symlink(path, link);
    const before = await stat(path);
    await writeScriptFile(link, TEXT);
    const after = await stat(path);
    expect([after.mode, after.ino === before.ino, (await lstat(link)).isSymbolicLink()]).toEqual([
      before.mode,
      false,
      true,
    ]);
    expect(await readFile(path, 'utf8')).toBe(TEXT);
    expect(await readdir(folder)).toEqual(['a.wws', 'link.wws']);
  },
);

// Nothing is read-only to root.
test.skipIf(process.getuid?.() === 0)('a read-only file is not replaced', async () => {
  await writeFile(path, 'Exit', { mode: 0o444 });
  await expect(writeScriptFile(path, TEXT)).rejects.toThrow('permission denied');
  expect(await readFile(path, 'utf8')).toBe('Exit');
});
