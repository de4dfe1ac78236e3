import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support';
import { dropFile, editorOf } from './editor';

const QUESTION = 'Casement';
const DONT_SAVE = 'alt+n';

function write(folder: string, name: string, content: string | Buffer) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

test('a script is opened, edited and saved, and no text is dropped unasked', async ({
  launchApp,
  desktop,
  user,
  folder,
  programs,
}) => {
  const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const first = write(folder, 'sign in é.wws', utf16('StartProcess "notepad.exe"\r\n'));
  const second = write(folder, 'second.wws', 'Wait 2\n');
  const app = await launchApp({ args: [first] });
  const editor = editorOf(app, desktop);

  await test.step('the command line opens it', async () => {
    await expect(editor.pane.getByRole('heading')).toHaveText('sign in é.wws');
    await expect(editor.pane.locator('.view-line').first()).toContainText('notepad.exe');
  });

  await test.step('Save keeps its encoding and line ends', async () => {
    await editor.focus();
    await user.type('// 1');
    await expect(editor.pane.getByRole('img', { name: 'Unsaved changes' })).toBeVisible();
    await expect.poll(editor.titleInFront).toBe('*sign in é.wws - Casement');
    await user.press('ctrl+s');
    await expect.poll(editor.titleInFront).toBe('sign in é.wws - Casement');
    expect(readFileSync(first)).toEqual(utf16('StartProcess "notepad.exe"\r\n// 1'));
  });

  await test.step('opening did not run it', async () => {
    expect((await desktop.windows()).filter(({ className }) => className === 'Notepad')).toEqual([]);
  });

  await test.step('New asks, and Cancel keeps the text', async () => {
    await user.type('2');
    await user.press('ctrl+n');
    await editor.answer(QUESTION, 'Escape');
    expect(await editor.text()).toContain('// 12');
  });

  await test.step('Open asks, and Undo does not bring the last script into the new one', async () => {
    await editor.focus();
    await user.press('ctrl+o');
    await editor.answer('Open Script', 'Return', second);
    await editor.answer(QUESTION, DONT_SAVE);
    await expect.poll(editor.text).toBe('Wait 2\n');
    await editor.focus();
    await user.press('ctrl+z', 'Return');
    await expect.poll(editor.text).toBe('Wait 2\n\n');
  });

  await test.step('Save As adds the extension', async () => {
    mkdirSync(path.join(folder, 'sub'));
    await user.press('ctrl+shift+s');
    await editor.answer('Save Script As', 'Return', path.join(folder, 'sub/third'));
    await expect.poll(editor.titleInFront).toBe('third.wws - Casement');
    expect(readFileSync(path.join(folder, 'sub/third.wws'), 'utf8')).toBe('Wait 2\n\n');
  });

  await test.step('a change on disk is noticed; Reload takes it, and can be undone', async () => {
    write(folder, 'sub/third.wws', 'Wait 3\n');
    await expect(editor.notice).toContainText('Another program has changed third.wws');
    await user.click(await app.rectOf(editor.notice.getByRole('button', { name: 'Reload' })));
    await expect(editor.pane.locator('.view-line').first()).toHaveText('Wait 3');
    await user.press('ctrl+z');
    await expect.poll(editor.text).toBe('Wait 2\n\n');
  });

  await test.step('a file that vanishes is noticed, and a failed save says why and keeps the text', async () => {
    rmSync(path.join(folder, 'sub'), { recursive: true });
    await expect(editor.notice).toContainText('moved or deleted');
    await user.press('ctrl+s');
    await expect(editor.notice.last()).toContainText(/Cannot save .*third\.wws: no such file or folder/);
    mkdirSync(path.join(folder, 'sub'));
    await user.press('ctrl+s');
    await expect(editor.notice).toHaveCount(0);
    expect(readFileSync(path.join(folder, 'sub/third.wws'), 'utf8')).toBe('Wait 2\n\n');
  });

  await test.step('the menu opens a recent file', async () => {
    await editor.chooseInMenu('file.recent.2');
    await expect(editor.pane.getByRole('heading')).toHaveText('sign in é.wws');
  });

  await test.step('the page cannot name a path', async () => {
    const other = write(folder, 'other.txt', 'Exit');
    for (const command of ['openRecent', 'openDropped']) {
      const reply = await app.page.evaluate(
        ([name, file]) => window.casement.call(name, [file]),
        [command, other],
      );
      expect(reply.ok, command).toBe(false);
    }
  });

  await test.step('a dropped file opens, and one that is no text is refused', async () => {
    await dropFile(app, second);
    await expect(editor.pane.getByRole('heading')).toHaveText('second.wws');
    await dropFile(app, await programs.exe('titles'));
    await expect(editor.notice).toContainText('titles.exe');
    expect(await editor.text()).toBe('Wait 2\n');
  });

  await test.step('a second start hands its file over', async () => {
    await app.startAgain([path.join(folder, 'other.txt')]);
    await expect(editor.pane.getByRole('heading')).toHaveText('other.txt');
  });
});

test('unsaved text outlasts a crash of the page and of the app, and closing asks', async ({
  launchApp,
  desktop,
  user,
  folder,
}) => {
  const file = write(folder, 'work.wws', 'Wait 1\r\n');
  const userData = path.join(folder, 'data');
  const recoveryFile = path.join(userData, 'recovery.json');
  const crashing = await launchApp({ args: [file], userData });
  const before = editorOf(crashing, desktop);
  await expect(before.pane.getByRole('heading')).toHaveText('work.wws');
  await before.focus();
  await user.type('// kept');
  await expect.poll(before.text).toBe('Wait 1\n// kept');

  // Playwright cannot follow a page through a crash, so the new one is read through the main process.
  const shownText = () =>
    crashing.electron.evaluate(({ BrowserWindow }) => {
      const page = BrowserWindow.getAllWindows()[0].webContents;
      if (page.isCrashed() || page.isLoading()) return '';
      return page.executeJavaScript(`document.querySelector('.view-lines')?.textContent ?? ''`);
    });
  await crashing.electron.evaluate(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    process.kill(page.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => page.once('did-finish-load', resolve));
  });
  await expect.poll(shownText).toContain('kept');
  expect(JSON.parse(readFileSync(recoveryFile, 'utf8'))).toMatchObject({ version: 1 });
  await crashing.stop();

  const app = await launchApp({ userData });
  const editor = editorOf(app, desktop);
  await expect(editor.notice).toContainText('recovered');
  await expect(editor.pane.locator('.view-lines')).toContainText('kept');
  expect(readFileSync(file, 'utf8')).toBe('Wait 1\r\n');

  const child = app.electron.process();
  await editor.focus();
  await user.press('alt+F4');
  await editor.answer(QUESTION, 'Escape');
  await editor.focus();
  await user.press('alt+F4');
  await editor.answer(QUESTION, 'Return');
  await expect.poll(() => child.exitCode).toBe(0);
  expect(readFileSync(file, 'utf8')).toBe('Wait 1\r\n// kept');
  expect(existsSync(recoveryFile)).toBe(false);
});
