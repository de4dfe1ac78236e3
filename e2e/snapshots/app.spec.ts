import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { middleOf } from '../../native-bridge/geometry';
import {
  chooseMenuItem,
  engineReady,
  expectAccessible,
  fact,
  inPicture,
  row,
  selectedRow,
  selectors,
} from '../app/spy';
import { test } from '../elements/linux';
import { whenPainted } from '../pictures/pixels';
import { dropFile, editorOf } from '../script/editor';
import { expect, type App } from '../support';

const banner = ({ page }: App) => page.getByRole('region', { name: 'Snapshot' });
const button = ({ page }: App, name: string) => page.getByRole('button', { name, exact: true });

test('a script is written from a saved window with no engine, and then runs on the real one', async ({
  cli,
  launchApp,
  programs,
  desktop,
  user,
  folder,
}) => {
  const winecfg = await programs.start('winecfg');
  const cancel = await winecfg.control('Cancel');
  await whenPainted(desktop, cancel.rect);
  expect(await cli(['snapshot', '--process', 'winecfg.exe', '-o', 'far away.json'])).toMatchObject({
    code: 0,
  });
  const file = path.join(folder, 'far away.json');
  // With no Wine on the path, no engine starts.
  const app = await launchApp({ args: [file], env: { CASEMENT_DESKTOP: 'wine', PATH: folder } });
  const { page } = app;
  const editor = editorOf(app, desktop);
  await expect(banner(app)).toContainText('far away.json');
  await expect(button(app, 'Pick')).toBeDisabled();
  await expect(selectedRow(page)).toContainText('Wine configuration');

  await user.click(
    await inPicture(
      app,
      JSON.parse(readFileSync(file, 'utf8')).windows[0].picture.rect,
      middleOf(cancel.rect),
    ),
  );
  await expect(selectedRow(page)).toContainText('Cancel');
  await expect(selectors(page).first()).toContainText('ControlButton 0x2');
  await selectors(page).first().getByRole('button', { name: 'Insert' }).click();
  await page.keyboard.press('Home');
  await expect(editor.pane.locator('.view-line', { has: page.locator('.match-count') })).toHaveText(
    /1.control.matches/,
  );
  await page.screenshot({ path: test.info().outputPath('saved.png') });
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'General' }).click();
  await expect(fact(page, 'Text')).toHaveText('Cancel');
  await expect(page.getByRole('group', { name: 'Actions' })).toHaveCount(0);

  const inserted = await editor.text();
  await editor.paste(inserted.replace(/\s*\}\s*$/, '\n'));
  await user.type('SelectControl add');
  await expect(editor.suggestions.first()).toContainText('Add application');

  writeFileSync(
    path.join(folder, 'cancel.wws'),
    inserted
      .replace('WhenWindow', 'BringToForeground\n$&')
      .replace(/\}\s*$/, 'SendKeys SPACE ExpectClosed\n}'),
  );
  expect(await cli(['run', 'cancel.wws'])).toMatchObject({ code: 0 });
  await winecfg.finished;

  writeFileSync(path.join(folder, 'cut.snapshot'), readFileSync(file).subarray(0, 5000));
  await dropFile(app, path.join(folder, 'cut.snapshot'));
  await expect(page.getByText(/cut\.snapshot is cut off/)).toBeVisible();
  await expect(banner(app)).toContainText('far away.json');
});

test('the hotkey keeps an open drop-down list, which is saved, opened and compared', async ({
  launchApp,
  session,
  start,
  desktop,
  user,
  folder,
}) => {
  const app = await launchApp({ env: session.env });
  const { page } = app;
  const editor = editorOf(app, desktop);
  await engineReady(page);
  const form = await start([
    'yad',
    '--form',
    '--title=Order',
    '--geometry=400x200+40+140',
    '--field=Name',
    '--field=Country:CB',
    'Ann',
    'Norway!Sweden',
  ]);
  await user.click(await form.element('combo box'));
  await form.element('menu item', 'Sweden');
  await user.press('ctrl+shift+F5');
  await expect(banner(app)).toContainText('Not saved');
  await user.press('Escape');
  await row(page, 'Sweden').first().click();
  await expect(selectors(page).first()).toContainText('ControlClass "menu item" "Sweden"');
  await expect(banner(app).getByRole('option')).toHaveCount(1);

  const file = path.join(folder, 'order.snapshot');
  await user.click(await app.rectOf(button(app, 'Save snapshot…')));
  await editor.answer('Save Snapshot', 'Return', file);
  await expect(banner(app)).toContainText('order.snapshot');
  await button(app, 'Back to live').click();
  await expect(row(page, 'Order')).toBeVisible();
  await expect(row(page, 'Sweden')).toHaveCount(0);

  await user.click(await form.element('text'));
  await user.press('End');
  await user.type('e');
  await dropFile(app, file);
  await button(app, 'Compare with live').click();
  const differences = page.getByRole('group', { name: 'Differences' });
  await expect(differences).toContainText(/"Name" box\s*contents "Ann"\s+"Anne"/);
  await expect(differences).toContainText(/removed\s*"Sweden" menu item/);
  await differences.getByRole('button', { name: '"Name" box' }).click();
  await expect(selectedRow(page)).toContainText('Name');
  await page.screenshot({ path: test.info().outputPath('differences.png') });
  await expectAccessible(page);

  // GTK's Open dialog loses typed keys while it is on an accessibility bus.
  await app.electron.evaluate(
    ({ dialog }, chosen) => void (dialog.showOpenDialog = async () => ({ filePaths: [chosen] })),
    file,
  );
  await chooseMenuItem(app, 'snapshot.compareFile');
  await expect(differences).toContainText('no differences');
  await button(app, 'Back to live').click();
  await chooseMenuItem(app, 'snapshot.open');
  await expect(banner(app)).toContainText('order.snapshot');
});

test('a pick has details and selectors though its window closes at once', async ({
  app,
  programs,
  desktop,
  user,
}) => {
  await engineReady(app.page);
  const diary = await programs.start('dialogs');
  await diary.send('open');
  const dialog = await diary.window('Reminder');
  await whenPainted(desktop, dialog.rect);
  await user.move(await desktop.control(dialog, 'OK'));
  // The page hears of the pick only when the dialog is gone.
  await app.window.evaluate(({ webContents }) => {
    const send = webContents.send.bind(webContents);
    webContents.send = (...args) =>
      args[1] === 'pickEnded' ? (globalThis.release = () => send(...args)) : send(...args);
  });
  await user.press('ctrl+shift+F8');
  await expect.poll(() => app.electron.evaluate(() => 'release' in globalThis)).toBe(true);
  await diary.send('close');
  await expect.poll(async () => (await desktop.windows()).map(({ text }) => text)).not.toContain('Reminder');
  await app.electron.evaluate(() => globalThis.release());
  await expect(app.page.getByText('It is gone.')).toBeVisible();
  await expect(fact(app.page, 'Text')).toHaveText('OK');
  await expect(selectors(app.page).first()).toContainText('ControlButton 0x2BD');
});
