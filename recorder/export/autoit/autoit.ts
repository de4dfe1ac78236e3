import type { Chord } from '../../../native-bridge/desktop/keys';
import type { Generator } from '../generator';
import { signedChord, type KeyNames } from '../program/chords';
import { defineConstants } from '../program/constants';
import { Unsupported, type Call, type Code, type Dialect, type KeyItem } from '../program/dialect';
import { helperLibrary } from '../program/helpers';
import { writeProgram } from '../program/program';
import { indent, sections, spell } from '../program/text';
import attributes from './helpers/attributes.au3?raw';
import controls from './helpers/controls.au3?raw';
import flow from './helpers/flow.au3?raw';
import input from './helpers/input.au3?raw';
import items from './helpers/items.au3?raw';
import menus from './helpers/menus.au3?raw';
import programs from './helpers/programs.au3?raw';
import windows from './helpers/windows.au3?raw';

// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'ENTER', TAB: 'TAB', ESC: 'ESC', SPACE: 'SPACE', BACKSPACE: 'BACKSPACE', DELETE: 'DELETE',
  INSERT: 'INSERT', HOME: 'HOME', END: 'END', PAGEUP: 'PGUP', PAGEDOWN: 'PGDN', UP: 'UP', DOWN: 'DOWN',
  LEFT: 'LEFT', RIGHT: 'RIGHT', APPS: 'APPSKEY', PAUSE: 'PAUSE', PRINTSCREEN: 'PRINTSCREEN',
  NUMPADADD: 'NUMPADADD', NUMPADSUBTRACT: 'NUMPADSUB', NUMPADMULTIPLY: 'NUMPADMULT', NUMPADDIVIDE: 'NUMPADDIV',
  CTRL: 'LCTRL', ALT: 'ALT', SHIFT: 'LSHIFT', WIN: 'LWIN',
};
const SIGNS = { CTRL: '^', ALT: '!', SHIFT: '+', WIN: '#' };
const MACROS: Record<string, Code> = { '\r': '@CR', '\n': '@LF', '\t': '@TAB' };

/** A source line holds 4095 characters at most. */
const LONGEST_RUN = /.{1,500}/gsu;
const WRAP_AFTER = 200;

function concatenate(parts: Code[]): Code {
  let code = parts[0] ?? '""';
  for (const part of parts.slice(1)) {
    const isFull = code.length - code.lastIndexOf('\n') > WRAP_AFTER;
    code += isFull ? ` & _\n\t\t${part}` : ` & ${part}`;
  }
  return code;
}

function quote(text: string): Code {
  return concatenate(
    (text.match(LONGEST_RUN) ?? []).flatMap((piece) =>
      spell(
        piece,
        (run) => `"${run.replaceAll('"', '""')}"`,
        (character) => MACROS[character] ?? `ChrW(${character.charCodeAt(0)})`,
      ),
    ),
  );
}

/** A chord or a text in the notation of `Send`. */
function keyString(item: { chord: Chord } | { text: string }): string {
  if ('text' in item) return item.text.replace(/[\^+!#{}]/g, '{$&}');
  if (/^F(?:1[3-9]|2\d)$/.test(item.chord.key))
    throw new Unsupported(`AutoIt cannot press ${item.chord.key}.`);
  return signedChord(item.chord, KEY_NAMES, SIGNS, '^+!#{}');
}

/** One string for `Send`, with an expression for each attribute. */
function keys(keyItems: KeyItem[]): Code[] {
  const parts: Code[] = [];
  let pending = '';
  const flush = (): void => {
    if (pending !== '') parts.push(quote(pending));
    pending = '';
  };
  for (const item of keyItems) {
    if ('value' in item) {
      flush();
      parts.push(`Escaped(${item.value})`);
    } else {
      pending += keyString(item);
    }
  }
  flush();
  return [concatenate(parts)];
}

function expression({ name, args = [], options = {} }: Call): Code {
  const optional = Object.values(options);
  const given = optional.slice(0, optional.findLastIndex((value) => value !== undefined) + 1);
  return `${name}(${[...args, ...given.map((value) => value ?? 'Default')].join(', ')})`;
}

const helpersFor = helperLibrary(
  {
    noise: /"[^"\n]*"|'[^'\n]*'|;.*/g,
    definition: /^(?:Func (\w+)|Global (?:Const |Enum )?\$(\w+))/gm,
    separator: '\n\n',
  },
  [
    defineConstants(
      (name, value) => `Global Const $${name} = ${typeof value === 'string' ? quote(value) : value}`,
    ),
    flow,
    programs,
    windows,
    controls,
    input,
    items,
    menus,
    attributes,
  ],
);

function func(name: string, body: string[]): string[] {
  return [`Func ${name}()`, ...indent(body, '\t'), 'EndFunc'];
}

const dialect: Dialect = {
  regex: 'pcre',
  commentMark: ';',
  howToRun: (fileName) => [`For AutoIt 3.3.14 or later. Run: AutoIt3_x64.exe "${fileName}"`],
  quote,
  concatenate,
  boolean: (value) => (value ? 'True' : 'False'),
  constant: (name) => `$${name}`,
  expression,
  statement: expression,
  selector: ({ className = '""', name, text, index, id }) =>
    `Control(${[className, name, text, index && `Nth(${index})`, id && `WithId(${id})`].filter(Boolean).join(', ')})`,
  keys,
  menuDepth: 8,
  when: (condition, body) => [`If ${expression(condition)} Then`, ...indent(body, '\t'), 'EndIf'],
  callback: (call, name, body) => ({
    lines: [expression({ ...call, args: [...(call.args ?? []), name] })],
    hoisted: func(name, body),
  }),
  program({ header, steps, functions }) {
    const main = [func('Steps', steps), ...functions];
    const start = 'RunSteps(Steps)';
    return sections(
      header,
      ...main,
      '; ---- Helpers ----',
      helpersFor([...main.flat(), start].join('\n')),
      start,
    );
  },
};

export const autoit: Generator = {
  label: 'AutoIt 3',
  extension: 'au3',
  format: { encoding: 'utf-8-bom', lineEnd: '\r\n' },
  generate: writeProgram(dialect),
};
