import { readFileSync } from 'node:fs';
import path from 'node:path';
import { middleOf } from '../../native-bridge/geometry';
import type { Point, Rect } from '../../native-bridge/desktop/model';
import {
  engineReady,
  expectShown,
  fact,
  find,
  inPicture,
  scriptText,
  selectors,
  startClickMode,
} from '../app/spy';
import { expect, sharedApp, test, waitFor, type SeenWindow } from '../support';
import { bundleConversions } from './bundle';
import { convertAll } from './conversions';
import { coloursIn, expectSamePixels, inPng, onScreen, whenPainted } from './pixels';

const app = sharedApp();
test.beforeEach(() => engineReady(app().page));

const tab = (name: string) => app().page.getByRole('tab', { name, exact: true });
const button = (name: string) => app().page.getByRole('button', { name, exact: true });
const picture = () => app().page.getByRole('application', { name: 'Picture of the window' });
const magnifier = () => app().page.getByRole('region', { name: 'Magnifier' });

async function select(window: SeenWindow) {
  if (await tab('General').isVisible()) await tab('General').click();
  await find(app().page, window);
}

test('a control is picked from the picture of a dialog that has closed', async ({
  programs,
  desktop,
  user,
}) => {
  const { page } = app();
  const diary = await programs.start('dialogs');
  await diary.send('open');
  // Asked again each time, as a new window's place is wrong until the window manager has framed it.
  const [dialog, ok] = await waitFor('the dialog to be painted', async () => {
    const window = await diary.window('Reminder');
    const control = await desktop.control(window, 'OK');
    return coloursIn(onScreen(desktop, control.rect)).length > 2 && ([window, control] as const);
  });
  await startClickMode(app(), user);
  await user.click({ x: ok.rect.x + 150, y: ok.rect.y + 40 });
  await expectShown(page, dialog);
  await expect(selectors(page)).toHaveCount(1);
  // The engine answers in turn, so after this it has taken the pick's picture.
  await page.evaluate('window.casement.call("details", [0])');
  await diary.send('close');
  await expect(page.getByText('It is gone.')).toBeVisible();

  await tab('Picture').click();
  const place = await inPicture(app(), dialog.rect, middleOf(ok.rect));
  await user.move(place);
  await expect(magnifier()).toContainText('"OK" button · Button · 0x2BD');
  await user.click(place);
  await expect(selectors(page).first()).toContainText('ControlButton 0x2BD');
  await selectors(page).first().getByRole('button', { name: 'Insert' }).click();
  await expect
    .poll(() => scriptText(page))
    .toMatch(/WhenWindow "Reminder"\s*\{\s*SelectControl ControlButton 0x2BD/);
  await page.keyboard.press('Control+I');
  await expect.poll(async () => (await scriptText(page)).match(/0x2BD/g)).toHaveLength(2);
  await tab('General').click();
  await expectShown(page, ok);

  // It is still there after another window has been looked at, and after its program has ended.
  await find(page, diary.main);
  await tab('Picture').click();
  const taken = page.getByRole('combobox', { name: 'Pictures taken' });
  await expect(taken.getByRole('option')).toHaveCount(2);
  await diary.stop();
  await taken.selectOption({ index: 1 });
  await expect(selectors(page).first()).toContainText('WhenWindow "Reminder"');
  await picture().focus();
  await page.keyboard.press('PageDown');
  await page.keyboard.press('Enter');
  await expect(selectors(page).first()).toContainText('ControlButton 0x2BD');
});

test('the magnifier names colours, and Copy and Save give the pixels', async ({
  programs,
  desktop,
  user,
  folder,
}) => {
  const { page, electron } = app();
  const traps = await programs.start('traps');
  const target = await traps.control('R&&D');
  const pixels = await whenPainted(desktop, target.rect);
  const colourAt = (point: Point) => {
    const pixel: Rect = { ...point, width: 1, height: 1 };
    return `#${coloursIn(onScreen(desktop, pixel))[0]!.toUpperCase()}`;
  };
  await select(traps.main);
  await tab('Picture').click();
  await user.click(await inPicture(app(), traps.main.rect, middleOf(target.rect)));
  await expect(selectors(page).first()).toContainText('R&');

  await page.keyboard.press('ArrowUp');
  const [x, y] = (await magnifier().getByRole('group', { name: 'Position' }).innerText()).match(/\d+/g)!;
  const colour = magnifier().getByRole('group', { name: 'Colour' });
  await expect(colour).toContainText(colourAt({ x: traps.main.rect.x + +x!, y: traps.main.rect.y + +y! }));
  const titleBar = { x: traps.main.rect.x + 120, y: traps.main.rect.y + 8 };
  await user.move(titleBar);
  await expect(magnifier()).toContainText(`On screen${titleBar.x}, ${titleBar.y}`);
  await expect(colour).toContainText(colourAt(titleBar));

  await button('Only the selected control').click();
  await button('Copy the picture').click();
  await expect(page.getByText('Copied the picture.')).toBeVisible();
  const copied = await electron.evaluate(async ({ clipboard }) => {
    const older = clipboard as { readImage?(): { toPNG(): Buffer } };
    if (older.readImage) return older.readImage().toPNG().toString('base64');
    const file = await (await clipboard.read())[0]!.getType('image/png');
    return Buffer.from(await file.arrayBuffer()).toString('base64');
  });
  expectSamePixels(inPng(copied), pixels);
  const filePath = path.join(folder, 'saved.png');
  await electron.evaluate(
    ({ dialog }, answer) => {
      dialog.showSaveDialog = () => Promise.resolve(answer);
    },
    { canceled: false, filePath },
  );
  await button('Save the picture').click();
  await expect(page.getByText(`Saved ${filePath}`)).toBeVisible();
  expectSamePixels(inPng(readFileSync(filePath)), pixels);
  await button('Only the selected control').click();
});

test('a module opens from its process, and an address resolves to a symbol', async ({ programs }) => {
  const { page } = app();
  const diary = await programs.start('dialogs');
  await select(diary.main);
  await tab('Process').click();
  await page
    .getByRole('table', { name: 'Modules' })
    .getByRole('button', { name: /^user32\.dll/i })
    .first()
    .click();
  const dialog = page.getByRole('dialog');
  await expect(fact(page, 'Format')).toHaveText('PE, 64 bits, x86-64');
  await expect(fact(page, 'Type')).toHaveText('shared library');
  await tab('Sections').click();
  await expect(dialog.getByRole('row').filter({ hasText: '.text' })).toContainText('r-x');

  await tab('Exports').click();
  await dialog.getByRole('searchbox').fill('dialogboxparamw');
  await expect(dialog.getByRole('row')).toHaveCount(2);
  const address = BigInt(await dialog.getByRole('cell').first().innerText());
  const lookUp = dialog.getByRole('textbox', { name: 'Address to look up' });
  const found = dialog.getByRole('status', { name: 'What is at the address' });
  await lookUp.fill((address + 5n).toString(16));
  await expect(found).toHaveText(/^user32\.dll!DialogBoxParamW\+0x5in \.text$/i);
  await lookUp.fill('10');
  await expect(found).toHaveText('No module of this process is there.');
  await lookUp.fill('0x140001000');
  await found.getByRole('button', { name: 'Open' }).click();
  await expect(dialog.getByRole('heading')).toHaveText('dialogs.exe');
  await expect(fact(page, 'Loaded as')).toHaveText('the main executable');
  await diary.stop();
  await tab('Imports').click();
  await expect(dialog).toContainText('Its process has ended.');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
});

test('pixel conversions give the same bytes in Electron', async ({ folder }) => {
  const file = await bundleConversions(path.join(folder, 'conversions.cjs'));
  const hashes = await app().electron.evaluate(
    (_electron, bundle) => process.getBuiltinModule('module').createRequire(bundle)(bundle).convertAll(),
    file,
  );
  expect(hashes).toEqual(convertAll());
});
