import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { exportScript } from '../recorder/export/export-script';
import { check } from '../recorder/language/checker';
import { format } from '../recorder/language/formatter';
import { WORDS } from '../recorder/language/vocabulary';

const root = new URL('..', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8').replaceAll('\r\n', '\n');
const pagesIn = (folder) =>
  readdirSync(new URL(`./${folder}`, root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name);

const pages = [...pagesIn(''), ...pagesIn('docs/')];

const examples = pages.flatMap((page) => {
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

test('every link leads to a file, and to a heading in it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = new URL(file, new URL(page, root));
      const isThere =
        existsSync(target) &&
        (!anchor ||
          read(target)
            .match(/(?<=^#+ ).*/gm)
            .map(anchorOf)
            .includes(anchor));
      return isThere ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  expect(pagesIn('docs/').filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the JSON example is what the export writes', () => {
  const [, script, json] = /^`(.*)` becomes:\n\n```json\n([^]*?)^```/m.exec(read('docs/exporting.md'));
  expect(JSON.parse(exportScript(script, 'json').text)).toEqual(JSON.parse(json));
});

test.each([
  ['autohotkey', 'autohotkey'],
  ['python', 'pywinauto'],
] as const)('the example in %s is what the export writes', (language, target) => {
  const block = (name) =>
    new RegExp(`^\`\`\`${name}\n([^]*?)^\`\`\``, 'm').exec(read('docs/exporting.md'))[1];
  expect(exportScript(block('wws'), target).text).toContain(block(language));
});

test('each flag in a command line example exists', () => {
  const lines = pages.flatMap((page) => read(page).match(/^casement \w+ .*/gm) ?? []);
  expect(lines.length).toBeGreaterThan(8);
  const cli = fileURLToPath(new URL('dist/cli.cjs', root));
  const commandOf = (line) => line.split(' ')[1];
  const unknown = [...new Set(lines.map(commandOf))].flatMap((command) => {
    const help = execFileSync(process.execPath, [cli, 'help', command], { encoding: 'utf8' });
    return lines
      .filter((line) => commandOf(line) === command)
      .flatMap((line) => line.match(/(?<= )--?[a-z][\w-]*/g) ?? [])
      .filter((flag) => !help.split(/[\s,]+/).includes(flag));
  });
  expect(unknown).toEqual([]);
});
