import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { beforeEach, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../native-bridge/testing/temporary-folder';
import { takeFromEnvironment } from './environment';
import { openBookmarksFile } from './file';
import { bookmarksHost } from './host';

let folder;
let path;
beforeEach(() => {
  folder = temporaryFolder();
  path = join(folder, 'b.json');
});

function open(contents) {
  writeFileSync(path, contents);
  return openBookmarksFile(path);
}

describe('reading', () => {
  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['windows-1252', false],
  ])('%s (mark: %s) is read, and written back the same', async (encoding, addBOM) => {
    const bytes = (password) =>
      iconv.encode(`[\r\n{"username": "Zoë€", "password": "${password}"}\r\n]\r\n`, encoding, { addBOM });
    const file = await open(bytes('old'));
    expect(file.bookmarks).toEqual([{ username: 'Zoë€', password: 'old' }]);
    await file.save(0, { password: 'n保' });
    expect(readFileSync(path)).toEqual(bytes('n\\u4fdd'));
  });

  test('takes names in any case, numbers as written, null, comments and trailing commas', async () => {
    const file = await open('[{"UserName": 12345678901234567890, "app_path": "a", "notes": null,}, /* x */]');
    expect(file.bookmarks).toEqual([{ username: '12345678901234567890', appPath: 'a' }]);
  });

  test.each([
    [' \n', /1:1: .* is empty/],
    ['[{"password": hunter2}]', /1:15: .*straight double quotes/],
    ['[{"password": “hunter2”}]', /straight double quotes/],
    ['[\n{"password": "hunter2" "a": 1}]', /2:24: .*comma is missing/],
    ['[{"password": "hunter2\\x"}]', /backslash must be written twice/],
    ['[{"password": "hunter2', /closing quote/],
    ['{"password": "hunter2"}', /must hold a JSON array/],
    ['[{}, "hunter2"]', /Bookmark 2 must be an object/],
    ['[{"password": ["hunter2"]}]', /"password" of bookmark 1 must be text/],
    ['[{"password": "hunter2", "Password": "x"}]', /given twice/],
    ['[{"appPath": "C:\\tools\\new.exe"}]', /each backslash twice/],
    [`[{"password": "${'hunter2'.repeat(10_000)}"}]`, /too long/],
    ['['.repeat(100_000), /nested too deeply/],
    ['hunter2\0\0\0\x01\x02', /binary file, not a bookmarks file/],
  ])('bad file %# names its fault and quotes nothing', async (contents, message) => {
    const error = await open(contents).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).toContain(path);
    expect(error.message).not.toContain('hunter');
  });
});

describe('saving', () => {
  test('changes only the fields given, through a link, and keeps the mode', async () => {
    const text = (fields) =>
      `[\n  {"title": "A"}, // first\n  {\n    "id": 12345678901234567890,\n    "tags": {"password": "x"},\n    ${fields}\n  }\n]\n`;
    writeFileSync(path, text('"Password": "old"'));
    chmodSync(path, 0o640);
    const link = join(folder, 'link.json');
    symlinkSync(path, link);
    await (await openBookmarksFile(link)).save(1, { password: 'a"\\$&', oldPassword: 'old' });

    expect(readFileSync(path, 'utf8')).toBe(text('"Password": "a\\"\\\\$&",\n    "oldPassword": "old"'));
    expect(statSync(path).mode & 0o777).toBe(0o640);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder)).toEqual(['b.json', 'link.json']);
  });

  test('finds the bookmark again after the file was edited', async () => {
    const file = await open('[{"title": "A"}]');
    writeFileSync(path, '[{}, {"title": "A", "notes": "n"}]');
    await file.save(0, { password: 'p' });
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual([{}, { title: 'A', notes: 'n', password: 'p' }]);
  });

  test('a password that cannot be stored is rescued, and the file is left alone', async () => {
    const file = await open('[{"title": "A"}]');
    writeFileSync(path, '[{"title": "B"}]');
    const { message } = await file.save(0, { password: 'fresh' }).catch((thrown) => thrown);
    const rescued = /is in (.*)\.$/.exec(message)[1];
    expect(JSON.parse(readFileSync(rescued, 'utf8'))).toEqual([{ title: 'A', password: 'fresh' }]);
    expect(statSync(rescued).mode & 0o777).toBe(0o600);
    expect(readFileSync(path, 'utf8')).toBe('[{"title": "B"}]');
  });

  test('says beforehand when it would fail', async () => {
    expect(await (await open('[]')).cannotSave()).toMatch(/holds no bookmark/);
    const file = await open('[{}]');
    expect(await file.cannotSave()).toBeNull();
    chmodSync(path, 0o400);
    expect(await file.cannotSave()).toMatch(/read-only/);
  });
});

describe('with the environment', () => {
  test('secret variables are taken out of it', () => {
    const environment = { BM_USERNAME: 'ann', BM_PASSWORD: 'p', BM_APP_ARGUMENT: '', PATH: '/bin' };
    expect(takeFromEnvironment(environment)).toEqual({ username: 'ann', password: 'p', appArgument: '' });
    expect(Object.keys(environment)).toEqual(['BM_USERNAME', 'BM_APP_ARGUMENT', 'PATH']);
  });

  test('it fills what the file lacks, and is not written to the file', async () => {
    const file = await open('[{"username": "ann"}]');
    const host = bookmarksHost({ file, fallback: { username: 'bob', enc1: 'e' }, asker: null });
    expect(await host.loadBookmarks()).toEqual({
      bookmarks: [{ username: 'ann', enc1: 'e' }],
      cannotSave: null,
    });
    await host.saveBookmark(0, { password: 'p' });
    expect(readFileSync(path, 'utf8')).toBe('[{"username": "ann","password": "p"}]');
  });

  test('alone it is one bookmark, which cannot be saved', async () => {
    const host = bookmarksHost({ file: null, fallback: { username: 'bob' }, asker: null });
    expect(await host.loadBookmarks()).toEqual({
      bookmarks: [{ username: 'bob' }],
      cannotSave: expect.stringContaining('--bookmarks'),
    });
    expect(await host.askForField('password')).toBeNull();
  });
});
