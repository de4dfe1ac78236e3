// A whole script for PowerShell.
import { Unsupported } from '../generator';
import { CLASS_CONSTANTS } from '../plan/queries';
import type { Code, Control, Place, ProgramName, Query, Value, WindowTest } from '../plan/steps';
import type { Whole, Writer, WriterMaker } from '../plan/writer';
import { namedChord, type KeyNames } from '../program/chords';
import { helperLibrary } from '../program/helpers';
import { capitalize, indent, seconds, sections, wrapAlternatives } from '../program/text';
import controls from './helpers/controls.ps1?raw';
import elements from './helpers/elements.ps1?raw';
import flow from './helpers/flow.ps1?raw';
import input from './helpers/input.ps1?raw';
import items from './helpers/items.ps1?raw';
import windows from './helpers/windows.ps1?raw';
import { classVariable, isElement, search, selector, text } from './selector';
import { ADD_TYPE, AS_IMPORTS, command, declarations, option, quote, startArguments } from './syntax';

/** Those of .NET's `ConsoleKey`, whose values are virtual key codes. */
// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'Enter', TAB: 'Tab', ESC: 'Escape', SPACE: 'Spacebar', BACKSPACE: 'Backspace', DELETE: 'Delete',
  INSERT: 'Insert', HOME: 'Home', END: 'End', PAGEUP: 'PageUp', PAGEDOWN: 'PageDown', UP: 'UpArrow',
  DOWN: 'DownArrow', LEFT: 'LeftArrow', RIGHT: 'RightArrow', APPS: 'Applications', PAUSE: 'Pause',
  PRINTSCREEN: 'PrintScreen', NUMPADADD: 'Add', NUMPADSUBTRACT: 'Subtract', NUMPADMULTIPLY: 'Multiply',
  NUMPADDIVIDE: 'Divide', CTRL: 'Ctrl', ALT: 'Alt', SHIFT: 'Shift', WIN: 'Win',
};
/** What its items are called, and the text of the chosen one. */
const LISTS: Partial<Record<Query['kind'], [noun: string, chosen: Code]>> = {
  combo: ['ComboItem', 'Get-Text $_'],
  list: ['ListItem', 'Get-Text $_ (Send-Message $_ 0x188) 0x189'],
  listview: ['Row', 'Get-RowText $_ (Send-Message $_ 0x100C -1 2)'],
  tree: ['Node', 'Get-NodeText $_ (Send-Message $_ 0x110A 9)'],
  tab: ['Tab', 'Get-TabText $_ (Send-Message $_ 0x130B)'],
};
const REAL_PIXELS = 'try { $null = $Win32::SetThreadDpiAwarenessContext(-3) } catch { }  # real pixels';
const UTF8_OUTPUT = [
  "if ($Host.Name -eq 'ConsoleHost' -and [Console]::IsOutputRedirected) {",
  '    [Console]::OutputEncoding = [Text.UTF8Encoding]::new()\n}',
];

const CLASSES = CLASS_CONSTANTS.map(
  ([name, regex]) => `${classVariable(name)} = ${wrapAlternatives(regex, 22).map(quote).join(' +\n    ')}`,
);
const helpersFor = helperLibrary(
  { noise: /'[^'\n]*'|#.*/g, definition: /^(?:f\w+ ([\w-]+)|\$(\w+)(?: =|,))/gm, separator: '\n' },
  [...CLASSES, flow, windows, controls, items, input, elements].map((file) => file.replace(/^(?=function|filter)/gm, '\n')),
);

const programName = (name: ProgramName): Code => text(typeof name === 'string' ? [name] : name);
const time = (timeout?: number, usual?: number): Code | false =>
  timeout !== usual && `-Seconds ${seconds(timeout ?? 0)}`;
const braced = (head: string, body: string[], tail = ''): string[] => [
  `${head} {`,
  ...indent(body),
  `}${tail}`,
];
const say = (value: Value, isError: boolean): Code =>
  isError ? `$Host.UI.WriteErrorLine(${text(value)})` : `Write-Host ${text(value)}`;
const windowTest = ({ title, having, program }: WindowTest): Code =>
  command(text(title.regex), having && search(having), !program && '-AnyProgram');
const holding = (keys: string[], action: Code): Code =>
  keys.length > 0
    ? `Invoke-Holding ${keys.map((key) => capitalize(key.toLowerCase())).join('+')} { $_ | ${action} }`
    : action;

/** Pipes the control into the command that suits it. */
function into({ query, code }: Control, forWindow: Code | false, forElement: Code): Code {
  const next = isElement(query) ? forElement : forWindow;
  if (!next) throw new Unsupported('PowerShell can do this only to an element or a part.');
  return `${code} | ${next}`;
}

