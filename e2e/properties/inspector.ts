// How the tests of this folder work the inspector, and check it against the showcase program's own account.
import type { Page } from '@playwright/test';
import { engineReady, expectAccessible, hex, searchBox } from '../app/spy';
import {
  expect,
  sharedApp,
  sharedProgram,
  test,
  waitFor,
  type App,
  type Program,
  type SeenWindow,
} from '../support';

/** The control IDs of e2e/programs/showcase.c. */
// prettier-ignore
export const ID = {
  window: 0, toolbar: 1, status: 2, report: 3, virtual: 4, tree: 5, list: 6, combo: 7, tabs: 8, scroll: 9,
  notes: 10, password: 11, save: 12, saveAs: 13, panel: 14, inner: 15,
};

export const details = (page: Page) => page.getByRole('region', { name: 'Details' });
export const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
export const action = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Actions' }).getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => details(page).getByLabel(name, { exact: true });
export const undo = (page: Page) => action(page, 'Undo Window Change').click();
export const clipboard = (app: App) => app.electron.evaluate((electron) => electron.clipboard.readText());

export async function chooseAction(page: Page, name: string) {
  await action(page, 'More actions').click();
  await page.getByRole('menuitem', { name }).click();
}

export async function enter(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/** Each row's cells, joined by a bar. */
export function tableRows(page: Page, name: string) {
  return page
    .getByRole('table', { name })
    .locator('tbody tr')
    .evaluateAll((rows: HTMLTableRowElement[]) =>
      rows.map((row) => [...row.cells].map((cell) => cell.innerText.replace(/\s+/g, ' ').trim()).join('|')),
    );
}

export async function expectError(page: Page, text: string | RegExp) {
  const toast = page.locator('.toast.error').filter({ hasText: text });
  await expect(toast).toBeVisible();
  await toast.getByRole('button', { name: 'Dismiss' }).click();
}

/** As the probe sees it now, hidden or not. */
function controlOf(program: Program, id: number) {
  return waitFor(`control ${id}`, async () =>
    (await program.controls()).find((each) => each.id === id && each.className !== 'SysHeader32'),
  );
}

export async function described(program: Program, id: number) {
  await program.send(`describe ${id}`);
  return program.reports('described').at(-1) as unknown as Record<string, number> & { commandLine: string };
}

/** One app and one showcase program for the tests of a file. */
export function sharedInspector() {
  const app = sharedApp();
  const showcase = sharedProgram('showcase');
  const page = () => app().page;
  const own = async (id: number, name: string) => (await described(showcase(), id))[name]!;
  const control = (id: number) => controlOf(showcase(), id);

  async function select(target: SeenWindow | number, tab: string) {
    const { handle } =
      typeof target !== 'number' ? target : target === 0 ? showcase().main : await control(target);
    await searchBox(page()).fill(hex(handle));
    await page().locator(`#tree-row-${handle}`).click();
    await openTab(page(), tab);
  }

  test.beforeEach(() => engineReady(page()));

  return {
    app,
    showcase,
    page,
    own,
    control,
    select,
    expectAccessible: (region: string) => expectAccessible(page(), region),
  };
}
