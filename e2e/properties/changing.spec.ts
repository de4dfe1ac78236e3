import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chooseMenuItem, fact, hex, row, searchBox, selectedRow } from '../app/spy';
import { expect, test } from '../support';
import { whileEngineStalls } from '../support/engine';
import { askTool } from '../support/tools';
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

const { app, showcase, page, own, control, select, expectAccessible } = sharedInspector();

test.describe('actions', () => {
  test('hide, disable, move and rename a control, and each is undone', async ({ desktop }) => {
    const before = await control(ID.inner);
    await select(ID.inner, 'General');
    await action(page(), 'Edit Text, Place and Opacity').click();
    await expect(field(page(), 'X')).toHaveValue('10');
    await enter(page(), 'Text', 'Köln & 🍒');
    await enter(page(), 'X', '30');
    await field(page(), 'Width').press('Shift+ArrowUp');
    await field(page(), 'Width').press('ArrowUp');
    await enter(page(), 'Height', '-1');
    expect(
      await field(page(), 'Height').evaluate((input: HTMLInputElement) => input.validationMessage),
    ).toMatch(/from 0/);
    await action(page(), 'Enabled').click();
    await action(page(), 'Visible').click();
    const rect = { ...before.rect, x: before.rect.x + 20, width: 101 };
    await expect
      .poll(() => control(ID.inner))
      .toEqual({ ...before, text: 'Köln & 🍒', rect, enabled: false, visible: false });

    // The place comes back within the parent, wherever that has gone meanwhile.
    await desktop.move(showcase().main, { x: showcase().main.rect.x + 15 });
    await expect(async () => {
      await page().keyboard.press('Control+u');
      await expect(action(page(), 'Undo Window Change')).toBeDisabled({ timeout: 100 });
    }).toPass({ intervals: [0] });
    expect(await control(ID.inner)).toEqual({ ...before, rect: { ...before.rect, x: before.rect.x + 15 } });
    await page().keyboard.press('F2');
  });

  test('make a window topmost, translucent and minimized, as the X server and the program see it', async ({
    desktop,
  }) => {
    const onScreen = async () =>
      (await askTool(desktop, 'xdotool', 'search', '--onlyvisible', '--name', '^Showcase 12')) !== '';
    await select(ID.window, 'General');
    await action(page(), 'Topmost').click();
    await expect(action(page(), 'Topmost')).toHaveAttribute('aria-pressed', 'true');
    expect((await own(ID.window, 'exStyle')) & 0x8).toBe(0x8);
    await page().keyboard.press('F2');
    await field(page(), 'Opacity').fill('60');
    await expect.poll(() => own(ID.window, 'alpha')).toBe(153);
    await page().keyboard.press('F2');
    expect(await onScreen()).toBe(true);
    await chooseAction(page(), 'Minimized');
    await expect.poll(onScreen).toBe(false);

    for (let step = 0; step < 3; step++) await undo(page());
    await expect.poll(onScreen).toBe(true);
    await expect.poll(() => described(showcase(), ID.window)).toMatchObject({ alpha: 255, exStyle: 0x10100 });
  });

  test('activate a control, and send a message', async ({ desktop }) => {
    await select(ID.notes, 'General');
    await action(page(), 'Activate').click();
    await expect.poll(async () => (await desktop.focus())?.id).toBe(ID.notes);
    await select(ID.window, 'General');
    await chooseAction(page(), 'Send a Message');
    const send = async (message: string) => {
      await page().getByLabel('Message', { exact: true }).fill(message);
      await page().getByRole('button', { name: 'Send', exact: true }).click();
    };
    await page().getByLabel('wParam').fill('0x10');
    await page().getByLabel('lParam').fill('-6');
    await send('WM_APP+1');
    await expect(page().getByRole('dialog')).toContainText('It answered 0xA (10).');
    await showcase().reported('message', { wParam: 16, lParam: -6 });
    await send('0xC');
    await expect(page().getByRole('dialog')).toContainText('can only be posted');
    await page().keyboard.press('Escape');
  });
});

