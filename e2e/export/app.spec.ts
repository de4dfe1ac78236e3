import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { editorOf } from '../script/editor';
import { expect, test } from '../support';

const SCRIPT = 'WaitProcess "ledger.exe"\nSendKeys "Don’t" bmPassword\n';

test('the preview follows the script, and is copied and saved', async ({
  launchApp,
  desktop,
  user,
  folder,
}) => {
  const file = path.join(folder, 'sign in.wws');
  writeFileSync(file, SCRIPT);
  const app = await launchApp({ args: [file] });
  const editor = editorOf(app, desktop);
  const pane = app.page.getByRole('region', { name: 'Export' });
  const code = pane.locator('.view-lines');
  const notes = pane.getByRole('list', { name: 'Export notes' }).getByRole('button');
  const button = (name: string) => pane.getByRole('button', { name });
  const clipboard = () => app.electron.evaluate((electron) => electron.clipboard.readText());
  const spyWidth = async () => Math.round((await app.page.locator('#details-pane').boundingBox())!.width);
  await expect.poll(() => app.page.evaluate(() => innerWidth)).toBe(1200);
  const widthAtFirst = await spyWidth();

  await test.step('Ctrl+E opens it, and typing changes it', async () => {
    await editor.focus();
    await user.press('ctrl+e');
    await expect(code).toContainText('"ledger.exe"');
    await user.press('ctrl+End');
    await user.type('Wait 123');
    await expect(code).toContainText('Sleep(123)');
  });

  await test.step('the spy gives it room, until the spy is used', async () => {
    await expect.poll(spyWidth).toBe(0);
    expect((await pane.boundingBox())!.width).toBeGreaterThan(500);
    await user.press('ctrl+1');
    await expect.poll(spyWidth).toBe(widthAtFirst);
    await user.press('ctrl+e');
    await expect(pane).toBeHidden();
    await user.press('ctrl+e');
    await expect.poll(spyWidth).toBe(0);
    await expect(editor.pane.locator(':focus')).toHaveCount(1);
  });

  await test.step('an error in the script keeps the last export, which cannot be saved', async () => {
    await editor.paste(`${SCRIPT}Wait`);
    await expect(pane.getByRole('status')).toContainText('Out of date');
    await expect(code).toContainText('Sleep(123)');
    await expect(button('Save the export')).toBeDisabled();
  });

  await test.step('what the runner cannot do is listed, and leads to its line', async () => {
    await editor.paste(`Scroll 1\n${SCRIPT}`);
    await expect(notes).toHaveCount(0);
    await pane.getByRole('combobox', { name: 'Export to' }).selectOption('autoit');
    await expect(notes).toHaveText([/^Line 1: AutoIt cannot press F13/]);
    await notes.click();
    await expect(editor.pane.locator('.active-line-number')).toHaveText('1');
  });

  await test.step('Copy gives the whole export', async () => {
    await editor.chooseInMenu('export.powershell');
    await expect(code).toContainText('Wait-Program');
    await button('Copy the export').click();
    await expect
      .poll(clipboard)
      .toMatch(/^# For Windows PowerShell[^]*'Don’’t'[^]*\nexit \(Invoke-Steps \$steps\)\n$/);
  });

  await test.step('Save writes it beside the script, as the runner needs it', async () => {
    const saved = path.join(folder, 'sign in.ps1');
    await button('Save the export').click();
    await editor.answer('Export to PowerShell 5.1', 'Return');
    await expect.poll(() => existsSync(saved)).toBe(true);
    expect(readFileSync(saved, 'utf8')).toBe(`\ufeff${(await clipboard()).replaceAll('\n', '\r\n')}`);
  });

  await test.step('it closes', async () => {
    await button('Close the export').click();
    await expect(pane).toBeHidden();
    await expect.poll(spyWidth).toBe(widthAtFirst);
  });
});
