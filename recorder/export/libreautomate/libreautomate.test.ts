import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import type { Node } from 'web-tree-sitter';
import { exportScript, exportSnippet } from '../export-script';
import { COMMANDS, WHOLE_SCRIPTS } from '../testing/commands';
import { treeSitter } from '../testing/tools';

const TYPES = ['class', 'struct', 'enum', 'record'].map((kind) => `${kind}_declaration`);
const parse = await treeSitter('csharp');

it('every export and snippet parses, and no line of an export is too wide', () => {
  for (const script of [...WHOLE_SCRIPTS, ...COMMANDS]) {
    const [whole, snippet] = [exportScript, exportSnippet].map(
      (write) => write(script, 'libreautomate').text!,
    );
    for (const text of [whole, snippet]) expect(parse(text).hasError, text).toBe(false);
    expect(
      whole.split('\n').filter((line) => line.length > 110 && !/^\s*throw |^\/\/ Reads/.test(line)),
    ).toEqual([]);
  }
});

/** Each public member as its heading, once for each number of optional parameters that a caller may leave out. */
function membersOf(type: Node): string[] {
  const owner = type.childForFieldName('name')!.text;
  const members = type.childForFieldName('body')?.namedChildren ?? [];
  const headings = members.flatMap((member) => {
    if (member.type === 'enum_member_declaration') return [member.childForFieldName('name')!.text];
    const text = member.text.replace(/\/\/.*|(?<![\w\]>])\[[A-Z].*?\]|\b(?:extern|unsafe)\b/g, '').trim();
    if (!text.startsWith('public') || TYPES.includes(member.type)) return [];
    const [heading, list] = text
      .replace(/\s+/g, ' ')
      .split(/ ?(?:\{|=>|;|\bwhere\b)/)[0]
      .split(/\((.*)\)|(?<=this)\[(.*)\]/)
      .filter(Boolean);
    const parameters = (list ?? '').split(',').map((each) => each.trim().replace(/ = .*/, '='));
    const required = parameters.findLastIndex((each) => !each.endsWith('=') && !/^Func<\w+$/.test(each)) + 1;
    return [0, ...parameters.map((_, at) => at + 1)]
      .filter((count) => count >= required)
      .map((count) => `${heading.trim()}(${parameters.slice(0, count)})`);
  });
  return [owner, ...headings.map((heading) => `${owner}: ${heading}`)];
}

it('the library has every member that the exports are compiled against', ({ skip }) => {
  if (!process.env.LIBREAUTOMATE_SOURCE) return skip('LIBREAUTOMATE_SOURCE is not set');
  const ourTypes = parse(readFileSync('e2e/export/libreautomate/Au.cs', 'utf8')).descendantsOfType(TYPES);
  const names = ourTypes.map((type) => type.childForFieldName('name')!.text);
  const library = path.join(process.env.LIBREAUTOMATE_SOURCE, 'Au');
  const theirs = readdirSync(library, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.cs'))
    .map((name) => readFileSync(path.join(library, name), 'utf8'))
    .filter((text) => new RegExp(`(class|struct|enum) (${names.join('|')})\\b`).test(text))
    .flatMap((text) => parse(text).descendantsOfType(TYPES).flatMap(membersOf));
  const ours = ourTypes.flatMap(membersOf);
  expect(ours.length).toBeGreaterThan(200);
  expect(ours.filter((member) => !theirs.includes(member))).toEqual([]);
});