test('a hung window can still be read, refuses changes, and keeps its undo for later', async () => {
  await select(ID.list, 'Styles');
  await action(page(), 'Enabled').click();
  await expect.poll(async () => (await control(ID.list)).enabled).toBe(false);
  await showcase().send('hang');
  try {
    await openTab(page(), 'Items');
    await expect(details(page())).toContainText('The items cannot be read: its program does not answer.');
    await openTab(page(), 'Class');
    await expect(fact(page(), 'Window bytes')).toContainText('8 bytes');
    await openTab(page(), 'Process');
    await expect(fact(page(), 'Path')).toContainText('showcase.exe');
    await openTab(page(), 'Styles');
    await field(page(), 'WS_BORDER').click();
    await expectError(page(), 'does not answer');
    await undo(page());
    await expectError(page(), 'does not answer');
  } finally {
    await showcase().send('resume');
  }
  expect((await own(ID.list, 'style')) & 0x800000).toBe(0x800000);
  await openTab(page(), 'Items');
  await expect.poll(() => tableRows(page(), 'Items')).toHaveLength(2);
  await undo(page());
  await expect.poll(async () => (await control(ID.list)).enabled).toBe(true);
});

test('a window that is closed keeps its last styles, and its changes can no longer be undone', async ({
  programs,
}) => {
  const doomed = await programs.start('showcase', ['Doomed']);
  await select(doomed.main, 'Styles');
  await field(page(), 'WS_MAXIMIZEBOX').click();
  await expect(field(page(), 'WS_MAXIMIZEBOX')).not.toBeChecked();
  await action(page(), 'Close Window').click();
  await doomed.reported('exit');
  await expect(field(page(), 'WS_CAPTION')).toBeDisabled();
  await expect(action(page(), 'Visible')).toBeDisabled();
  for (const tab of ['Class', 'Items', 'Process']) {
    await openTab(page(), tab);
    await expect(details(page()).getByRole('tabpanel')).toContainText('Nothing is left to read');
  }
  await undo(page());
  await expect(page().getByText('Its window is gone, so WS_MAXIMIZEBOX cannot be put back.')).toBeVisible();
});

test('a process is told by its classes, and ended only after a question', async ({ programs }) => {
  const forms = await programs.start('winforms');
  await searchBox(page()).fill('winforms');
  await row(page(), 'winforms.exe').click();
  await openTab(page(), 'Process');
  await expect(fact(page(), 'Framework')).toContainText('Windows Forms');
  await expect(page().getByRole('tab', { name: 'Styles' })).toBeHidden();
  await forms.send('hang');
  await field(page(), 'End the process').click();
  await page().getByRole('button', { name: 'End it now' }).click();
  await forms.finished;
});

test('the pattern tester marks matches and groups, and outlives a runaway expression', async () => {
  const pattern = page().getByRole('textbox', { name: 'Pattern' });
  const matches = page().getByRole('listbox', { name: 'Matches' });
  await select(ID.window, 'General');
  await page().keyboard.press('Control+6');
  await expect(pattern).toBeFocused();
  await pattern.fill('(?<from>\\d+)-(\\d+)');
  await expect(matches.locator('mark')).toHaveText(['12', '-', '34']);
  await expect(matches.locator('.capture')).toHaveText(['from 12', '2 34']);

  await page().getByLabel('Try it on').selectOption('Controls');
  await pattern.fill('save');
  await expect(page().getByText('2 of 3 controls')).toBeVisible();
  await page().getByRole('button', { name: 'Regular expression' }).click();
  const problem = page().getByRole('tabpanel', { name: 'Patterns' }).getByRole('alert');
  await pattern.fill('(');
  await expect(problem).toContainText('not valid');
  await pattern.fill(`^${'((.*)*)*'.repeat(40)}!`);
  await expect(problem).toContainText('stopped after 1000 ms');
  await pattern.fill('^save as$');
  await expect(matches.locator('mark')).toHaveText(['Save As']);
  await matches.getByRole('option').first().click();
  await expect(selectedRow(page())).toContainText('Save &As');
  await expectAccessible('#bottom');
});

