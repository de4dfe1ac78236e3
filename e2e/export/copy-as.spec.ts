import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { middleOf } from '../../native-bridge/geometry';
import { runnerNamesOf } from '../../recorder/snapshot/runner-names';
import { snapshotOf } from '../../recorder/snapshot/testing/controls';
import { engineReady, expectAccessible, expectShown, fact, find, startClickMode } from '../app/spy';
import { editorOf } from '../script/editor';
import type { App, SeenWindow } from '../support';
import { descendants } from '../spy/fixtures';
import { describeWith, expect, linesOf, test } from './runners';
import { autohotkey } from './runners/autohotkey';

const point = ({ rect }: SeenWindow) => Object.values(middleOf(rect)).map(String);
const clipboardOf = (app: App) => () => app.electron.evaluate(({ clipboard }) => clipboard.readText());

const ASK_AUTOHOTKEY = `OnError((*) => ExitApp(1))
DetectHiddenWindows(true)
win := Integer(EnvGet("WINDOW"))
for name in StrSplit(EnvGet("NAMES"), "|") {
    found := ControlGetHwnd(name, win)
    FileAppend(found " " ControlGetClassNN(found) "\`n", "*", "UTF-8-RAW")
}`;

describeWith(autohotkey, () => {
  for (const name of ['traps', 'winforms', 'form', 'classes', 'notepad']) {
    test(`finds every control of ${name} by its ClassNN`, async ({
      programs,
      desktop,
      user,
      cli,
      fileFor,
      startFile,
    }) => {
      const { pid, main } = await programs.start(name);
      if (name === 'notepad') await user.press('ctrl+o');
      const { handle } = name === 'notepad' ? await desktop.window('Open') : main;
      const windows = JSON.parse((await cli(['tree', '--json', '--process', String(pid)])).stdout);
      const snapshot = snapshotOf(descendants(windows.find((each) => each.handle === handle)));
      const named = snapshot.controls.map((each) => ({ ...each, ...runnerNamesOf(snapshot, each)! }));
      const all = named.filter(({ classNN }) => classNN !== null);
      // Its number would be 2, and `Pane32` is another class.
      expect(named.filter((each) => !all.includes(each))).toMatchObject(
        name === 'classes' ? [{ className: 'Pane3' }] : [],
      );
      expect(all.length).toBeGreaterThan(4);

      writeFileSync(fileFor(autohotkey), ASK_AUTOHOTKEY);
      const env = { WINDOW: String(handle), NAMES: all.map(({ classNN }) => classNN).join('|') };
      const { stdout } = await (await startFile(autohotkey, env)).finished;
      expect(linesOf(stdout)).toEqual(all.map((each) => `${each.handle} ${each.className}${each.instance}`));
    });
  }
});

