// A step takes effect or fails, and a run's result is true.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { quote } from '../../recorder/language/print';
import { hazardsSummary } from '../record/tasks/hazards';
import { expect, test } from './play';

const PRESS = 'LeftClick HorizontalMiddle VerticalMiddle';
const inHazards = (body: string) =>
  `// @in-order\nWaitProcess "hazards.exe"\nWhenWindow "Hazards" {\n${body}\n}`;
const box = (name: string) => `SelectControl ControlEdit ControlName "${name}"`;
const press = (text: string) => `SelectControl ControlButton Regex "^${text}$" ${PRESS}`;

test('text that a box drops fails, and says what the box holds', async ({ player, programs }) => {
  const program = await programs.start('hazards', ['refusing']);
  const failure = async (body: string) => (await player.fail(inHazards(body))).text;
  expect(await failure(`${box('Locked')} SendKeys "hello"`)).toContain('it is empty. It is read-only.');
  expect(await failure(`${box('Short')} SendKeys "1234567890"`)).toContain('it holds "12345"');
  expect(await failure(`${box('Digits')} SendKeys "12.50"`)).toContain('it holds "1250"');
  expect(await failure('SelectControl ControlComboBox SelectItem "Closed"')).toContain(
    'Its choice is "Open"',
  );
  await player.pass(inHazards(`${box('Capitals')} SendText "ann" SendKeys END " lee"`));
  expect(await hazardsSummary(program)).toMatchObject({ fourth: 'ANN LEE' });
});

test('text that a date picker or a slider ignores fails', async ({ player, programs }) => {
  await programs.start('hazards', ['valued']);
  const failure = async (className: string) =>
    (await player.fail(inHazards(`SelectControl ControlClass "${className}" SendText "7"`))).text;
  expect(await failure('SysDateTimePick32')).toBe('A date picker takes no text. Use SetValue.');
  expect(await failure('msctls_trackbar32')).toBe('A slider takes no text. Use SetValue.');
});

test("keys reach Wine's console", async ({ desktop, player, folder }) => {
  const file = path.join(folder, 'said.txt');
  await player.pass(`// @in-order\nStartProcess "cmd.exe" "/k title Prompt"\nWaitProcess "conhost.exe"
    WhenWindow "Prompt" { SendKeys ${quote(`echo Ann Lee> ${toWindowsPath(file)}`)} ENTER "exit" ENTER }`);
  const classes = async () => (await desktop.windows()).map(({ className }) => className);
  await expect.poll(classes).not.toContain('WineConsoleClass');
  expect(readFileSync(file, 'utf8')).toBe('Ann Lee\r\n');
});

test('a click goes to the selected control or nowhere', async ({ player, programs }) => {
  const program = await programs.start('hazards', ['clipped']);
  await player.pass(inHazards(press('Archive')));
  expect((await player.fail(inHazards(press('Export')))).text).toContain('Nothing was clicked');
  expect((await player.fail(inHazards(press('Covered')))).text).toContain('Nothing was clicked');
  expect(await hazardsSummary(program)).toMatchObject({ events: 'Archive;' });
});

test('a password goes to no box that shows it, and no part of it to the log', async ({
  player,
  programs,
}) => {
  const program = await programs.start('hazards', ['secret']);
  player.bookmarks = [{ password: 'Zq7#vexed-Kiwi-42' }];
  const stray = await player.fail(inHazards(`${box('User')} SendKeys "ann" TAB bmPassword`));
  expect(stray.text).toContain('in a box that would show it');
  expect(await hazardsSummary(program)).toMatchObject({ first: 'ann', second: '', third: '' });
  const cut = await player.fail(inHazards(`${box('Password')} SendKeys bmPassword`));
  expect(cut.text).toContain('did not take the whole secret');
  expect(JSON.stringify(player.log.map(({ text }) => text))).not.toContain('vexed');
});

test('a crash fails the run, whatever OnError says', async ({ player, programs }) => {
  await programs.start('hazards', ['refusing']);
  const { text } = await player.fail(inHazards(`OnError Continue ${press('Crash')} Wait 60000`));
  expect(text).toBe('hazards.exe crashed (an access violation, 0xC0000005).');
});

test('an ordinary exit is a window that closed', async ({ player, programs }) => {
  await programs.start('hazards', ['refusing']);
  await player.pass(inHazards(`${press('Quit')} ExpectClosed`));
});

test('a dialog in the way is named, with a block that answers it', async ({ player, programs }) => {
  await programs.start('hazards', ['refusing']);
  const { explanation } = await player.fail(inHazards(`${press('Warn')} ExpectClosed 3000`));
  expect(explanation?.reason).toBe('The dialog "Trouble" says "The disk is full."');
  await player.pass(`WaitProcess "hazards.exe"\n${explanation?.offer?.source}
    WhenWindow "Hazards" 20000 { ${box('Capitals')} SendText "a" Exit }`);
});

test('keys wait until a splash screen has made way', async ({ player, programs }) => {
  await player.pass(`StartProcess "${await programs.exe('hazards')}" "secret splash" SendKeys "abc"`);
  // The splash screen reports none.
  await expect.poll(() => programs.reports('key').map(({ key }) => key)).toEqual([0x41, 0x42, 0x43]);
});
