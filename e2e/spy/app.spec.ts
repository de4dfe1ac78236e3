import { middleOf } from '../../native-bridge/geometry';
import { expect, sharedApp, sharedProgram, test, waitFor } from '../support';
import {
  chooseMenuItem,
  engineReady,
  expectAccessible,
  expectShown,
  fact,
  find,
  hex,
  isFramed,
  live,
  pickButton,
  row,
  rows,
  scriptText,
  searchBox,
  selectedRow,
  selectors,
  startClickMode,
} from '../app/spy';

const app = sharedApp();
const traps = sharedProgram('traps');

test.beforeEach(async () => {
  await engineReady(app().page);
  await searchBox(app().page).fill('');
});

test('a first start explains itself and opens the practice program', async ({
  desktop,
  programs: _programs,
}) => {
  const { page } = app();
  await expect(page.getByRole('heading', { name: 'Welcome to Casement' })).toBeVisible();
  await page.getByRole('button', { name: 'Open the practice program' }).click();
  await desktop.window(/^Sign in/);
  await expect(row(page, 'Sign in - Casement Practice')).toBeVisible();
});

test.describe('picking', () => {
  test('dragging the crosshair frames and describes what it passes, and picks where it ends', async ({
    user,
    desktop,
  }) => {
    const { page } = app();
    const [passed, wanted] = [await traps().control('Disabled'), await traps().control('Under the group')];
    expect(await isFramed(desktop, passed)).toBe(false);
    const start = middleOf(await app().rectOf(pickButton(page)));
    await user.move(start);
    await user.mouseDown();
    await user.move({ x: start.x + 10, y: start.y + 30 });
    await user.move(passed);
    await expectShown(page, passed);
    await expect.poll(() => isFramed(desktop, passed)).toBe(true);

    await user.move(wanted);
    await user.mouseUp();
    await expect(selectedRow(page)).toHaveText('Under the group Button 0x65 (101)');
    await expect(selectedRow(page)).toBeInViewport();
    await expect(selectors(page).first()).toContainText('ControlButton 0x65');
    await expect.poll(() => isFramed(desktop, passed)).toBe(false);
  });

  test("a drag picks a window that stays on top of Casement's, but none beneath it", async ({
    user,
    desktop,
    programs,
  }) => {
    const { page } = app();
    const over = await app().rectOf(page.getByRole('region', { name: 'Details' }));
    const beneath = await programs.start('titles', ['Beneath']);
    await desktop.move(beneath.main, { x: over.x, y: over.y });
    await user.drag(await app().rectOf(pickButton(page)), await beneath.control('OK'));
    await expect(page.getByText('No Wine window is there')).toBeVisible();

    await chooseMenuItem(app(), 'help.practice');
    await desktop.move(await desktop.window(/^Sign in/), { x: over.x, y: over.y });
    const password = await desktop.control(await desktop.window(/^Sign in/), { id: 0x3ea });
    await user.drag(await app().rectOf(pickButton(page)), password);
    await expect(pickButton(page)).toHaveAttribute('aria-pressed', 'false');
    await expectShown(page, password);
  });

  test('click mode takes one click, which the program never gets', async ({ user }) => {
    const [taken, next] = [await traps().control('Over the group'), await traps().control('R&&D')];
    await startClickMode(app(), user);
    await user.click(taken);
    await expect(selectedRow(app().page)).toContainText('Over the group');

    await user.click(next);
    await traps().reported('click', { text: 'R&&D' });
    expect(
      traps()
        .reports()
        .filter(({ id }) => id === taken.id),
    ).toEqual([]);
  });

  test('the hotkey picks while another program has the keyboard', async ({ user, desktop }) => {
    await user.click(await traps().control({ id: 301 }));
    await waitFor('the focus', async () => (await desktop.focus())?.id === 301);
    await user.move(await traps().control('On page one'));
    await user.press('ctrl+shift+F8');
    await expect(selectedRow(app().page)).toContainText('On page one');
  });

  test('Esc ends a drag, and letting go then picks nothing', async ({ user }) => {
    const { page } = app();
    const [before, passed] = [await traps().control('A label'), await traps().control('Radio over')];
    await find(page, before);
    await user.move(await app().rectOf(pickButton(page)));
    await user.mouseDown();
    await user.move(passed);
    await expectShown(page, passed);
    await user.press('Escape');
    await expectShown(page, before);
    await user.mouseUp();
    await user.click(await app().rectOf(page.getByRole('tab', { name: 'General' })));
    await expect(page.getByRole('tab', { name: 'General' })).toBeFocused();
    await expect(pickButton(page)).toHaveAttribute('aria-pressed', 'false');
    await expectShown(page, before);
  });

  test('Esc cancels click mode, and brings back the selection and the click', async ({ user, desktop }) => {
    const { page } = app();
    const [before, passed] = [await traps().control('A label'), await traps().control('Save As')];
    await find(page, before);
    await startClickMode(app(), user);
    await user.move(passed);
    await expectShown(page, passed);
    await user.press('Escape');
    await expect(pickButton(page)).toHaveAttribute('aria-pressed', 'false');
    await expectShown(page, before);
    await expect.poll(() => isFramed(desktop, passed)).toBe(false);
    await user.click(passed);
    await traps().reported('click', { text: 'Save As' });
  });
});

