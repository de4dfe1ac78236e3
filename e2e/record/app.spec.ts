import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { engineReady } from '../app/spy';
import { editorOf } from '../script/editor';
import { filesHolding, runPage } from '../run/page';
import { expect, test, waitFor, type App, type TestDesktop } from '../support';
import { TASK_PASSWORD } from './tasks';
import { personAt } from './tasks/person';

function recorderOf(app: App, desktop: TestDesktop) {
  const { page } = app;
  const banner = page.getByRole('group', { name: 'Recording' });
  const editor = editorOf(app, desktop);
  return {
    ...runPage(app),
    banner,
    editor,
    person: personAt(desktop),
    indicator: () => waitFor('the indicator', () => app.electron.windows().find((one) => one !== page)),
    async record(program: string) {
      await engineReady(page);
      await desktop.user.click(await app.rectOf(page.getByRole('button', { name: 'Record', exact: true })));
      await page.getByRole('option', { name: program }).click();
      await expect(banner).toContainText(program);
      await expect.poll(editor.titleInFront).toMatch(/Ledger/);
    },
    /** The lines inside the blocks, without comments. */
    steps: async () => (await editor.text()).match(/(?<=^ {4}).*?(?= \/\/|$)/gm) ?? [],
  };
}

async function onIndicator(app: App, indicator: Page, name: string) {
  const box = (await indicator.getByRole('button', { name }).boundingBox())!;
  const origin = await (await app.electron.browserWindow(indicator)).evaluate((own) => own.getBounds());
  return { ...box, x: origin.x + box.x, y: origin.y + box.y };
}

test('a sign-in is recorded and runs, and no file holds the password', async ({ app, desktop, programs }) => {
  const { page, button, banner, dialog, editor, person, indicator, addBookmark, showTab, log } = recorderOf(
    app,
    desktop,
  );
  await engineReady(page);
  await button('Record').click();
  await dialog.getByRole('button', { name: 'Record the practice program' }).click();
  await expect(banner).toContainText('casement-practice.exe');
  await person.sees(/^Sign in/);
  await person.type(`ann\t${TASK_PASSWORD}`);
  await person.clickOn('&Remember me');
  await expect((await indicator()).getByRole('status')).toContainText('4 steps');
  await expect(page.locator('.script-editor')).toContainText('SetChecked On');
  await desktop.screenshot(test.info().outputPath('recording.png'));
  expect(filesHolding(app.userData, 'bmPassword')).toEqual([path.join(app.userData, 'recovery.json')]);
  await person.clickOn('&Sign in');
  await person.sees(/^Welcome/);
  await person.clickOn('OK');

  await expect(page.getByText('casement-practice.exe has exited. Recorded 6 steps.')).toBeVisible();
  await expect.poll(() => app.electron.windows().length).toBe(1);
  await page.keyboard.press('Control+Shift+A');
  await dialog.getByRole('group', { name: 'ann' }).getByRole('button', { name: 'Replace' }).click();
  await expect.poll(editor.text).toMatch(/SendText bmUsername.*SendText bmPassword/s);
  expect(filesHolding(app.userData, TASK_PASSWORD)).toEqual([]);
  expect(app.log()).not.toContain(TASK_PASSWORD);

  await addBookmark({ Title: 'Practice', 'User name': 'bo', Password: 'another' });
  await button('Run').click();
  await expect(dialog).toContainText('give the bookmark Practice (bo) to casement-practice.exe');
  await dialog.getByRole('button', { name: 'Use it', exact: true }).click();
  await programs.reported('signed-in', { user: 'bo', password: 'another', remember: true });
  await expect(log).toContainText('The run finished.');

  await showTab('Bookmarks');
  await page.getByRole('listitem', { name: 'Practice' }).getByRole('button', { name: 'Edit' }).click();
  await expect(dialog).toContainText('casement-practice');
  await dialog.getByRole('button', { name: 'Ask again' }).click();
  await expect(dialog).not.toContainText('Allowed for');
});

test('hotkeys start, pause, undo and stop it, and are not recorded', async ({ app, desktop, programs }) => {
  const { page, banner, editor, person, steps } = recorderOf(app, desktop);
  await engineReady(page);
  const ledger = await programs.start('ledger');
  await person.sees(/Ledger/);
  await person.press('ctrl+shift+F9');
  await expect(banner).toContainText('Recording · 0 steps · ledger.exe');
  await person.type('kept');
  await person.clickOn('Express');
  await expect(banner).toContainText('2 steps');
  await person.press('ctrl+shift+F11');
  await expect(banner).toContainText('1 step ');
  await person.press('ctrl+shift+F10');
  await expect(banner).toContainText('Paused');
  await person.clickOn('By courier');
  await ledger.reported('click', { text: 'By courier' });
  await person.press('ctrl+shift+F10');
  await expect(banner).toContainText('Recording');
  await person.click(await person.beside('Reference'));
  await person.type('r-7');
  await person.press('ctrl+shift+F12');
  await expect(banner).toBeHidden();
  expect(await steps()).toEqual([
    'SelectControl ControlEdit ControlName "Customer"',
    'SendText "kept"',
    'SelectControl ControlEdit ControlName "Reference"',
    'SendText "r-7"',
  ]);

  await editor.focus();
  await desktop.user.press('ctrl+z');
  await expect.poll(editor.text).toBe('');
});

