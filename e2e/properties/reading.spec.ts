import { fact, hex } from '../app/spy';
import { expect, test } from '../support';
import { whileEngineStalls } from '../support/engine';
import {
  action,
  chooseAction,
  clipboard,
  described,
  details,
  enter,
  expectError,
  field,
  ID,
  openTab,
  sharedInspector,
  tableRows,
  undo,
} from './inspector';

const { app, showcase, page, own, select, expectAccessible } = sharedInspector();

test.describe('styles', () => {
  test('are named for the class, and a box, a list and a number each change them', async () => {
    const before = await own(ID.save, 'style');
    await select(ID.save, 'Styles');
    await expect(field(page(), 'Style')).toContainText('WS_CHILD | WS_VISIBLE | WS_TABSTOP | BS_PUSHBUTTON');
    await field(page(), 'BS_FLAT').click();
    await expect.poll(() => own(ID.save, 'style')).toBe(before | 0x8000);
    await field(page(), 'BS_ type').selectOption('BS_AUTOCHECKBOX');
    await expect.poll(() => own(ID.save, 'style')).toBe(before | 0x8003);
    await enter(page(), 'Extended style in hex', '200');
    await expect.poll(() => own(ID.save, 'exStyle')).toBe(0x200);
    await expect(field(page(), 'WS_EX_CLIENTEDGE')).toBeChecked();
    await expectAccessible('#details-pane');

    for (let step = 0; step < 3; step++) await undo(page());
    await expect.poll(() => described(showcase(), ID.save)).toMatchObject({ style: before, exStyle: 0 });
    await expect(action(page(), 'Undo Window Change')).toBeDisabled();
  });

  test("include a list view's own", async () => {
    await select(ID.report, 'Styles');
    await expect(field(page(), 'LVS_EX_CHECKBOXES')).toBeChecked();
    await field(page(), 'LVS_EX_GRIDLINES').click();
    await expect.poll(() => own(ID.report, 'viewStyle')).toBe(0x5);
    await page().keyboard.press('Control+u');
    await expect.poll(() => own(ID.report, 'viewStyle')).toBe(0x4);
  });

  test('can be undone before a busy engine has answered', async ({ desktop }) => {
    const before = await own(ID.saveAs, 'style');
    await select(ID.saveAs, 'Styles');
    await expect(field(page(), 'BS_NOTIFY')).not.toBeChecked();
    await expect(action(page(), 'Undo Window Change')).toBeDisabled();
    await whileEngineStalls(desktop, async () => {
      await field(page(), 'BS_NOTIFY').click();
      await page().keyboard.press('Control+u');
    });
    await expect(page().getByText('Undid the change to BS_NOTIFY.')).toBeVisible();
    expect(await own(ID.saveAs, 'style')).toBe(before);
  });
});

test('a password box is not unmasked by a style or a message, nor shown for editing', async () => {
  const before = await own(ID.password, 'style');
  await select(ID.password, 'Styles');
  await expect(field(page(), 'ES_PASSWORD')).toBeDisabled();
  await enter(page(), 'Style in hex', (before & ~0x20).toString(16));
  await expectError(page(), 'ES_PASSWORD');
  await chooseAction(page(), 'Send a Message');
  await page().getByLabel('Message', { exact: true }).fill('0xCC');
  await page().getByRole('button', { name: 'Post' }).click();
  await expect(page().getByRole('dialog')).toContainText('no messages to a password box');
  await page().keyboard.press('Escape');
  await page().keyboard.press('F2');
  await expect(field(page(), 'Edit the window')).toContainText('never read or set');
  await page().keyboard.press('F2');
  expect(await own(ID.password, 'style')).toBe(before);
  expect(await page().content()).not.toContain('hunter2');
});

test('class and window data are what the program itself sees, and its properties can be edited', async () => {
  const panel = await described(showcase(), ID.panel);
  await select(ID.panel, 'Class');
  await expect(fact(page(), 'Class style')).toContainText('CS_HREDRAW | CS_DBLCLKS');
  await expect(fact(page(), 'Registered by')).toContainText('showcase.exe');
  await expect(fact(page(), 'Atom')).toHaveText(hex(panel.atom!));
  await expect(fact(page(), 'Instance')).toHaveText(hex(panel.instance!));
  await expect(fact(page(), 'Thread')).toHaveText(`${hex(panel.thread!)}${panel.thread}`);
  await expect(fact(page(), 'Class bytes')).toHaveText('4 bytes+0 0xBEEF');
  await expect(fact(page(), 'Window bytes')).toHaveText('8 bytes+0 0x0+4 0xCAFE');
  await expect(fact(page(), 'DPI')).toContainText('96');
  await select(ID.scroll, 'Class');
  await expect(fact(page(), 'Registered by')).toHaveText(/^0x[\dA-F]+user32\.dll$/);
  await expect(fact(page(), 'This control')).toHaveText('at 42 of 5 to 200, page 10');

  await select(ID.window, 'Class');
  await expect(fact(page(), 'User data')).toHaveText('0x1122334455667788');
  await expect(field(page(), 'Value of Answer')).toHaveValue('0x2A');
  await enter(page(), 'Value of Answer', '7');
  await field(page(), "New property's name").fill('Added');
  await enter(page(), "New property's value", '0x10');
  await expect.poll(() => described(showcase(), ID.window)).toMatchObject({ answer: 7, added: 16 });
  await field(page(), 'Remove Answer').click();
  await expect.poll(() => own(ID.window, 'answer')).toBe(0);
  for (let step = 0; step < 3; step++) await undo(page());
  await expect.poll(() => described(showcase(), ID.window)).toMatchObject({ answer: 42, added: 0 });
});

