// A few lines for PowerShell, with one `Add-Type` of the calls that they make.
import type { Chord } from '../../../native-bridge/desktop/keys';
import { escapePattern } from '../../language/regex';
import { Unsupported } from '../generator';
import type { Code, Control, ProgramName, Query, Value, WindowTest } from '../plan/steps';
import type { Writer, WriterMaker } from '../plan/writer';
import { controlType, isElement } from './selector';
import { ADD_TYPE, AS_IMPORTS, declarations, hexId, joined, quote, startArguments } from './syntax';

const BELOW = `$text, $below = [Text.StringBuilder]::new(1024), { for ($h = $Win32::GetTopWindow($args[0]); $h;
    $h = $Win32::GetWindow($h, 2)) { $h; if ($args[0]) { & $below $h } } }`;
const ELEMENTS = `[Windows.Automation.AutomationElement]::FromHandle($win).FindAll('Descendants',
    [Windows.Automation.Automation]::ControlViewCondition)`;
const FOCUS = `$ours, $theirs = $Win32::GetCurrentThreadId(), $Win32::GetWindowThreadProcessId($found, [ref] 0)
$null = $Win32::AttachThreadInput($ours, $theirs, 1), $Win32::SetFocus($found),
    $Win32::AttachThreadInput($ours, $theirs, 0)`;
const VISIBLE = '$Win32::IsWindowVisible($_)';
const CLICK = '$null = $Win32::PostMessage($found, 0xF5, 0, 0)';
const SIGNS: Record<string, string> = { CTRL: '^', ALT: '%', SHIFT: '+' };

const text = (value: Value): Code => joined(value, ({ variable }) => `$env:${variable}`);
const buffer = (value: Value): Code => `[Text.StringBuilder]::new(${text(value)})`;
const has = (what: string, regex: Value, shown = ''): Code => `$Win32::Get${what}($_, $text, 1024) -and "$text"${shown} -match ${text(regex)}`;
const processOf = (name: ProgramName): Code => `Get-Process ${typeof name === 'string' ? quote(name.replace(/\.exe$/i, '')) : `(${text(name)} -replace '^.*[\\\\/]|\\.exe$')`} -ErrorAction Ignore`;
const send = (message: string, w = '0', l = '$null'): Code => `$Win32::SendMessage($found, ${message}, ${w}, ${l})`;
const pattern = (name: string): Code => `$found.GetCurrentPattern([Windows.Automation.${name}Pattern]::Pattern)`;
const first = (among: Code, tests: (Code | false | undefined)[], index = 1): Code =>
  `@(${among} | Where-Object { ${tests.filter(Boolean).join(' -and\n    ')} })[${index - 1}]`;

function refuse(): never {
  throw new Unsupported('This needs a helper.', 'Export the whole script.');
}

function on({ code, query }: Control, forWindow: Code | false, forElement?: Code): Code[] {
  return [`$found = ${code}`, (isElement(query) ? forElement : forWindow) || refuse()];
}

function keyString({ modifiers, key }: Chord): string {
  if (modifiers.includes('WIN') || /^(?:APPS|PAUSE|PRINT.*|F1[7-9]|F2\d|CTRL|ALT|SHIFT|WIN)$/.test(key)) refuse();
  const name = key.replace('PAGEUP', 'PGUP').replace('PAGEDOWN', 'PGDN').replace('NUMPAD', '');
  return modifiers.map((each) => SIGNS[each]).join('') + (/^(?:SPACE| )$/.test(key) ? ' ' : `{${name}}`);
}

function wait({ title, program, timeout }: Partial<WindowTest> & { timeout: number }): Code {
  const isOwn = program && `$Win32::GetWindowThreadProcessId($_, [ref] $id) -and $id -in (${processOf(program)}).Id`;
  const window = first('& $below 0', [VISIBLE, has('WindowText', title?.regex ?? ['.']), isOwn]);
  return `$id = 0; foreach ($try in 0..${Math.ceil(timeout / 100)}) {
    if ($win = ${window.replaceAll('\n', '\n    ')}) { break }
    Start-Sleep -Milliseconds 100 }
if (-not $win -or -not $Win32::SetForegroundWindow($win)) { throw 'The window did not come to the front.' }`;
}

function whole({ steps }: Parameters<Writer['whole']>[0]): string {
  const lines = steps.join().includes('& $below') ? [BELOW, ...steps] : steps;
  const [code, calls] = [lines.join('\n'), declarations(lines.join()).map(quote).join(', ')];
  return [
    calls && `$ErrorActionPreference = 'Stop'\n$Win32 = ${ADD_TYPE} (${calls} ${AS_IMPORTS})\n`,
    code.includes('[Windows.Forms') ? 'Add-Type -AssemblyName System.Windows.Forms\n' : '',
    code.includes('[Windows.Automation') ? 'Add-Type -AssemblyName UIAutomationClient, UIAutomationTypes\n' : '',
    code && `${code}\n`,
  ].join('');
}