test.describe('the event log', () => {
  const log = () => page().getByRole('listbox', { name: 'Events' }).getByRole('option');
  const filter = () => page().getByLabel('Filter the events');
  const pause = () => page().getByRole('button', { name: 'Pause the log' }).click();
  const dot = () => page().getByTitle('Logging', { exact: true });
  async function open() {
    await page().getByRole('tab', { name: 'Events' }).click();
    await expect(dot()).toBeVisible();
  }
  async function logged() {
    await page().getByRole('button', { name: 'Copy the events' }).click();
    return (await clipboard(app())).split('\n').map((line) => line.split('\t'));
  }

  test('does not claim to listen before a busy engine does', async ({ desktop }) => {
    await whileEngineStalls(desktop, async () => {
      await page().keyboard.press('Control+5');
      await expect(page().getByText('Waiting for the engine')).toBeVisible();
      await expect(dot()).toBeHidden();
    });
    await expect(dot()).toBeVisible();
  });

  test("tells a window's life once and in order, and nothing while paused", async () => {
    await open();
    await filter().fill('extra');
    await showcase().send('open');
    await expect(log().filter({ hasText: 'foreground' })).toContainText('Extra <b>window</b>');
    await showcase().send('rename');
    await expect(log().filter({ hasText: 'renamed' }).first()).toBeVisible();
    await showcase().send('close');
    await filter().fill('extra -focus -foreground -hidden');
    const life = [
      ['created', 'Extra <b>window</b>'],
      ['shown', 'Extra <b>window</b>'],
      ['renamed', 'Extra renamed'],
      ['destroyed', 'Extra renamed'],
    ];
    const told = async () => (await logged()).map(([, type, , text]) => [type, text]);
    await expect.poll(told).toEqual(life);
    await expectAccessible('#bottom');

    await pause();
    await showcase().send('open');
    await showcase().send('close');
    await pause();
    await expect(dot()).toBeVisible();
    await filter().fill('');
    await showcase().send(`focus ${ID.password}`);
    const focused = ['focus', hex((await control(ID.password)).handle)];
    await expect.poll(async () => (await logged()).map((cells) => cells.slice(1, 3))).toContainEqual(focused);
    await filter().fill('extra -focus -foreground -hidden');
    await expect.poll(told).toEqual(life);
    await page().getByRole('button', { name: 'created' }).click();
    await expect(log()).toHaveCount(3);
    await page().getByRole('button', { name: 'created' }).click();
  });

  test('keeps the last 2,000 of a flood', async ({ programs }) => {
    await open();
    await filter().fill('');
    await programs.start('churn', ['1']);
    await expect(page().getByText(/^2,000 events, [\d,]+ dropped$/)).toBeVisible({ timeout: 60_000 });
    await pause();
  });
});

test('a subtree is copied and saved as the command line prints it', async ({ cli, folder, user }) => {
  await select(ID.panel, 'General');
  await user.click(await app().rectOf(selectedRow(page())), { button: 'right' });
  await page().getByRole('menuitem', { name: 'Copy Subtree as Text' }).click();
  const [panel, inner] = [await control(ID.panel), await control(ID.inner)];
  await expect
    .poll(() => clipboard(app()))
    .toMatch(
      new RegExp(`^${hex(panel.handle)}  BytesPanel .*\\n  ${hex(inner.handle)}  Button  "Inner" .*\\n$`),
    );

  await select(ID.window, 'General');
  const file = path.join(folder, 'tree.json');
  await app().electron.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, file);
  await chooseMenuItem(app(), 'subtree.save');
  await expect(page().getByText(/^Saved \d+ rows/)).toBeVisible();
  const saved = readFileSync(file, 'utf8');
  expect(saved).not.toContain('hunter2');
  expect(saved).toBe((await cli(['tree', '--title', '^Showcase 12', '--json'])).stdout);
});