function asserted(control: Control, ofWindow: Code | false, ofElement: Code): Code {
  return into(control, ofWindow && `Assert-Control { ${ofWindow} }`, `Assert-Control { ${ofElement} }`);
}

function point({ control, x, y, fromWindow }: Place): Code {
  const at = command(
    'Get-Point',
    option('X', x?.toString()),
    option('Y', y?.toString()),
    fromWindow && '-FromWindow',
  );
  if (control && isElement(control.query) && (x ?? y) !== null)
    throw new Unsupported('PowerShell clicks only the middle of an element.');
  return control ? into(control, at, 'Get-ElementPoint') : `Wait-Ready | ${at}`;
}

const steps: Writer['steps'] = {
  start(step) {
    const { unlessRunning, successor, timeout, launched } = step;
    const name = programName(successor ?? unlessRunning ?? '');
    const started = [
      ...(successor ? [`$earlier = Get-Program ${name}`] : []),
      `Start-Program ${startArguments(step, text)}${successor ? '' : ' -PassThru | Set-Target'}`,
      ...(successor ? [`Wait-Successor ${name} $earlier ${time(timeout)}`] : []),
      ...(launched ? [`$${launched} = $true`] : []),
    ];
    return unlessRunning
      ? `if (Get-Program ${name}) { Wait-Program ${name} }\nelse { ${started.join('; ')} }`.split('\n')
      : started;
  },
  attach: ({ program, timeout }) => command('Wait-Program', programName(program), time(timeout, 10_000)),
  browse: ({ url }) => `Start-Program ${text(url)}`,
  raise: ({ timeout }) =>
    `Wait-For 'The program did not come to the front.' { Show-Program } ${time(Math.max(timeout, 1000))}`,
  window: (step) =>
    command(
      step.variable && `$${step.variable} =`,
      'Wait-Window',
      windowTest(step),
      time(step.timeout, 10_000),
      step.serves && '-Meanwhile { Invoke-Blocks }',
    ),
  closed: ({ variable, timeout }) =>
    `Wait-For 'The window did not close.' { -not $Win32::IsWindowVisible($${variable}) } ${time(timeout)}`,
  select({ control: { code, query }, variable }) {
    const found = variable ? `$${variable} = ${code}` : code;
    return isElement(query) && !query.isOnlyRead && !variable ? `(${found}).SetFocus()` : found;
  },
  type: (step) => `Send-Text ${text(step.text)}`,
  press: ({ chords }) =>
    command(
      'Send-Keys',
      ...chords.map((chord) => quote(namedChord(chord, KEY_NAMES)).replace(/^'([A-Z][\w+]+)'$/, '$1')),
    ),
  setText: (step) => into(step.control, `Set-Text ${text(step.text)}`, `Set-ElementValue ${text(step.text)}`),
  click({ place, button, count, holding: keys }) {
    const click = holding(
      keys,
      command('Invoke-Click', button !== 'left' && capitalize(button), count > 1 && '-Count 2'),
    );
    const { control, x, y } = place;
    const isButton = control?.query.kind === 'button' && !isElement(control.query) && (x ?? y) === null;
    return isButton && click === 'Invoke-Click'
      ? `${control.code} | Invoke-Button`
      : `${point(place)} | ${click}`;
  },
  drag: (step) => `${point(step.from)} | ${holding(step.holding, `Invoke-Drag (${point(step.to)})`)}`,
  scroll: ({ place, notches }) => `${point(place)} | Invoke-Wheel ${notches}`,
  choose: ({ control, item }) =>
    into(
      control,
      `Select-${LISTS[control.query.kind]?.[0] ?? 'AnyItem'} ${text(item)}`,
      `Select-ElementItem ${text(item)}`,
    ),
  setChecked: ({ control, checked }) =>
    into(control, `Set-Checked $${checked}`, `Set-ElementChecked $${checked}`),
  expectChecked: ({ control, checked }) =>
    asserted(control, `(Get-Checked $_) -eq $${checked}`, `(Get-ElementChecked $_) -eq $${checked}`),
  setExpanded: ({ control, expanded }) =>
    into(control, false, `Set-ElementExpanded $${expanded}`),
  setValue: ({ control, value }) =>
    into(
      control,
      /IPAddress/i.test(control.query.className ?? '') && `Set-Address ${text(value)}`,
      `Set-ElementValue ${text(value)}`,
    ),
  expectValue: ({ control, value }) => asserted(control, false, `(Get-ElementValue $_) -eq ${text(value)}`),
  expect({ control, text: { regex } }) {
    if (!control) return `Wait-For 'The title is another.' { Get-Front | Select-Window ${text(regex)} }`;
    const chosen = LISTS[control.query.kind]?.[1];
    return asserted(
      control,
      chosen ? `(${chosen}) -match ${text(regex)}` : `Test-Text $_ ${text(regex)}`,
      `(Get-ElementValue $_) -match ${text(regex)}`,
    );
  },
  menu: ({ path }) => `Select-Menu ${path.map(text).join(', ')}`,
  pause: ({ milliseconds }) => `Start-Sleep -Milliseconds ${milliseconds}`,
  log: (step) => say(step.text, step.isError),
  alert: (step) => say(step.caption ? [...step.caption, ': ', ...step.text] : step.text, step.isError),
  fail: (step) => `throw ${text(step.text)}`,
  assign: ({ input: { name }, value }) => `$script:${name} = ${text(value)}`,
  watch(step) {
    const flags = command(time(step.timeout), step.everyTime && '-EveryTime', step.isTolerant && '-Optional');
    return braced(
      command('Register-Block', step.name, `{ $_ | Select-Window ${windowTest(step)} }`, flags, '-Body'),
      step.body,
    );
  },
  serve: ({ milliseconds }) => command('Invoke-Blocks', milliseconds > 0 && `-Milliseconds ${milliseconds}`),
  end: ({ isLast, hasTarget, waitsForBlocks, needsBlock }) =>
    [
      waitsForBlocks && 'Wait-Blocks',
      needsBlock && 'Assert-BlockRan',
      hasTarget && 'Assert-NoCrash',
      !isLast && 'exit 0',
    ].filter((line) => line !== false),
  attempt: ({ body }) => braced('try', body, ' catch { Write-Failure $_ }'),
  declare: ({ variable }) => `$${variable} = $null`,
  when: ({ variable, body, otherwise }) =>
    braced(`if ($${variable})`, body, otherwise && ` else { ${otherwise.join('; ')} }`),
};

