// What is decided at export time, read in AutoHotkey's words.
import { expect, it } from 'vitest';
import { exportSnippet } from '../export-script';
import { exported, notes } from '../testing/scripts';

const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

function steps(script: string) {
  const text = exported(`// @in-order\nWaitProcess "a"\n${script}`, 'autohotkey');
  const body = text.slice(text.indexOf('Attach("a.exe")\n') + 16, text.indexOf('Finish()'));
  return body.trim().replace(/\s*\n\s*/g, ' / ');
}

// prettier-ignore
it.each([
  ['a selection with one use is folded', `SelectControl ControlButton 2 ${CLICK}`, 'ControlClick(Find(BUTTON_CLASS, , 2))'],
  ['one with two is kept', 'SelectControl ControlEdit Expect "a" SendText "b"',
    /^box := Find\(EDIT_CLASS\) \/ .*\(box\).* \/ .*TextBox\(Usable\(box\)/],
  ['a button that gets keys becomes the default', 'SelectControl ControlButton Expect "No" SendKeys ENTER', /^MakeDefault/],
  ['a control that is only read may be disabled', 'SelectControl ControlEdit Expect "a"', /Look\(/],
  ['the first keys raise the program, once', 'SendKeys TAB SendKeys TAB', /^Await.*Raise.* \/ Press\S+ \/ Press\S+$/],
  ['two clicks at one place are kept apart', 'WhenWindow "A" { LeftClick 5 5 } WhenWindow "A" { LeftClick 6 5 LeftClick 60 5 }',
    /5, 5\)\) \/ Activate\("A"\) \/ Sleep\(600\) \/ Click[^/]* \/ Click/],
  ['a click after SelectItem does not go to the middle', `SelectControl ControlListBox SelectItem "a" ${CLICK}`, /Fail\("LeftClick/],
  ['a selection is made again for its keys after a block', 'SelectControl ControlEdit WhenWindow "A" { } SendKeys TAB',
    /Activate\("A"\) \/ Find\(EDIT_CLASS\) \/ Press/],
  ['keys are not sent if their control was not found', 'OnError Continue SelectControl ControlEdit SendKeys TAB', /if !box \/ Fail.* \/ Press/],
  ['a program that does not come to the front is no failure', 'BringToForeground', /^try \{/],
  ['a wait is left out only straight after its start', 'StartProcess "b" WaitProcess "b" Wait 9 WaitProcess "b"', /started\) \/ Sleep\(9\) \/ Attach\S+$/],
  ['a caption is not tried on itself', `WhenWindow "(\\w+\\s?)+:|${'word '.repeat(20)}" { }`, /^Activate/],
  ['a secret is not printed', 'LogInfo bmUsername ":" bmPassword', 'Print(username ":********")'],
  ['a new password takes the place of the old', 'BringToForeground SendKeys bmPassword TAB bmNewPassword TAB bmPassword TAB bmOldPassword',
    /\(password\).*\(newPassword\).*\(newPassword\).*\(password\) \/ oldPassword := password \/ password := newPassword$/],
  ['a launch block follows the start', 'WhenVaultLaunch { LogInfo "b" } StartProcess "b" SingleInstance', /Run\("b.exe"\).* \/ if launched \{ \/ Print/],
  ['the body of a refused block is kept', 'WhenWindow "A" ControlItem "b" { LogInfo "c" }', /^Fail.* \/ Print\("c"\)$/],
  ['a caption keeps the readings that could matter', ['a (1)', 'a(', '^a$', 'a\\.b', 'ahk_id'].map((each) => `WhenWindow "${each}" { }`).join(''),
    ['a (1)|a \\(1\\)', 'a\\(', '^a$', 'a\\.b', 'ahk\\_id'].map((each) => `Activate("${each}")`).join(' / ')],
])('%s', (_name, script, expected) => {
  expect(steps(script)).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected));
});

it('reads the password where its renewal may be skipped', () => {
  const script = 'OnError Continue WhenWindow "A" { SendKeys bmNewPassword } SendKeys bmPassword';
  expect(exported(`// @in-order\n${script}`, 'autohotkey')).toContain('password := Setting("BM_PASSWORD"');
});

it('warns where it may take another instance than Casement would', () => {
  const script =
    'StartProcess "a"\nStartProcess "b"\nWaitProcess "a"\nWaitProcess "C:\\c.exe"\nWaitProcess "d"';
  expect(notes(script, 'autohotkey').map((note) => note.slice(0, 9))).toEqual(['3 warning', '4 warning']);
});

it('raises the program of a snippet, and says what it does in another order', () => {
  const script = 'WaitProcess "a" SendKeys TAB\nOnError Continue\nWhenWindow "A$" { }\nWhenWindow "B (1" { }';
  const { text, problems } = exportSnippet(script, 'autohotkey');
  expect(text).toMatch(/^WinActivate.*ahk_exe a.exe[^]*WinWait\("i\)B \\\(1 ahk_exe i\)\\\\\\Qa.exe\\E\$"/);
  expect(problems.map(({ span }) => span.line)).toEqual([2, 4]);
});