test('a picked control is copied as the command line prints it', async ({
  launchApp,
  folder,
  programs,
  user,
  cli,
}) => {
  const traps = await programs.start('traps');
  const box = await traps.control({ id: 301 });
  const userData = path.join(folder, 'user');
  const app = await launchApp({ userData });
  const { page } = app;
  const clipboard = clipboardOf(app);
  const preview = page.getByRole('group', { name: 'What is copied', exact: true });
  const click = async (name: string) =>
    user.click(await app.rectOf(page.getByRole('button', { name, exact: true })));
  const printed = async (target: string) => (await cli(['at', ...point(box), '--to', target])).stdout;
  await engineReady(page);
  await startClickMode(app, user);
  await user.click(box);
  await expectShown(page, box);

  await test.step('the details have the names that the runners know', async () => {
    for (const name of ['Edit4', '[CLASS:Edit; INSTANCE:4]']) {
      await click(name);
      await expect.poll(clipboard).toBe(name);
    }
  });

  await test.step('one click copies what is shown', async () => {
    await click('Copy as AutoHotkey v2');
    await expect.poll(clipboard).toContain('ControlFocus("Edit4", win)');
    expect(await preview.locator('pre').textContent()).toBe(await clipboard());
    expect(await printed('autohotkey')).toBe(await clipboard());
    await expectAccessible(page);
  });

  await test.step('a row, which the runner cannot reach, is not copied', async () => {
    const before = await clipboard();
    const { x, y } = (await traps.control({ id: 400 })).rect;
    await startClickMode(app, user);
    await user.click({ x: x + 15, y: y + 10 });
    await expect(preview).toContainText('AutoHotkey has no way to reach this part.');
    await expect(fact(page, 'ClassNN')).toHaveCount(0);
    await click('Copy as AutoHotkey v2');
    await expect(page.locator('.toast.error')).toContainText('Nothing was copied.');
    expect(await clipboard()).toBe(before);
  });

  await test.step('a hidden control has a ClassNN, and does not pass for its window', async () => {
    await page.getByRole('button', { name: /hidden/i }).click();
    await find(
      page,
      (await traps.controls()).find(({ text }) => text === 'On page two')!,
    );
    await expect(fact(page, 'ClassNN')).toHaveText(/^Button\d+$/);
    await expect(preview).toContainText('It is hidden');
  });

  await test.step('a window is waited for', async () => {
    await find(page, traps.main);
    await expect(preview.locator('pre')).toHaveText(/^[^\n]*WinWait\("Traps ahk_exe traps.exe"[^\n]*\n$/);
    await expect(fact(page, 'ClassNN')).toHaveCount(0);
  });

  await test.step('another runner is copied by keyboard, and remembered', async () => {
    await find(page, box);
    await page.getByRole('combobox', { name: 'Runner for the control' }).selectOption('my1login');
    await expect(preview).toContainText('SelectControl ControlEdit 0x12D');
    await user.press('ctrl+shift+i');
    await expect.poll(clipboard).toBe(await printed('my1login'));
    await expect(page.locator('.toast.error')).toHaveCount(0);
    await app.stop();
    const again = await launchApp({ userData });
    await expect(again.page.getByRole('button', { name: 'Copy Lines as My1Login' })).toBeVisible();
  });
});

test('lines of the script are copied by a key and from the menus', async ({
  launchApp,
  desktop,
  user,
  folder,
}) => {
  const file = path.join(folder, 'a.wws');
  const steps = [
    'SelectControl ControlEdit 0x65',
    'SendText "one"',
    '',
    'SendKeys "two"',
    'SelectPopup "Copy"',
  ];
  writeFileSync(file, ['StartProcess "form.exe"', 'WhenWindow "Order"', '{', ...steps, '}'].join('\n'));
  const app = await launchApp({ args: [file] });
  const { page } = app;
  const editor = editorOf(app, desktop);
  const clipboard = clipboardOf(app);
  const messages = page.getByRole('region', { name: 'Messages' });
  const preview = page.getByRole('group', { name: 'What is copied of the script' });
  await expect.poll(editor.text).toContain('Order');
  await editor.focus();

  await test.step("the caret's line comes with its window and its control", async () => {
    await user.press('ctrl+Home', 'Down', 'Down', 'Down', 'Down', 'ctrl+shift+e');
    await expect
      .poll(clipboard)
      .toMatch(/^.*WinWait\("Order ahk_exe form.exe".*\nControlSetText\("one", .*\n$/);
    await expect(messages).toContainText('Copied line 5 as AutoHotkey v2.');
  });

  await test.step('the tab follows the selection, which leaves out a line that it only reaches', async () => {
    await page.getByRole('tab', { name: 'Copy as' }).click();
    await editor.focus();
    await user.press('ctrl+Home', 'Down', 'Down', 'Down', 'Down', 'shift+Down', 'shift+Down', 'shift+Down');
    await page.getByRole('button', { name: 'Copy lines 5–7 as' }).click();
    await expect.poll(clipboard).toContain('SendText("two")');
    expect(await preview.locator('pre').textContent()).toBe(await clipboard());
    await expectAccessible(page);
  });

  await test.step('a blank line, and a step that the runner cannot do, leave the clipboard alone', async () => {
    const before = await clipboard();
    await editor.focus();
    await user.press('ctrl+End', 'Up', 'Up', 'Up', 'ctrl+shift+e');
    await expect(messages).toContainText('Nothing was copied: line 6');
    await user.press('ctrl+a', 'ctrl+shift+e');
    await expect(messages.getByRole('alert')).toContainText(/Nothing was copied.\s+Line 8: /);
    await expect(preview.getByRole('listitem')).toHaveText([/^Line 8: /]);
    expect(await clipboard()).toBe(before);
  });

  await test.step('a right click copies the line under it', async () => {
    await app.electron.evaluate(({ Menu }) => {
      const { popup } = Menu.prototype;
      Menu.prototype.popup = function (options) {
        globalThis.menuIsOpen = true;
        return popup.call(this, options);
      };
    });
    await user.press('ctrl+Home');
    await user.click(await app.rectOf(editor.pane.getByText('"one"')), { button: 'right' });
    await expect.poll(() => app.electron.evaluate(() => globalThis.menuIsOpen)).toBe(true);
    await user.press('Down', 'Down', 'Down', 'Down', 'Return');
    await expect.poll(clipboard).toMatch(/ControlSetText\("one", .*\n$/);
    await expect(messages.getByRole('alert')).toHaveCount(0);
  });

  await test.step('the menu chooses the runner', async () => {
    await user.press('ctrl+End', 'Up', 'Up');
    await editor.chooseInMenu('export.copyLines.my1login');
    await expect.poll(clipboard).toMatch(/^WaitProcess "form.exe"\n[^]*0x65\n +SendKeys "two"\n}\n$/);
    await expect(page.getByRole('combobox', { name: 'Runner for the lines' })).toHaveValue('my1login');
  });
});

test('at --to works on a snapshot, and fails for what the runner cannot reach', async ({ programs, cli }) => {
  const traps = await programs.start('traps');
  const [box, tabs] = [await traps.control({ id: 301 }), await traps.control({ id: 400 })];
  const live = await cli(['at', ...point(box), '--to', 'autohotkey']);
  expect(live).toEqual({ code: 0, stdout: expect.stringContaining('"Edit4"'), stderr: '' });
  expect(await cli(['snapshot', '--process', 'traps', '-o', 'a.snapshot'])).toMatchObject({ code: 0 });
  await traps.stop();

  const at = (...args: string[]) => cli(['at', '--from', 'a.snapshot', ...args]);
  expect(await at(...point(box), '--to', 'autohotkey')).toEqual(live);
  expect(JSON.parse((await at(...point(box), '--json')).stdout)).toEqual({
    window: expect.anything(),
    control: expect.anything(),
    script: expect.any(String),
    classNN: 'Edit4',
    autoIt: '[CLASS:Edit; INSTANCE:4]',
  });
  expect(await at(String(tabs.rect.x + 15), String(tabs.rect.y + 10), '--to', 'autohotkey')).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: AutoHotkey has no way to reach this part\. .*\n$/),
  });
  expect(await at(...point(box), '--to', 'autoit', '--json')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--to.*cannot be used with.*--json/),
  });
});