function whole({ fileName, notes, inputs, hidden, steps: lines }: Whole): string {
  const values = inputs.map(({ name, variable, isSecret, isPath, isRead }) => {
    const read = isRead ? command('Read-Setting', variable, isSecret && '-Secret') : "''";
    return `$${name} = ${isPath ? `[Environment]::ExpandEnvironmentVariables((${read}))` : read}`;
  });
  const main = braced('$steps =', [...values, ...(values.length > 0 ? [''] : []), ...lines]);
  const run = 'try { . $steps | Out-Null; exit 0 } catch { Write-Failure $_; exit 1 }';
  const helpers = helpersFor([...main, run].join('\n'));
  const ifUsed = (use: RegExp, ...code: Code[]): Code[] => (use.test(main.join() + helpers) ? code : []);
  const scaling = ifUsed(/Get-Rect|Get-ElementPoint/, 'Add-Type -AssemblyName System.Drawing', REAL_PIXELS);
  const calls = declarations([...main, helpers, ...scaling].join());
  const setUp = [
    "Set-StrictMode -Off; $ErrorActionPreference, $program = 'Stop', $null",
    ...ifUsed(/\$SecretNames/, `$SecretNames = ${hidden.map(quote).join(', ')}`),
    ...ifUsed(/\$blocks/, '$blocks, $turns = [ordered] @{}, @(0)'),
    ...ifUsed(/\$Win32::/, `$Win32 = ${ADD_TYPE} (@'`, ...calls, `'@ ${AS_IMPORTS})`),
    ...scaling,
    ...ifUsed(/Write-Host|WriteErrorLine\([^"]/, ...UTF8_OUTPUT),
  ];
  const head = `# For Windows PowerShell 5.1 and PowerShell 7. Run: powershell -ExecutionPolicy Bypass -File "${fileName}"`;
  return sections([head, ...notes], main, ['# ---- Helpers ----', ...setUp, helpers], run);
}

export const fileWriter: WriterMaker = (warn) => ({
  regex: 'dotnet',
  commentMark: '#',
  variable: (name) => `$${name}`,
  find(query) {
    if (isElement(query))
      warn('This goes through UI Automation, which may name and count things otherwise.', 'Try the export.');
    const isInDocument = !isElement(query) && query.inside && query.inside.kind !== 'button';
    return command(
      `Find-${selector(query)}`,
      query.isOnlyRead && '-ToRead',
      isInDocument && '| Show-Document',
    );
  },
  steps,
  whole,
});
