import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder';
import { cachePath } from './cache';
import { choosePrefix, ensurePrefix, wineEnvironment } from './prefix';

let HOME: string;
beforeEach(() => void (HOME = temporaryFolder()));

function usersPrefix(arch: string) {
  const prefix = path.join(HOME, '.wine');
  mkdirSync(path.join(prefix, 'drive_c'), { recursive: true });
  writeFileSync(path.join(prefix, 'system.reg'), `WINE REGISTRY Version 2\n\n#arch=${arch}\n`);
  return prefix;
}

test("WINEPREFIX comes first, then the user's own prefix, then ours", () => {
  expect(choosePrefix({ HOME })).toBe(cachePath('wine-prefix'));
  const usual = usersPrefix('win64');
  expect(choosePrefix({ HOME })).toBe(usual);
  expect(choosePrefix({ HOME, WINEPREFIX: path.join(HOME, 'other') })).toBe(path.join(HOME, 'other'));
});

test('a prefix that exists is taken as it is, without running Wine', async () => {
  const prefix = usersPrefix('win64');
  await ensurePrefix({ HOME, PATH: HOME });
  expect(readdirSync(prefix).sort()).toEqual(['drive_c', 'system.reg']);
});

test('a 32-bit prefix is refused by name', async () => {
  const prefix = usersPrefix('win32');
  await expect(ensurePrefix({ HOME })).rejects.toThrow(`${prefix} is a 32-bit Wine prefix`);
});

test('without Wine, the error says how to install it', async () => {
  const env = { PATH: HOME, WINEPREFIX: path.join(HOME, 'new') };
  await expect(ensurePrefix(env)).rejects.toThrow(/Wine is not installed.*apt-get install wine/);
  expect(readdirSync(HOME)).toEqual([]);
});

test("the user's DLL overrides are kept, and .NET is not turned off for their programs", () => {
  expect(wineEnvironment({ HOME, WINEDLLOVERRIDES: 'riched20=n' }).WINEDLLOVERRIDES).toBe(
    'winedbg.exe=d;riched20=n',
  );
});
