import { scriptText } from '../app/spy';
import { expect, waitFor, type App, type TestDesktop } from '../support';
import { askTool, titleInFront } from '../support/tools';

/** The editor of a running app, as its user works it. */
export function editorOf(app: App, desktop: TestDesktop) {
  const { page } = app;
  const { user } = desktop;
  const pane = page.getByRole('region', { name: 'Script editor' });
  const idInFront = () => askTool(desktop, 'xdotool', 'getactivewindow');

  async function focus() {
    await expect(async () => {
      await user.click(await app.rectOf(pane.locator('.editor-host')));
      expect(await titleInFront(desktop)).toMatch(/ - Casement$/);
      await expect(pane.locator('.monaco-editor.focused')).toBeVisible({ timeout: 2000 });
    }).toPass({ timeout: 60_000 });
  }

  return {
    pane,
    focus,
    titleInFront: () => titleInFront(desktop),
    notice: pane.getByRole('alert'),
    suggestions: page.locator('.suggest-widget.visible .monaco-list-row'),
    /** The main process's copy, which is what would be saved. */
    text: () => scriptText(page),
    /** Replaces the whole text by pasting. */
    async paste(text: string) {
      await focus();
      await app.electron.evaluate(({ clipboard }, pasted) => clipboard.writeText(pasted), text);
      await user.press('Escape', 'ctrl+a', text ? 'ctrl+v' : 'Delete');
      await expect.poll(this.text).toBe(text);
    },
    /** Waits for a native dialog, types into it, presses a key, and waits for it to go. */
    async answer(title: string, key: string, typed?: string) {
      await waitFor(
        () => `the dialog "${title}"`,
        async () => (await titleInFront(desktop)) === title,
      );
      const dialog = await idInFront();
      if (typed) {
        await user.press('ctrl+a');
        await user.type(typed);
      }
      await user.press(key);
      await expect.poll(idInFront).not.toBe(dialog);
    },
    chooseInMenu: (id: string) =>
      app.electron.evaluate(
        ({ Menu }, item) => Menu.getApplicationMenu()!.getMenuItemById(item)!.click(),
        id,
      ),
  };
}

export async function dropFile({ page }: App, file: string) {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await input.send('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
}
