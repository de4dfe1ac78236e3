import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type App } from '../support';

/** The parts of the page that running a script touches. */
export function runPage(app: App) {
  const { page } = app;
  const toolbar = page.getByRole('group', { name: 'Toolbar' });
  const button = (name: string) => toolbar.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const showTab = (name: string) => page.getByRole('tab', { name }).click();
  const editor = page.locator('.script-editor');

  return {
    page,
    button,
    dialog,
    showTab,
    editor,
    banner: page.getByRole('group', { name: 'Run', exact: true }),
    log: page.getByRole('log', { name: 'Run log' }),
    async setScript(text: string) {
      // Pasted, because typed text would be indented as it goes.
      await app.electron.evaluate(({ clipboard }, pasted) => clipboard.writeText(pasted), text);
      await editor.click();
      await page.keyboard.press('Control+A');
      await page.keyboard.press('Control+V');
      await page.keyboard.press('Control+Home');
      await expect(editor).toContainText(text.split('\n')[0]!);
    },
    async addBookmark(fields: Record<string, string>) {
      await showTab('Bookmarks');
      await page.getByRole('button', { name: 'Add bookmark' }).click();
      for (const [label, value] of Object.entries(fields))
        await dialog.getByLabel(label, { exact: true }).fill(value);
      await page.keyboard.press('Enter');
      await expect(dialog).toBeHidden();
    },
  };
}

/** The files below a folder that hold a text, as UTF-8 or UTF-16. */
export function filesHolding(folder: string, text: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) =>
      (['utf8', 'utf16le'] as const).some((encoding) => readFileSync(file).includes(text, 0, encoding)),
    );
}