test.describe('the tree', () => {
  test('frames the selected row on screen until Esc', async ({ user, desktop }) => {
    const { page } = app();
    const control = await traps().control('First twin');
    await searchBox(page).fill('first twin');
    await user.click(await app().rectOf(row(page, 'First twin')));
    await expect.poll(() => isFramed(desktop, control)).toBe(true);
    await user.press('Escape');
    await expect.poll(() => isFramed(desktop, control)).toBe(false);
  });

  test('keeps selection and expansion while a program comes and goes', async ({ programs }) => {
    const { page } = app();
    await find(page, await traps().control('Check under'));
    const notepad = await programs.start('notepad');
    await expect(row(page, 'notepad.exe')).toContainText(String(notepad.pid));
    await notepad.stop();
    await expect(row(page, 'notepad.exe')).toHaveCount(0);
    await expect(selectedRow(page)).toContainText('Check under');
  });

  test('holds the rows in view still while others come and go above them', async ({ programs }) => {
    const { page } = app();
    const many = await programs.start('many');
    await find(page, await many.control({ id: 1000 }));
    await find(page, await traps().control({ id: 500 }));
    await expect(selectedRow(page)).toBeInViewport();
    const height = () => page.getByRole('tree').evaluate((tree) => tree.scrollHeight);
    const [place, low] = [await selectedRow(page).boundingBox(), await height()];

    const above = await programs.start('afx');
    await expect.poll(height).toBeGreaterThan(low);
    expect(await selectedRow(page).boundingBox()).toEqual(place);
    await above.stop();
    await expect.poll(height).toBe(low);
    expect(await selectedRow(page).boundingBox()).toEqual(place);
  });

  test('is searched and walked by keyboard', async () => {
    const { page } = app();
    await page.keyboard.press('Control+Shift+F');
    await page.keyboard.type('traps 0x19a');
    await expect(rows(page)).toHaveText([/traps\.exe/, /TrapsWindow/, /TabPage/, /On page one/]);
    await page.keyboard.press('Enter');
    await expect(fact(page, 'ID')).toHaveText('0x19A410');
    await page.keyboard.press('ArrowLeft');
    await expect(fact(page, 'Class')).toHaveText('TabPage');
    await page.keyboard.press('ArrowLeft');
    await expect(selectedRow(page)).toHaveAttribute('aria-expanded', 'false');
  });

  test('lists hidden controls only on request, and notices when they appear', async () => {
    const { page } = app();
    await searchBox(page).fill('button page two');
    await page.getByRole('button', { name: 'Search hidden windows too' }).click();
    await expect(row(page, 'On page two')).toHaveClass(/dimmed/);
    await traps().send('page');
    await expect(row(page, 'On page two')).not.toHaveClass(/dimmed/);
    await traps().send('page');
    await page.getByRole('button', { name: 'Show Hidden Windows' }).click();
    await expect(page.getByText('Nothing matches')).toBeVisible();
  });
});

