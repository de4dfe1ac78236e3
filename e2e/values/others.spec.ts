// Programs that we did not write, in 64 and 32 bits, each judged by what it shows or saves itself.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { expect, test } from '../playback/play';
import type { Program } from '../support';
import { HAS_WINE32 } from '../support/windows-program';

const APPS = process.env.PYWINAUTO_APPS ?? '';
test.skip(APPS === '', "Set PYWINAUTO_APPS to the apps folder of pywinauto's repository.");

function within({ exeName, main }: Program, title: string, body: string) {
  return `// @in-order\nWaitProcess "${exeName}"\nWhenWindow "${title || main.text}"\n{\n${body}\n}`;
}

const SPIES = [
  ['Trackbar', 'msctls_trackbar32', '63', 'WM_HSCROLL'],
  ['Up-Down', 'msctls_updown32', '7', 'UDN_DELTAPOS'],
  ['Date and Time Picker', 'SysDateTimePick32', '2028-02-29', 'DTN_DATETIMECHANGE'],
  ['Month Calendar', 'SysMonthCal32', '2025-11-03/2025-11-05', 'MCN_SELECT'],
  ['IP Address', 'SysIPAddress32', '192.0.2.17', 'IPN_FIELDCHANGED'],
  ['Hot Key', 'msctls_hotkey32', 'CTRL+ALT+F5', 'EN_CHANGE'],
];

for (const [bits, folderName] of [
  ['64', 'x64'],
  ['32', ''],
]) {
  test(`the ${bits}-bit Control Spy programs are told of each value`, async ({ player, programs }) => {
    test.skip(bits === '32' && !HAS_WINE32, 'It needs wine32.');
    for (const [name, className, value, notification] of SPIES) {
      const spy = await programs.start(path.join(APPS, 'controlspy0998', folderName, `${name}.exe`));
      const control = `SelectControl ControlClass "${className}" Inside ControlClass "CSPYContainer"`;
      await player.pass(within(spy, '', `${control} SetValue "${value}" ExpectValue "${value}"`));
      // Its second list shows what the control has told it.
      await player.pass(within(spy, '', `SelectControl ControlListBox 2 SelectItem "${notification}"`));
      await spy.stop();
    }
  });

  test(`${bits}-bit Notepad2 saves the text that it was given`, async ({ folder, player, programs }) => {
    test.skip(bits === '32' && !HAS_WINE32, 'It needs wine32.');
    // It writes its settings beside itself.
    cpSync(path.join(APPS, 'Notepad2-mod', folderName, 'Notepad2.exe'), path.join(folder, 'Notepad2.exe'));
    const file = path.join(folder, 'note.txt');
    writeFileSync(file, '\ufeffolé\nold\n');
    const editor = await programs.start(path.join(folder, 'Notepad2.exe'), [toWindowsPath(file)]);
    const script = (body: string) =>
      within(editor, 'note.txt', `SelectControl ControlClass "Scintilla"\n${body}`);
    await player.pass(
      script(
        `Expect StartsWith "olé" SendText "Grüße 日本 😀" SendKeys ENTER "ça 😀" Expect Regex "😀\\nça 😀$" SendKeys CTRL+s`,
      ),
    );
    await expect.poll(() => readFileSync(file, 'utf8')).toBe('\ufeffGrüße 日本 😀\nça 😀');

    player.bookmarks = [{ username: 'one\r\ntwo' }];
    await player.pass(script('SendText bmUsername SendKeys CTRL+s'));
    await expect.poll(() => readFileSync(file, 'utf8')).toBe('\ufeffone\ntwo');
    await editor.stop();

    writeFileSync(file, Buffer.from('olé\r\n', 'latin1'));
    await programs.start(path.join(folder, 'Notepad2.exe'), [toWindowsPath(file)]);
    expect((await player.fail(script('Expect "olé" SendText "日本"'))).text).toContain('encoding lacks');
    await player.pass(script('SendText "5 € für" SendKeys CTRL+s'));
    await expect.poll(() => readFileSync(file, 'latin1')).toBe('5 \x80 für');
  });
}
