// How the tests of this folder read the spy's screen.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import type { Point, Rect } from '../../native-bridge/desktop/model';
import { expect, type App, type SeenWindow, type TestDesktop, type User } from '../support';

export const hex = (value: number) => `0x${value.toString(16).toUpperCase()}`;

export const pickButton = (page: Page) => page.getByRole('button', { name: 'Pick', exact: true });
export const searchBox = (page: Page) => page.getByRole('searchbox', { name: 'Search windows' });
export const rows = (page: Page) => page.getByRole('tree', { name: 'Windows' }).getByRole('treeitem');
export const row = (page: Page, text: string | RegExp) => rows(page).filter({ hasText: text });
export const selectedRow = (page: Page) => rows(page).and(page.locator('[aria-selected=true]'));
export const selectors = (page: Page) =>
  page.getByRole('region', { name: 'Selectors' }).locator('.selector-list').getByRole('listitem');
export const fact = (page: Page, name: string) => page.locator(`.facts dt:text-is("${name}") + dd`);
export const live = (page: Page, name: string) =>
  page.getByRole('region', { name: 'Live' }).getByRole('group', { name, exact: true });

export async function engineReady(page: Page) {
  await expect(pickButton(page)).toBeEnabled({ timeout: 90_000 });
}

export async function expectShown(page: Page, target: SeenWindow) {
  await expect(fact(page, 'Handle')).toHaveText(`${hex(target.handle)}${target.handle}`);
}

/** Selects a window or control through the search box. */
export async function find(page: Page, target: SeenWindow) {
  await searchBox(page).fill(hex(target.handle));
  await page.locator('.tree-row.matched').click();
  await expectShown(page, target);
  await searchBox(page).fill('');
}

export async function startClickMode(app: App, user: User) {
  // While an earlier pick is still ending, the button would cancel.
  await expect(pickButton(app.page)).toHaveAttribute('aria-pressed', 'false');
  await user.click(await app.rectOf(pickButton(app.page)));
  await expect(app.page.getByText('Its program will not get the click')).toBeVisible();
}

/** The lines in the editor, which must all be in view. */
export function scriptText(page: Page): Promise<string> {
  return page.evaluate(async () => (await window.casement.call('currentDocument', [])).value.content.text);
}

/** Whether strongly coloured pixels run around a control, whose own colours must be greys. */
export async function isFramed(desktop: TestDesktop, { rect }: SeenWindow) {
  const crop = `${rect.width + 8}x${rect.height + 8}+${rect.x - 4}+${rect.y - 4}`;
  const args = ['-silent', '-window', 'root', '-crop', crop, '-depth', '8', 'rgb:-'];
  const { stdout } = await promisify(execFile)('import', args, { env: desktop.env, encoding: 'buffer' });
  let coloured = 0;
  for (let at = 0; at < stdout.length; at += 3) {
    const pixel = stdout.subarray(at, at + 3);
    if (Math.max(...pixel) - Math.min(...pixel) > 120) coloured++;
  }
  return coloured >= 3 * (rect.width + rect.height);
}

export function chooseMenuItem(app: App, id: string) {
  return app.electron.evaluate(
    ({ Menu }, item) => Menu.getApplicationMenu()!.getMenuItemById(item)!.click(),
    id,
  );
}

/** Monaco is left out: its markup is not ours to mend. */
export async function expectAccessible(page: Page, region = 'html') {
  const axe = new AxeBuilder({ page }).setLegacyMode().include(region).exclude('.monaco-editor');
  const { violations } = await axe.analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

/** Where the picture of a window that was at `rect` shows a point of the screen. */
export async function inPicture(app: App, rect: Rect, { x, y }: Point) {
  const shown = await app.rectOf(
    app.page.getByRole('application', { name: 'Picture of the window' }).locator('image'),
  );
  const scale = shown.width / rect.width;
  return { x: shown.x + (x - rect.x) * scale, y: shown.y + (y - rect.y) * scale };
}
