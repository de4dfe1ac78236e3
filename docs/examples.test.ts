import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../recorder/language/checker';
import { format } from '../recorder/language/formatter';
import { WORDS } from '../recorder/language/vocabulary';

const root = new URL('..', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8').replaceAll('\r\n', '\n');
const pagesIn = (folder) =>
  readdirSync(new URL(`./${folder}`, root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name);

const examples = [...pagesIn(''), ...pagesIn('docs/')].flatMap((page) => {
  const markdown = read(page);
  return [...markdown.matchAll(/^( *)```wws\n([^]*?)^ *```$/gm)].map(({ 1: indent, 2: code, index }) => [
    `${page}:${markdown.slice(0, index).split('\n').length}`,
    code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  ]);
});

test.each(examples)('the script at %s is sound and formatted', (_place, script) => {
  // A fragment need not name its program.
  expect(check(script).filter(({ code }) => code !== 'no-target')).toEqual([]);
  expect(format(script)).toBe(script);
});

test('the reference names every word', () => {
  const written = new Set(read('docs/language.md').match(/\w+/g));
  expect(WORDS.map(({ name }) => name).filter((name) => !written.has(name) && !/^F\d+$/.test(name))).toEqual(
    [],
  );
});
