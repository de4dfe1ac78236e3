// How LibreAutomate writes texts, keys and searches, in a file and in a snippet alike.
import type { Chord } from '../../../native-bridge/desktop/keys';
import { Unsupported } from '../generator';
import type { Code, Input, Query, TextTest, Value } from '../plan/steps';
import { namedChord, type KeyNames } from '../program/chords';
import { literalOf, piecesOf, quoteWithBackslashes as quote } from '../program/text';

// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'Enter', TAB: 'Tab', ESC: 'Esc', SPACE: 'Space', BACKSPACE: 'Back', DELETE: 'Delete', INSERT: 'Insert',
  HOME: 'Home', END: 'End', PAGEUP: 'PgUp', PAGEDOWN: 'PgDn', UP: 'Up', DOWN: 'Down', LEFT: 'Left', RIGHT: 'Right',
  APPS: 'Apps', PAUSE: 'Pause', PRINTSCREEN: 'PrtSc', NUMPADADD: '#+', NUMPADSUBTRACT: '#-', NUMPADMULTIPLY: '#*',
  NUMPADDIVIDE: '#/', CTRL: 'Ctrl', ALT: 'Alt', SHIFT: 'Shift', WIN: 'Win',
};
/** By kind, part word or role as Casement calls it. Any other role is its own name in capitals. */
// prettier-ignore
const ROLES: Record<string, string> = {
  button: 'BUTTON|CHECKBOX|RADIOBUTTON|SPLITBUTTON|BUTTONMENU|GROUPING', edit: 'TEXT|SPINBUTTON', label: 'STATICTEXT',
  combo: 'COMBOBOX|DROPLIST', ControlItem: 'LISTITEM|TREEITEM|PAGETAB', ControlHeader: 'COLUMNHEADER',
  ControlLink: 'LINK', ControlTool: 'BUTTON|SPLITBUTTON|CHECKBOX', ControlPane: 'STATICTEXT', outline: 'TREE',
  'outline item': 'TREEITEM', graphic: 'IMAGE', 'push button': 'BUTTON', 'editable text': 'TEXT', 'spin box': 'SPINBUTTON',
};
const HOLDERS: Record<string, string> = { ControlTool: 'TOOLBAR', ControlPane: 'STATUSBAR' };

type Argument = Code | false | undefined;
export type Text = (value: Value) => Code;

export const call = (name: string, ...args: Argument[]): Code =>
  `${name}(${args.filter(Boolean).join(', ')})`;
export const named = (name: string, code: Argument): Argument => code && `${name}: ${code}`;
export const also = (...tests: Argument[]): Argument =>
  named('also', tests.some(Boolean) && `o => ${tests.filter(Boolean).join(' && ')}`);
export const idAndSkip = ({ id, index = 1 }: Query): Argument[] => [
  id !== undefined && `id: ${(id | 0) < 0 ? id | 0 : `0x${id.toString(16).toUpperCase()}`}`,
  index > 1 && `skip: ${index - 1}`,
];

export function textWith(read: (input: Input) => Code): Text {
  return (value) =>
    piecesOf(value, quote, (input) => (input.escaped ? `Regex.Escape(${read(input)})` : read(input))).join(
      ' + ',
    );
}

/** Bare punctuation would mean its place on a US keyboard; after an underscore it means the character. */
export function keyString(chord: Chord): string {
  return namedChord(
    chord,
    KEY_NAMES,
    /^[a-z\d]$/.test(chord.key) ? chord.key.toUpperCase() : `_${chord.key}`,
  );
}

/** A wildcard expression, in which `*` and `?` cannot be escaped. */
export function wildex({ mode, text, regex }: TextTest): Value {
  if (mode === 'Regex' || /[*?]/.test(literalOf(text) ?? '*')) return ['**r ', ...regex];
  return [/Contains|EndsWith/.test(mode) ? '*' : '', ...text, /Contains|StartsWith/.test(mode) ? '*' : ''];
}

export function classWildex({ className = '', classes }: Query): Argument {
  return classes && quote(/\?|^\*\*/.test(className) ? `**r ^${classes.regex}$` : className);
}

/** Looks once for an element or a part under `scope`, and gives null if there is none. */
export function elementIn(scope: Code, query: Query, text: Text): Code {
  const { part, kind, className, classWord, name, text: test, automationId, index } = query;
  const isPath = part === 'ControlItem' && literalOf(test?.text ?? [])?.includes('\\');
  if (query.id !== undefined || query.beside !== undefined || query.inColumn !== undefined || isPath)
    throw new Unsupported('LibreAutomate finds no element or part by an ID, a path, Beside or Column.');
  if ((part && !ROLES[part]) || className?.includes('*'))
    throw new Unsupported(`LibreAutomate has no role for ${part ?? className}.`);
  const word = part ?? className?.toLowerCase() ?? (classWord && kind);
  const roles =
    word === undefined
      ? []
      : (Object.hasOwn(ROLES, word) ? `${ROLES[word]}` : word.replaceAll(' ', '').toUpperCase())
          .split('|')
          .map(quote);
  const isValue = !part && ['edit', 'combo'].includes(kind);
  const tests = also(
    roles.length > 1 && `o.Role is ${roles.join(' or ')}`,
    part && HOLDERS[part] && `o.Parent?.Role == "${HOLDERS[part]}"`,
    automationId !== undefined && `o.UiaId == ${quote(automationId)}`,
    name !== undefined && `o.Name.TrimEnd(':', ' ').Eqi(${quote(name.replace(/:$/, ''))})`,
    test && isValue && `o.Value.RxIsMatch(${text(['(?i)', ...test.regex])})`,
  );
  const flags = automationId !== undefined && !scope.endsWith('?') && 'flags: EFFlags.UIA';
  const args = [
    roles.length === 1 ? roles[0] : 'null',
    test && !isValue && text(wildex(test)),
    flags,
    tests,
    ...idAndSkip(query),
  ];
  const found = part && index === undefined ? 'FindAll().SingleOrDefault()' : 'Find()';
  return `${scope}.Elm[${args.filter(Boolean).join(', ')}].${found}`;
}