test('the indicator adds an Expect and a secret, at the caret', async ({ app, desktop, programs, user }) => {
  const { page, banner, editor, person, indicator, record, steps } = recorderOf(app, desktop);
  await programs.start('ledger');
  await editor.paste('WaitProcess "ledger.exe"\nWhenWindow "Ledger"\n{\n    Wait 1\n    Wait 2\n}\n');
  await user.press('ctrl+Home', 'ctrl+g');
  await page.keyboard.type('4\n');
  await expect(page.locator('.active-line-number')).toHaveText('4');
  await page.keyboard.press('End');
  await record('ledger.exe');
  const bar = await indicator();
  await person.sees(/Ledger/);
  await person.type('Ann\thush-4711');
  await expect.poll(editor.text).toContain('hush-4711');

  for (const [name, label] of [
    ['Mark a Field as Secret', 'Reference'],
    ['Expect a Text', 'Customer'],
  ]) {
    await user.click(await onIndicator(app, bar, name));
    await expect(bar.getByRole('status')).toContainText('Esc cancels');
    await user.click(await person.beside(label));
    await expect(bar.getByRole('status')).toContainText('Recording');
  }
  await user.click(await onIndicator(app, bar, 'Stop'));
  await expect(banner).toBeHidden();
  expect(await steps()).toEqual([
    'Wait 1',
    'SelectControl ControlEdit ControlName "Customer"',
    'SendText "Ann"',
    'SendKeys TAB',
    'SelectControl ControlEdit ControlName "Reference"',
    'SendText bmPassword',
    'SelectControl ControlEdit ControlName "Customer"',
    'Expect "Ann"',
    'Wait 2',
  ]);
  expect(filesHolding(app.userData, 'hush-4711')).toEqual([]);
  await expect(page.locator('.script-editor')).toContainText('Expect');
});

test('a program that cannot start is named, and an empty recording changes nothing', async ({
  app,
  desktop,
}) => {
  const { page, button, banner, dialog, editor } = recorderOf(app, desktop);
  await engineReady(page);
  await button('Record').click();
  await dialog.getByLabel('Program', { exact: true }).fill('absent.exe');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText(
    'Could not start "absent.exe": there is no such program.',
  );
  await desktop.screenshot(test.info().outputPath('dialog.png'));
  await dialog.getByLabel('Program', { exact: true }).fill('notepad.exe');
  await page.keyboard.press('Enter');
  await expect(banner).toContainText('notepad.exe');
  await button('Stop').click();
  await expect(page.getByText('Nothing was recorded.')).toBeVisible();
  expect(await editor.text()).toBe('');
});

test('no step is lost when the target hangs, or the engine, page or app is killed', async ({
  launchApp,
  desktop,
  programs,
  folder,
}) => {
  const app = await launchApp({ userData: folder });
  const { page, button, banner, editor, person, record } = recorderOf(app, desktop);
  const ledger = await programs.start('ledger');
  const journal = () => readFileSync(path.join(folder, 'recovery.json'), 'utf8');
  async function recordTyping(text: string) {
    await record('ledger.exe');
    await person.sees(/Ledger/);
    await person.type(text);
    await expect(banner).toContainText('1 step ');
    await expect.poll(editor.text).toContain(text);
  }

  await recordTyping('one');
  await ledger.send('hang');
  await desktop.user.type('x');
  await button('Stop').click();
  await expect(page.getByText(/^Recorded \d/)).toBeVisible();
  await ledger.send('resume');

  await recordTyping('two');
  await desktop.terminate(
    (await desktop.processes()).find(({ name }) => name === 'casement-engine.exe')!.pid,
  );
  await expect(page.getByText('The recording ended with the engine.')).toBeVisible();
  await expect.poll(() => app.electron.windows().length).toBe(1);
  expect(await editor.text()).toMatch(/one.*two/s);

  await recordTyping('three');
  process.kill(await app.window.evaluate((own) => own.webContents.getOSProcessId()), 'SIGKILL');
  const windowCount = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length);
  await expect.poll(windowCount).toBe(1);
  expect(journal()).toContain('three');
  await app.stop();

  const second = await launchApp({ userData: folder });
  const again = recorderOf(second, desktop);
  await again.record('ledger.exe');
  await again.person.clickOn('Express');
  await expect(again.banner).toContainText('1 step ');
  await second.stop();
  const third = editorOf(await launchApp({ userData: folder }), desktop);
  await expect(third.notice).toContainText('recovered');
  expect(await third.text()).toMatch(/(?=.*one)(?=.*two)(?=.*three)(?=.*SetChecked On)/s);
});

test('the banner and the indicator say what could not be recorded', async ({ app, desktop, programs }) => {
  const { banner, editor, indicator, person, record } = recorderOf(app, desktop);
  await programs.start('ledger');
  await record('ledger.exe');
  await desktop.user.move(await person.find('Save'));
  await desktop.user.mouseDown('middle');
  await desktop.user.move(await person.find('Express'));
  await desktop.user.mouseUp('middle');
  await expect(banner).toContainText('A drag with the middle button');
  const status = (await indicator()).getByRole('status');
  await expect(status.getByTitle('A drag with')).toHaveText('1 warning');
  expect(await status.evaluate((span) => span.scrollWidth - span.clientWidth)).toBe(0);
  await expect.poll(editor.text).toContain('Fail "A drag with');
  await desktop.screenshot(test.info().outputPath('flaw.png'));
});
