import type { Chord } from '../../../native-bridge/desktop/keys';
import { stepsClass } from '../csharp/steps-class';
import type { Generator } from '../generator';
import { keyArguments, namedChord, type KeyNames } from '../program/chords';
import type { Call, Code, Dialect } from '../program/dialect';
import { writeProgram } from '../program/program';
import { capitalize, givenOptions, indent, quoteWithBackslashes as quote, sections } from '../program/text';
import desktop from './helpers/Desktop.cs?raw';

// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'Enter', TAB: 'Tab', ESC: 'Esc', SPACE: 'Space', BACKSPACE: 'Back', DELETE: 'Delete',
  INSERT: 'Insert', HOME: 'Home', END: 'End', PAGEUP: 'PgUp', PAGEDOWN: 'PgDn', UP: 'Up', DOWN: 'Down',
  LEFT: 'Left', RIGHT: 'Right', APPS: 'Apps', PAUSE: 'Pause', PRINTSCREEN: 'PrtSc',
  NUMPADADD: '#+', NUMPADSUBTRACT: '#-', NUMPADMULTIPLY: '#*', NUMPADDIVIDE: '#/',
  CTRL: 'Ctrl', ALT: 'Alt', SHIFT: 'Shift', WIN: 'Win',
};

/** Bare punctuation would mean its place on a US keyboard; after an underscore it means the character. */
function keyString(chord: Chord): string {
  const character = /^[a-z\d]$/.test(chord.key) ? chord.key.toUpperCase() : `_${chord.key}`;
  return namedChord(chord, KEY_NAMES, character);
}

function argumentList(call: Omit<Call, 'name'>): Code {
  return [...(call.args ?? []), ...givenOptions(call).map(([name, value]) => `${name}: ${value}`)].join(', ');
}

function expression(call: Call): Code {
  return `${call.name}(${argumentList(call)})`;
}

const classFor = stepsClass([desktop]);

const dialect: Dialect = {
  regex: 'dotnet',
  commentMark: '//',
  howToRun: () => [
    'For LibreAutomate. Import this file into the editor, or paste it into a new script, and press Run.',
  ],
  quote,
  concatenate: (parts) => parts.join(' + '),
  boolean: String,
  constant: (name) => name,
  expression,
  statement: (call) => `${expression(call)};`,
  selector(selector) {
    const fields = givenOptions({ options: selector });
    return `new Selector { ${fields.map(([name, value]) => `${capitalize(name)} = ${value}`).join(', ')} }`;
  },
  keys: (keys) => keyArguments(keys, quote, (chord) => `Keys(${quote(keyString(chord))})`),
  when: (condition, body) => [`if (${expression(condition)}) {`, ...indent(body), '}'],
  callback: (call, _name, body) => ({
    lines: [
      `${call.name}(${argumentList({ ...call, options: { ...call.options, body: '() => {' } })}`,
      ...indent(body),
      '});',
    ],
  }),
  program({ header, steps }) {
    const main = ['return RunSteps(() => {', ...indent(steps), '});'];
    return sections(
      [...header, 'using static Steps;'],
      main,
      '// ---- Helpers ----',
      classFor(main.join('\n')),
    );
  },
};

export const libreautomate: Generator = {
  label: 'LibreAutomate C#',
  extension: 'cs',
  format: { encoding: 'utf-8', lineEnd: '\r\n' },
  generate: writeProgram(dialect),
};
