import { stepsClass } from '../csharp/steps-class';
import type { Generator } from '../generator';
import { keyArguments, namedChord, type KeyNames } from '../program/chords';
import { defineConstants } from '../program/constants';
import type { Call, Code, Dialect } from '../program/dialect';
import { helperLibrary } from '../program/helpers';
import { writeProgram } from '../program/program';
import { capitalize, givenOptions, hex, indent, sections, spell } from '../program/text';
import commands from './helpers/commands.ps1?raw';
import desktop from './helpers/Desktop.cs?raw';
import freshSession from './helpers/fresh-session.ps1?raw';
import devices from './helpers/Devices.cs?raw';

/** The names in .NET's `ConsoleKey`, whose values are virtual key codes. */
// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'Enter', TAB: 'Tab', ESC: 'Escape', SPACE: 'Spacebar', BACKSPACE: 'Backspace', DELETE: 'Delete',
  INSERT: 'Insert', HOME: 'Home', END: 'End', PAGEUP: 'PageUp', PAGEDOWN: 'PageDown', UP: 'UpArrow',
  DOWN: 'DownArrow', LEFT: 'LeftArrow', RIGHT: 'RightArrow', APPS: 'Applications', PAUSE: 'Pause',
  PRINTSCREEN: 'PrintScreen', NUMPADADD: 'Add', NUMPADSUBTRACT: 'Subtract', NUMPADMULTIPLY: 'Multiply',
  NUMPADDIVIDE: 'Divide', CTRL: 'Ctrl', ALT: 'Alt', SHIFT: 'Shift', WIN: 'Win',
};

/** Helpers whose name does not start with one of PowerShell's approved verbs. */
// prettier-ignore
const COMMAND_NAMES: Record<string, string> = {
  ContinueOnError: 'Resume-OnError', RaiseProgram: 'Show-Program', LeaveBlock: 'Exit-Block',
  LeftClick: 'Invoke-LeftClick', RightClick: 'Invoke-RightClick', DoubleClick: 'Invoke-DoubleClick',
  MiddleClick: 'Invoke-MiddleClick', DragPointer: 'Invoke-Drag', ScrollDown: 'Invoke-Scroll',
  AlertInfo: 'Show-Info', AlertError: 'Show-Problem', LogInfo: 'Write-Info', LogError: 'Write-Problem',
  ExpectText: 'Assert-Text', EndRun: 'Stop-Run', FailStep: 'Deny-Step',
  ExpectClosed: 'Assert-Closed', Fail: 'Write-Failure',
  StartingWith: 'StartingWith', EndingWith: 'EndingWith',
};

const USINGS = ['System', 'System.Collections.Generic', 'System.Diagnostics', 'System.IO', 'System.Linq']
  .concat(
    'System.Runtime.InteropServices',
    'System.Text',
    'System.Text.RegularExpressions',
    'System.Threading',
  )
  .map((name) => `using ${name};`);

/** A script that needs few helpers leaves fields unused, and PowerShell would print a warning for each. */
const QUIET_FIELDS = '#pragma warning disable 169, 414, 649';

/** PowerShell takes the curly single quotes for quotes too. */
function quote(text: string): Code {
  const pieces = spell(
    text,
    (run) => `'${run.replace(/['\u2018-\u201b]/g, '$&$&')}'`,
    (character) => `[char]0x${hex(character, 4)}`,
  );
  if (pieces[0]?.startsWith("'") !== true) pieces.unshift("''");
  return pieces.length > 1 ? `(${pieces.join(' + ')})` : pieces.join('');
}

function statement(call: Call): string {
  const name = COMMAND_NAMES[call.name] ?? call.name.replace(/(?<=[a-z])(?=[A-Z])/, '-');
  const named = givenOptions(call).map(
    ([option, value]) => `-${capitalize(option)}${value === '$true' ? '' : ` ${value}`}`,
  );
  return [name, ...(call.args ?? []), ...named].join(' ');
}

const commandsFor = helperLibrary(
  { noise: /'[^'\n]*'|#.*/g, definition: /^(?:function ([\w-]+)|\$(\w+) =)/gm, separator: '\n\n' },
  [
    defineConstants((name, value) => `$${name} = ${typeof value === 'string' ? quote(value) : value}`),
    commands,
  ],
);
const classFor = stepsClass([desktop, devices]);

const dialect: Dialect = {
  regex: 'dotnet',
  commentMark: '#',
  howToRun: (fileName) => [
    `For Windows PowerShell 5.1. Run: powershell -ExecutionPolicy Bypass -File "${fileName}"`,
  ],
  quote,
  concatenate: (parts) => `(${parts.join(' + ')})`,
  boolean: (value) => `$${value}`,
  constant: (name) => `$${name}`,
  expression: (call) => `(${statement(call)})`,
  statement,
  selector(selector) {
    const fields = givenOptions({ options: selector });
    return `@{ ${fields.map(([name, value]) => `${capitalize(name)} = ${value}`).join('; ')} }`;
  },
  keys: (keys) => keyArguments(keys, quote, (chord) => `(Keys ${quote(namedChord(chord, KEY_NAMES))})`),
  when: (condition, body) => [`if (${statement(condition)}) {`, ...indent(body), '}'],
  callback: (call, _name, body) => ({ lines: [`${statement(call)} -Body {`, ...indent(body), '}'] }),
  program({ header, steps }) {
    const main = ['$steps = {', ...indent(steps), '}'];
    const start = 'exit (Invoke-Steps $steps)';
    const helpers = commandsFor([...main, start].join('\n'));
    const members = helpers.match(/(?<=\[Steps(?:\]::|\+))\w+/g) ?? [];
    return sections(
      [...header, "$ErrorActionPreference = 'Stop'"],
      main,
      '# ---- Helpers ----',
      helpers,
      freshSession.trimEnd(),
      [
        "Add-Type -IgnoreWarnings -TypeDefinition @'",
        QUIET_FIELDS,
        ...USINGS,
        '',
        classFor(members.join(' ')),
        "'@",
      ],
      start,
    );
  },
};

export const powershell: Generator = {
  label: 'PowerShell 5.1',
  extension: 'ps1',
  format: { encoding: 'utf-8-bom', lineEnd: '\r\n' },
  generate: writeProgram(dialect),
};
