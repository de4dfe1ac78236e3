import type { Generator } from '../generator';
import { keyArguments, signedChord, type KeyNames } from '../program/chords';
import { defineConstants } from '../program/constants';
import type { Call, Code, Dialect } from '../program/dialect';
import { helperLibrary } from '../program/helpers';
import { writeProgram } from '../program/program';
import { givenOptions, indent, sections, spell } from '../program/text';
import attributes from './helpers/attributes.ahk?raw';
import controls from './helpers/controls.ahk?raw';
import flow from './helpers/flow.ahk?raw';
import input from './helpers/input.ahk?raw';
import items from './helpers/items.ahk?raw';
import menus from './helpers/menus.ahk?raw';
import programs from './helpers/programs.ahk?raw';
import windows from './helpers/windows.ahk?raw';

// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'Enter', TAB: 'Tab', ESC: 'Esc', SPACE: 'Space', BACKSPACE: 'Backspace', DELETE: 'Delete',
  INSERT: 'Insert', HOME: 'Home', END: 'End', PAGEUP: 'PgUp', PAGEDOWN: 'PgDn', UP: 'Up', DOWN: 'Down',
  LEFT: 'Left', RIGHT: 'Right', APPS: 'AppsKey', PAUSE: 'Pause', PRINTSCREEN: 'PrintScreen',
  NUMPADADD: 'NumpadAdd', NUMPADSUBTRACT: 'NumpadSub', NUMPADMULTIPLY: 'NumpadMult', NUMPADDIVIDE: 'NumpadDiv',
  CTRL: 'Ctrl', ALT: 'Alt', SHIFT: 'Shift', WIN: 'LWin',
};
const SIGNS = { CTRL: '^', ALT: '!', SHIFT: '+', WIN: '#' };

/** Even in a string, a semicolon can start a comment and a double colon can make the line a hotkey. */
function quote(text: string): Code {
  const pieces = spell(
    text,
    (run) => `"${run.replace(/[`";]|:(?=:)|(?<=:):/g, '`$&')}"`,
    (character) => `Chr(${character.charCodeAt(0)})`,
  );
  return pieces.join(' ') || '""';
}

function object(fields: [string, Code][]): Code {
  return `{${fields.map(([name, value]) => `${name}: ${value}`).join(', ')}}`;
}

function expression(call: Call): Code {
  const options = givenOptions(call);
  return `${call.name}(${[...(call.args ?? []), ...(options.length > 0 ? [object(options)] : [])].join(', ')})`;
}

const helpersFor = helperLibrary(
  {
    noise: /"(?:`.|[^"`\n])*"|'(?:`.|[^'`\n])*'|;.*/g,
    definition: /^(?:class (\w+)|(\w+)(?:\(| :=))/gm,
    separator: '\n\n',
  },
  [
    defineConstants((name, value) => `${name} := ${typeof value === 'string' ? quote(value) : value}`),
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

const dialect: Dialect = {
  regex: 'pcre',
  commentMark: ';',
  howToRun: (fileName) => [
    `For AutoHotkey v2. Double-click this file, or run: AutoHotkey64.exe "${fileName}"`,
  ],
  quote,
  concatenate: (parts) => parts.join(' '),
  boolean: String,
  constant: (name) => name,
  expression,
  statement: expression,
  selector: (selector) => object(givenOptions({ options: selector })),
  keys: (keys) =>
    keyArguments(keys, quote, (chord) => `Keys(${quote(signedChord(chord, KEY_NAMES, SIGNS, '^+!#{}'))})`),
  when: (condition, body) => [`if ${expression(condition)} {`, ...indent(body), '}'],
  callback: (call, name, body) => ({
    lines: [expression({ ...call, args: [...(call.args ?? []), name] }), `${name}() {`, ...indent(body), '}'],
  }),
  program({ header, steps }) {
    const main = ['Steps() {', ...indent(steps), '}'];
    const start = 'RunSteps(Steps)';
    return sections(
      [...header, '#Requires AutoHotkey v2.0', '#SingleInstance Off'],
      main,
      '; ---- Helpers ----',
      helpersFor([...main, start].join('\n')),
      start,
    );
  },
};

export const autohotkey: Generator = {
  label: 'AutoHotkey v2',
  extension: 'ahk',
  format: { encoding: 'utf-8', lineEnd: '\r\n' },
  generate: writeProgram(dialect),
};
