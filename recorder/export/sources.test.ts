// Each call into pywinauto and LibreAutomate, held against a checkout of that project.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import type { Node } from 'web-tree-sitter';
import { NAMED_KEYS } from '../../native-bridge/desktop/keys';
import { VIRTUAL_KEYS } from '../../native-bridge/win32/virtual-keys';
import { EVERYTHING, exported } from './testing/scripts';
import { compileCSharp, fixture, output, temporaryFile, treeSitter } from './testing/tools';

const { PYWINAUTO_SOURCE, LIBREAUTOMATE_SOURCE } = process.env;
const ALL_KEYS = `SendKeys ${NAMED_KEYS.join(' ')}`;
const KEY_CODES = NAMED_KEYS.map((key) => VIRTUAL_KEYS[key]);

it('pywinauto has every call, and reads every key', async ({ skip }) => {
  if (!PYWINAUTO_SOURCE) return skip('PYWINAUTO_SOURCE is not set');
  const file = temporaryFile('py', exported(`${ALL_KEYS}\n${EVERYTHING}`, 'pywinauto'));
  const { checked, wrong, pressed } = JSON.parse(
    await output('python3', [fixture('check_pywinauto.py'), file, PYWINAUTO_SOURCE]),
  );
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(50);
  expect(pressed).toEqual([
    ...KEY_CODES.map((code) => [code]),
    [0x11, 0x10, 0x24],
    [0x5b, 'r'],
    [0x12],
    [0x11, '+'],
  ]);
});

it("PowerShell's key names are those of ConsoleKey", async () => {
  const names = exported(ALL_KEYS, 'powershell').match(/(?<=\(Keys ')\w+/g)!;
  const source = `class P { static void Main() { ${names.map((name) => `System.Console.WriteLine((int)System.ConsoleKey.${name});`).join('')} } }`;
  const codes = await output('mono', [await compileCSharp([temporaryFile('cs', source)])]);
  expect(codes.trim().split('\n').map(Number)).toEqual(KEY_CODES);
});

const TYPES = ['class_declaration', 'struct_declaration', 'enum_declaration', 'record_declaration'];
const field = (node: Node, name: string) =>
  node.childForFieldName(name)?.text.replace('nint', 'IntPtr') ?? '';
const hasModifier = (node: Node, word: string) =>
  node.children.some(({ type, text }) => type === 'modifier' && text === word);

/** Every way to use each public member, such as `static mouse.wheel(double ticks)`, with and without its type. */
function usesOf(type: Node): string[] {
  const owner = field(type, 'name');
  const members = type.childForFieldName('body')?.namedChildren ?? [];
  const ofRecord = type.namedChildren.find((node) => node.type === 'parameter_list')?.namedChildren ?? [];
  return [
    owner,
    ...ofRecord.map((parameter) => `${field(parameter, 'type')} ${owner}.${field(parameter, 'name')}`),
    ...members.flatMap((member): string[] => {
      if (member.type === 'enum_member_declaration') return [`${owner}.${field(member, 'name')}`];
      if (!hasModifier(member, 'public') || TYPES.includes(member.type)) return [];
      const prefix = `${hasModifier(member, 'static') ? 'static ' : ''}${owner}.`;
      const variables = member.namedChildren.find((node) => node.type === 'variable_declaration');
      if (variables) {
        return variables
          .descendantsOfType('variable_declarator')
          .map((each) => `${field(variables, 'type')} ${prefix}${field(each, 'name')}`);
      }
      const result = field(member, 'returns') || field(member, 'type');
      const list = member.childForFieldName('parameters');
      if (!list) return [`${result} ${prefix}${field(member, 'name')}`];
      const parameters = list.text
        .slice(1, -1)
        .replace(/\[\w.*?\]\s*|\/\/.*/g, '')
        .replaceAll('nint', 'IntPtr')
        .split(',');
      const written = parameters.map((parameter) => parameter.split('=')[0].trim());
      const required = parameters.filter((parameter) => !parameter.includes('=')).length;
      // A caller may ignore the result, and leave out optional parameters at the end.
      return Array.from({ length: parameters.length - required + 1 }, (_, left) =>
        written.slice(0, parameters.length - left).join(', '),
      ).flatMap((some) =>
        [result, 'void'].map((returns) => `${returns} ${prefix}${field(member, 'name')}(${some})`),
      );
    }),
  ];
}

it('LibreAutomate has every member that the exports compile against', async ({ skip }) => {
  if (!LIBREAUTOMATE_SOURCE) return skip('LIBREAUTOMATE_SOURCE is not set');
  const parse = await treeSitter('csharp');
  const ourTypes = parse(readFileSync(fixture('FakeAu.cs'), 'utf8')).descendantsOfType(TYPES);
  const declares = new RegExp(
    `(class|struct|enum) (${ourTypes.map((type) => field(type, 'name')).join('|')})\\b`,
  );
  const library = path.join(LIBREAUTOMATE_SOURCE, 'Au');
  const theirs = new Set(
    readdirSync(library, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.cs'))
      .map((name) => readFileSync(path.join(library, name), 'utf8'))
      .filter((text) => declares.test(text))
      .flatMap((text) => parse(text).descendantsOfType(TYPES).flatMap(usesOf)),
  );
  const ours = ourTypes.flatMap(usesOf);
  expect(ours.length).toBeGreaterThan(80);
  expect(ours.filter((use) => !theirs.has(use))).toEqual([]);
});
