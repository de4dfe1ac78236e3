// Scripts that between them use every word.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Every word of the first release. */
const FIRST_WORDS = [
  'OnError Continue AlertUser',
  'OnError Terminate',
  'StartProcess bmAppPath "-x ""y""" "C:\\work\\" SingleInstance Morphs "b.exe" 500',
  'WaitProcess "ledger.exe" 100',
  'LaunchUrl "https://example.invalid/" bmUsername',
  'WhenWindow "Sign \\(in\\)$" ControlEdit 2 EveryTime 300 { WhenWindow bmTitle { } }',
  'WhenWindow "a(" { }',
  'WhenVaultLaunch { /* two\nlines */ }',
  'BringToForeground BtfAltTab',
  'SelectControl ControlButton StartsWith "Save" 2 // why',
  'SelectControl ControlClass "Sys*32" 0xFFFFFFFF',
  'SelectControl ControlName "User" Regex "\\d+\\b"',
  'UnSelect',
  'SendKeys "a+b" bmPassword CTRL+SHIFT+HOME WIN+r ALT CTRL+"+" bmNewPassword',
  'SendText "CORP\\" bmUsername',
  'LeftClick HorizontalMiddle VerticalMiddle',
  'RightClick -1 VerticalMiddle',
  'DoubleClick 1 2 InControl',
  'MiddleClick 1 2',
  'Drag 1 2 HorizontalMiddle 4 InControl',
  'Scroll -2',
  'Wait 10',
  'AlertInfo "a", "b"',
  'AlertError "a"',
  'LogInfo "a"',
  'LogError "a"',
  'SelectBookmark Caption bmTitle',
  'InteractiveSelectBookmark',
  'SaveChanges',
  'SelectItem "Sales"',
  'SetChecked On',
  'SelectMenu "File" "Save As"',
  'Expect EndsWith "done"',
  'WhenWindow "Save" { ExpectClosed 200 ExpectClosed }',
  'Fail "No " bmTitle',
  'Exit',
];

export const EVERYTHING = ['// @in-order', ...FIRST_WORDS].join('\n');

const EXAMPLES_FOLDER = path.resolve('assets/examples');
export const EXAMPLES = readdirSync(EXAMPLES_FOLDER).map((name) =>
  readFileSync(path.join(EXAMPLES_FOLDER, name), 'utf8'),
);

const ACTIONS = [
  ...FIRST_WORDS,
  'SendText bmNotes',
  'SelectItem "a", "b"',
  'SelectItem "a" DoubleClick HorizontalMiddle VerticalMiddle',
  'LeftClick 1 2 Holding CTRL+SHIFT',
  'DragTo ControlButton "OK" Holding CTRL',
  'ExpectChecked On SetExpanded On SetValue "1.2.3.4" ExpectValue "5"',
  'SelectPopup "Open" 2',
];
const SELECTORS = [
  'ControlComboBox 0x1',
  'ControlListBox',
  ...['SysListView32', 'SysTreeView32', 'SysTabControl32', 'SysIPAddress32'].map(
    (name) => `ControlClass "${name}"`,
  ),
  'ControlName "User"',
  'ControlEdit Inside ControlButton "Billing"',
  'ControlEdit 0x65 Inside ControlClass "Card" bmTitle',
  'ControlEdit Beside "Street"',
  'ControlButton ControlName "OK" // @element',
  'ControlAutomationId "SaveButton"',
  'ControlItem "Ann" Column "Name"',
  'ControlTool 0xE103',
  'ControlPicture "a.png"',
];
const ON_EACH = [
  'SelectItem "a"',
  'Expect "a"',
  'LeftClick HorizontalMiddle VerticalMiddle',
  'SetValue "1.2.3.4"',
];
const inBlock = (selector: string, steps: string): string =>
  `// @in-order\nWaitProcess "a.exe" WhenWindow "A" { SelectControl ${selector}\n${steps}\n}`;

/** Each stands alone as a script, and so shows whether its step brings all the helpers that it needs. */
export const COMMANDS = [
  ...ACTIONS.map((action) => inBlock('ControlEdit', action)),
  ...SELECTORS.flatMap((selector) => ON_EACH.map((action) => inBlock(selector, action))),
];

export const WHOLE_SCRIPTS = [
  ...[EVERYTHING, EVERYTHING.replace('OnError Terminate', ''), FIRST_WORDS.join('\n')],
  ...EXAMPLES,
  'WhenWindow "Any program" { Exit }',
  '// @in-order\nWhenWindow "Any program" { }',
  'StartProcess "a.exe" Morphs "a.exe" WhenWindow "A" { }',
  '// only a comment',
  '',
];