export const snippetWriter: WriterMaker = (warn) => {
  const differs = (message: string): void => warn(message, 'A whole export is stricter.');
  function find(query: Query): Code {
    const { reach, seen, classes, id, name, automationId, text: test, index, inside, beside } = query;
    const isNarrowed = !!inside || beside !== undefined;
    if (reach === 'element' && !isNarrowed && id === undefined) {
      return first(ELEMENTS, [
        `$_.Current.ControlType.ProgrammaticName -match ${quote(`\\.(${controlType(query)})$`)}`,
        automationId && `$_.Current.AutomationId -ceq ${quote(automationId)}`,
        name && `$_.Current.Name.TrimEnd(':') -eq ${quote(name)}`,
        test && `$_.Current.Name -match ${text(test.regex)}`,
      ], index);
    }
    if (reach !== 'window') refuse();
    if (isNarrowed || name !== undefined) {
      const { className, instance } = seen ?? refuse();
      differs('The control is found by its class and its place, which may change with the program.');
      const regex = escapePattern(className).replace(/app\\\..*/, '.*');
      return first('& $below $win', [has('ClassName', [`^${regex}$`])], instance);
    }
    if (classes?.constant && id === undefined && !test) differs('Any class with that word in its name counts.');
    const family = classes?.constant ? classes.regex.split('|', 1) : classes && [`^${classes.regex}$`];
    const tests = [id !== undefined && `$Win32::GetDlgCtrlID($_) -eq ${hexId(id)}`, family && has('ClassName', family), test && has('WindowText', test.regex, `, ("$text" -replace '&')`)];
    return first('& $below $win', [VISIBLE, ...tests], index);
  }
  function sendKeys(keys: Code): Code {
    differs('SendKeys types into whichever window is in front, and mistypes on some keyboard layouts.');
    return `[Windows.Forms.SendKeys]::SendWait(${keys})`;
  }
  const steps: Writer['steps'] = {
    start(step) {
      const started = `Start-Process ${startArguments(step, text)}`;
      return step.unlessRunning ? `if (-not (${processOf(step.unlessRunning)})) { ${started} }` : started;
    },
    attach: () => [],
    browse: ({ url }) => `Start-Process ${text(url)}`,
    raise: wait,
    window(step) {
      if (step.having) differs('The window is found by its title alone.');
      return [wait(step), ...(step.variable ? [`$${step.variable} = $win`] : [])];
    },
    closed: ({ variable, timeout }) => `for ($ms = 0; $Win32::IsWindowVisible($${variable}); $ms += 100) {
    if ($ms -gt ${timeout}) { throw 'The window did not close.' }; Start-Sleep -Milliseconds 100 }`,
    select: ({ control, variable }) => [...on(control, FOCUS, '$found.SetFocus()'), ...(variable ? [`$${variable} = $found`] : [])],
    type: (step) => sendKeys(`(${text(step.text)} -replace '[][+^%~(){}]', '{$0}')`),
    press: ({ chords }) => sendKeys(quote(chords.map(keyString).join(''))),
    setText: ({ control, text: value }) => on(control, `$null = ${send('0xC', '0', buffer(value))}`, `${pattern('Value')}.SetValue(${text(value)})`),
    click({ place: { control, x, y }, button, count, holding }) {
      if (!control || (x ?? y) !== null || button !== 'left' || count > 1 || holding.length > 0) refuse();
      return on(control, control.query.kind === 'button' && CLICK, `${pattern('Invoke')}.Invoke()`);
    },
    choose({ control, item }) {
      const [find, choose] = { combo: ['0x158', '0x14E'], list: ['0x1A2', '0x186'] }[control.query.kind as string] ?? refuse();
      return on(control, `if (($item = ${send(find, '-1', buffer(item))}) -lt 0) { throw 'There is no such item.' }
$null = ${send(choose, '$item')}
$null = $Win32::PostMessage($Win32::GetParent($found), 0x111, 0x10000 + $Win32::GetDlgCtrlID($found) % 0x10000, $found)`);
    },
    setChecked({ control, checked }) {
      differs('A box that its program paints reads as off, and the click is not checked.');
      return on(control, `if (${send('0xF0')} -ne $${checked}) { ${CLICK} }`);
    },
    expect: ({ control, text: { regex } }) => on(control ?? refuse(), `$null = ${send('0xD', '1024', '$text')}; if ("$text" -notmatch ${text(regex)}) { throw 'The text is another.' }`),
    pause: ({ milliseconds }) => `Start-Sleep -Milliseconds ${milliseconds}`,
    log: (step) => `Write-Host ${text(step.text)}`,
    alert: (step) => `Write-Warning ${text(step.text)}`,
    fail: (step) => `throw ${text(step.text)}`,
    assign: ({ input, value }) => `$env:${input.variable} = ${text(value)}`,
    end: () => 'return',
  };
  return { regex: 'dotnet', commentMark: '#', variable: (name) => `$${name}`, find, steps, whole };
};
