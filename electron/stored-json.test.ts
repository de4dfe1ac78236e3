import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { temporaryFolder } from '../native-bridge/testing/temporary-folder';
import { openSettings } from './settings';
import { openStoredJson } from './stored-json';

let folder: string;
let path: string;
let problems: string[];
const onProblem = (text: string) => problems.push(text);
const open = () =>
  openStoredJson({ path, version: 2, schema: z.object({ n: z.int() }), fallback: { n: 0 }, onProblem });

beforeEach(() => {
  folder = temporaryFolder();
  path = join(folder, 'file.json');
  problems = [];
});

test('stores a value with its version', () => {
  expect(open().get()).toEqual({ n: 0 });
  open().set({ n: 5 });
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ version: 2, n: 5 });
  expect(open().get()).toEqual({ n: 5 });
  expect([problems, readdirSync(folder)]).toEqual([[], ['file.json']]);
});

test.each([
  ['a byte order mark', Buffer.from('\uFEFF{"version":2,\r\n"n":7}')],
  ['UTF-16, as PowerShell writes it', Buffer.from('\uFEFF{"version":2,"n":7}', 'utf16le')],
])('reads a file with %s', (_name, bytes) => {
  writeFileSync(path, bytes);
  expect(open().get()).toEqual({ n: 7 });
});

test.each([
  ['', 'not valid JSON'],
  ['{"version":2,"n":secret', 'not valid JSON'],
  ['[]', 'no version'],
  ['{"version":3,"n":1}', 'newer Casement'],
  ['{"version":2,"n":"x"}', '"n" has a wrong value'],
])('keeps %j aside, beside what was kept before', (text, reason) => {
  writeFileSync(`${path}.kept-1`, 'earlier');
  writeFileSync(path, text);
  open().set({ n: 1 });
  expect(problems).toEqual([expect.stringContaining(reason)]);
  expect(problems[0]).not.toContain('secret');
  expect(readFileSync(`${path}.kept-1`, 'utf8')).toBe('earlier');
  expect(readFileSync(`${path}.kept-2`, 'utf8')).toBe(text);
});

test('settings store only what was chosen, and keep keys that they do not know', () => {
  writeFileSync(path, '{"version":1,"later":1}');
  openSettings(path, onProblem).change({ theme: 'dark', compact: undefined });
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ version: 1, later: 1, theme: 'dark' });
});

test('settings that cannot be saved still apply, and say so once', () => {
  writeFileSync(path, '');
  const settings = openSettings(join(path, 'below-a-file.json'), onProblem);
  settings.change({ theme: 'dark' });
  settings.change({ compact: true });
  expect(settings.get()).toMatchObject({ theme: 'dark', compact: true });
  expect(problems).toEqual([expect.stringContaining('could not be saved')]);
});
