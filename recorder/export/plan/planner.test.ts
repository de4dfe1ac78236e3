// What is decided at export time, read in AutoHotkey's words.
import { expect, it } from 'vitest';
import { exported } from '../testing/scripts';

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
    /^box := Find\(EDIT_CLASS\) \/ .*\(box\).* \/ .*TextBox\(box\)/],
  ['a button that gets keys becomes the default', 'SelectControl ControlButton Expect "No" SendKeys ENTER', /^MakeDefault/],
  ['a control that is only read may be disabled', 'SelectControl ControlEdit Expect "a"', /Look\(/],
  ['the first keys raise the program, once', 'SendKeys TAB SendKeys TAB', /^Await.*Raise.* \/ Press\S+ \/ Press\S+$/],
  ['two clicks at one place are kept apart', 'WhenWindow "A" { LeftClick 5 5 } WhenWindow "A" { LeftClick 6 5 LeftClick 60 5 }',
    /5, 5\)\) \/ Activate\("A"\) \/ Sleep\(600\) \/ Click[^/]* \/ Click/],
  ['a click after SelectItem does not go to the middle', `SelectControl ControlListBox SelectItem "a" ${CLICK}`, /Fail\("LeftClick/],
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
