import type { Chord } from '../../../native-bridge/desktop/keys';
import type { Generator } from '../generator';
import { keyArguments, signedChord, type KeyNames } from '../program/chords';
import { defineConstants } from '../program/constants';
import type { Call, Code, Dialect } from '../program/dialect';
import { helperLibrary } from '../program/helpers';
import { writeProgram } from '../program/program';
import { givenOptions, indent, quoteWithBackslashes as quote, snakeCase } from '../program/text';
import attributes from './helpers/attributes.py?raw';
import controls from './helpers/controls.py?raw';
import flow from './helpers/flow.py?raw';
import imports from './helpers/imports.py?raw';
import input from './helpers/input.py?raw';
import items from './helpers/items.py?raw';
import programs from './helpers/programs.py?raw';
import windows from './helpers/windows.py?raw';

// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'ENTER', TAB: 'TAB', ESC: 'ESC', SPACE: 'SPACE', BACKSPACE: 'BACKSPACE', DELETE: 'DELETE',
  INSERT: 'INSERT', HOME: 'HOME', END: 'END', PAGEUP: 'PGUP', PAGEDOWN: 'PGDN', UP: 'UP', DOWN: 'DOWN',
  LEFT: 'LEFT', RIGHT: 'RIGHT', APPS: 'VK_APPS', PAUSE: 'VK_PAUSE', PRINTSCREEN: 'PRTSC',
  NUMPADADD: 'VK_ADD', NUMPADSUBTRACT: 'VK_SUBTRACT', NUMPADMULTIPLY: 'VK_MULTIPLY', NUMPADDIVIDE: 'VK_DIVIDE',
  CTRL: 'VK_CONTROL', ALT: 'VK_MENU', SHIFT: 'VK_SHIFT', WIN: 'VK_LWIN',
};

/** The Windows key has no sign. */
function keyString(chord: Chord): string {
  const signed = signedChord(chord, KEY_NAMES, { CTRL: '^', ALT: '%', SHIFT: '+', WIN: '' }, '^+%~(){}');
  return chord.modifiers.includes('WIN') ? `{VK_LWIN down}${signed}{VK_LWIN up}` : signed;
}

function argumentList(call: Omit<Call, 'name'>): Code {
  const named = givenOptions(call).map(([name, value]) => `${snakeCase(name)}=${value}`);
  return [...(call.args ?? []), ...named].join(', ');
}

function expression(call: Call): Code {
  return `${snakeCase(call.name)}(${argumentList(call)})`;
}

function suite(body: string[]): string[] {
  return indent(body.some((line) => /^\s*[^#\s]/.test(line)) ? body : [...body, 'pass']);
}

const syntax = {
  noise: /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|#.*/g,
  definition: /^(?:(?:def|class|import|from \S+ import) (\w+)|(\w+) =)/gm,
  separator: '\n\n\n',
};
const helpersFor = helperLibrary(syntax, [
  defineConstants((name, value) => `${name} = ${typeof value === 'string' ? quote(value) : value}`),
  flow,
  programs,
  windows,
  controls,
  input,
  items,
  attributes,
]);
const importsFor = helperLibrary({ ...syntax, separator: '\n' }, [imports.replaceAll('\n', '\n\n')]);

const dialect: Dialect = {
  regex: 'python',
  commentMark: '#',
  // The name is kept off the first two lines, where Python looks for an encoding.
  howToRun: (fileName) => [
    'For Python 3.7 or later on Windows.',
    'Install: pip install "pywinauto==0.6.9"',
    `Run: python "${fileName}"`,
  ],
  quote,
  concatenate: (parts) => parts.join(' + '),
  boolean: (value) => (value ? 'True' : 'False'),
  constant: (name) => name,
  expression,
  statement: expression,
  selector: (selector) => `Control(${argumentList({ options: selector })})`,
  keys: (keys) => keyArguments(keys, quote, (chord) => `Keys(${quote(keyString(chord))})`),
  when: (condition, body) => [`if ${expression(condition)}:`, ...suite(body)],
  callback: (call, name, body) => ({
    lines: [`@${expression(call)}`, `def ${snakeCase(name)}():`, ...suite(body)],
  }),
  program({ header, steps }) {
    const main = ['def steps():', ...suite(steps)].join('\n');
    const start = 'if __name__ == "__main__":\n    run_steps(steps)\n';
    const helpers = helpersFor(`${main}\n${start}`);
    const top = [...header, importsFor(helpers)].join('\n');
    return [top, main, `# ---- Helpers ----\n\n${helpers}`, start].join(syntax.separator);
  },
};

export const pywinauto: Generator = {
  label: 'Python with pywinauto',
  extension: 'py',
  format: { encoding: 'utf-8', lineEnd: '\n' },
  generate: writeProgram(dialect),
};