test('the strip follows window, focus and pointer until it is frozen', async ({ user }) => {
  const { page } = app();
  const edit = await traps().control({ id: 301 });
  const at = middleOf(edit.rect);
  await user.click(at);
  await expect(live(page, 'In front')).toContainText('traps.exe');
  await expect(live(page, 'Focus')).toContainText('Edit0x12D');
  await expect(live(page, 'Pointer')).toContainText(`${at.x}, ${at.y}`);
  const { x, y } = traps().main.rect;
  await expect(live(page, 'Window')).toContainText(`${at.x - x}, ${at.y - y}`);

  const freeze = page.getByRole('button', { name: 'Freeze' });
  await user.press('ctrl+shift+F7');
  await expect(freeze).toHaveAttribute('aria-pressed', 'true');
  await user.click(await app().rectOf(searchBox(page)));
  await user.type('traps');
  await expect(searchBox(page)).toHaveValue('traps');
  await expect(live(page, 'Pointer')).toContainText(`${at.x}, ${at.y}`);

  await user.press('F7');
  const now = await user.pointer();
  await expect(live(page, 'Pointer')).toContainText(`${now.x}, ${now.y}`);
  await expect(live(page, 'In front')).toContainText('traps.exe');
});

test('details follow what is typed, copy with one click, and never hold a password', async ({ user }) => {
  const { page, electron } = app();
  const edit = await traps().control({ id: 301 });
  await find(page, edit);
  await user.click(edit);
  await user.type('typed');
  await expect(fact(page, 'Contents')).toHaveText('typed');
  await fact(page, 'Handle').getByRole('button').first().click();
  await expect.poll(() => electron.evaluate(({ clipboard }) => clipboard.readText())).toBe(hex(edit.handle));

  await find(page, await traps().control({ id: 300 }));
  await expect(fact(page, 'Contents')).toContainText('never read');
  expect(await page.content()).not.toContain('hunter2');
});

test('Insert writes the block once, and each insert is one undo step', async () => {
  const { page } = app();
  const empty = await scriptText(page);
  await find(page, await traps().control('Second twin'));
  await expect(selectors(page).first()).toContainText(/Second twin.*1 match/);
  await expect(selectors(page).filter({ hasText: '2 matches' }).first()).toContainText('0xC8');
  await selectors(page)
    .first()
    .getByRole('button', { name: /^Insert/ })
    .click();
  await expect
    .poll(() => scriptText(page))
    .toMatch(/WaitProcess "traps.exe"\s+WhenWindow .*Traps.*\s+\{[^}]*Second twin[^}]*\}/);
  const first = await scriptText(page);

  await find(page, await traps().control({ id: 301 }));
  await expect(selectors(page).first()).toContainText('0x12D');
  await page.keyboard.press('Control+I');
  await expect
    .poll(() => scriptText(page))
    .toMatch(/Second twin[^}]*SelectControl ControlEdit 0x12D[^}]*\}\s*$/);

  await page.keyboard.press('Control+z');
  await expect.poll(() => scriptText(page)).toBe(first);
  await page.keyboard.press('Control+z');
  await expect.poll(() => scriptText(page)).toBe(empty);
});

test('axe finds no problem in the panes or the settings, in either theme', async () => {
  const { page } = app();
  await find(page, await traps().control('Second twin'));
  await expect(selectors(page).first()).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Control+,');
  await page.getByLabel('Theme').selectOption('dark');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(30, 31, 34)');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expectAccessible(page);
});

test('hostile titles stay text in the page and in the script', async ({ programs }) => {
  const { page } = app();
  const titles = await programs.start('titles');
  await find(page, await titles.window(/^<img/));
  await expect(selectedRow(page)).toContainText(`<img src=x onerror="document.title='owned'">`);
  await expect(page.locator('img[src=x]')).toHaveCount(0);

  await find(page, await titles.window('a"b'));
  await selectors(page)
    .getByRole('button', { name: /^Insert WhenWindow/ })
    .click();
  await expect.poll(() => scriptText(page)).toContain('WhenWindow "a""b"');
  await titles.stop();
  await expect(page.getByText('These are its last details')).toBeVisible();
});

test('a hung program is marked, and everything else goes on', async ({ programs }) => {
  const { page } = app();
  const many = await programs.start('many');
  const edit = await many.control({ id: 1001 });
  await many.send('hang');
  await find(page, edit);
  await expect(fact(page, 'Contents')).toContainText('unreadable');
  await expect(row(page, 'Many controls')).toContainText('hung');
  await find(page, await traps().control('A label'));
  await expect(selectors(page).first()).toContainText('1 match');
});