test.describe('items', () => {
  test('are listed for each kind of control', async () => {
    const two = ['0|Ada', '1|<b>Bo</b> selected'];
    const expected: [number, string[]][] = [
      [ID.list, two],
      [ID.toolbar, ['0|Open|701', '1|separator|', '2|Bold checked disabled|702']],
      [ID.combo, two],
      [ID.status, ['0|Ready', '1|painted by its program', '2|Line 12']],
      [ID.tabs, two],
      [ID.tree, ['0|Food expanded', '1|Fruit expanded', '2|Apple selected']],
      [ID.report, ['0|Ada checked|London', '1|<b>Bo</b> selected|Köln']],
    ];
    for (const [id, rows] of expected) {
      await select(id, 'Items');
      await expect.poll(() => tableRows(page(), 'Items')).toEqual(rows);
    }
    await expect(details(page()).getByRole('columnheader')).toHaveText(['#', 'Name', 'City']);
    await field(page(), 'Copy all items').click();
    await expect.poll(() => clipboard(app())).toBe('Ada\tLondon\n<b>Bo</b>\tKöln');
  });

  test('come a page at a time from a list of a million', async () => {
    await select(ID.virtual, 'Items');
    const next = details(page()).getByRole('button', { name: 'Next page' });
    await next.click();
    await expect.poll(async () => (await tableRows(page(), 'Items'))[0]).toBe('100|Row 100');
    await next.click({ modifiers: ['Shift'] });
    await expect.poll(async () => (await tableRows(page(), 'Items')).at(-1)).toBe('999999|Row 999999');
  });

  test("of Notepad's menu have the command that does what they say", async ({ programs, desktop }) => {
    const notepad = await programs.start('notepad');
    await select(notepad.main, 'Items');
    await expect(details(page()).getByRole('table', { name: 'Menu' })).toBeVisible();
    const command = (await tableRows(page(), 'Menu'))
      .find((line) => line.startsWith('E&xit'))!
      .split('|')[1]!;
    await chooseAction(page(), 'Send a Message');
    await page().getByLabel('Message', { exact: true }).fill('WM_COMMAND');
    await page().getByLabel('wParam').fill(command);
    await page().getByRole('button', { name: 'Post' }).click();
    await expect
      .poll(async () => (await desktop.windows()).some(({ pid }) => pid === notepad.pid))
      .toBe(false);
    await page().keyboard.press('Escape');
  });
});

test('the process is described, and its modules are followed, sorted and filtered', async () => {
  const { commandLine, instance } = await described(showcase(), ID.window);
  await select(ID.window, 'Process');
  await expect(fact(page(), 'Command line')).toHaveText(commandLine);
  await expect(fact(page(), 'Runs as')).toContainText('64-bit');
  await expect(fact(page(), 'Framework')).toContainText('Win32 controls');
  const column = async (index: number) =>
    (await tableRows(page(), 'Modules')).map((line) => line.split('|')[index]!);
  expect([(await column(0))[0], (await column(1))[0]]).toEqual(['showcase.exe', hex(instance!)]);
  await details(page()).getByRole('button', { name: 'Base', exact: true }).click();
  const shortened = await details(page())
    .locator('td .copyable.mono > span')
    .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length);
  expect(shortened).toBe(0);
  const bases = (await column(1)).map(Number);
  expect(bases).toEqual([...bases].sort((a, b) => a - b));
  await details(page()).getByRole('button', { name: 'Base', exact: true }).click();
  expect((await column(1)).map(Number)).toEqual(bases.reverse());

  await field(page(), 'Filter the modules').fill('WINMM');
  expect(await column(0)).toEqual([]);
  await showcase().send('load');
  await openTab(page(), 'General');
  await openTab(page(), 'Process');
  await field(page(), 'Filter the modules').fill('WINMM');
  await expect.poll(() => column(0)).toEqual(['winmm.dll']);
});
