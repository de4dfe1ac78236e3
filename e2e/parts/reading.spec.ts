// What the desktop tells of the parts of standard controls, held against what their program gets from a real click.
import type { PartType, WindowInfo } from '../../native-bridge/desktop/model';
import { expect, sharedProgram, test, waitFor } from '../support';
import { ON_WINDOWS } from '../support/windows-program';
import { sharedDesktopCaller } from './desktop-caller';

const IDS = { orders: 101, virtual: 102, colours: 103, tree: 104, tabs: 108, painted: 110, sizes: 111 };

const call = sharedDesktopCaller();
const program = sharedProgram('parts');

const partOf = ({ element }: WindowInfo) => element!.part!;
const control = async (id: number) => (await program().control({ id })).handle;
const now = (part: WindowInfo) => call(({ windows }, handle) => windows.info(handle), part.handle);

async function read(type: PartType, id?: number) {
  const parent = id && (await control(id));
  const { elements, problem } = await call(
    ({ elements }, window) => elements.read(window),
    program().main.handle,
  );
  expect(problem).toBeNull();
  return elements.filter((one) => one.element?.part?.type === type && (!parent || one.parent === parent));
}

const called = (parts: WindowInfo[], name: string) => parts.find(({ text }) => text === name)!;
const textsOf = (parts: WindowInfo[]) => parts.map(({ text }) => text);

async function find(id: number, exact: string, column?: string) {
  const { elements } = await call(
    ({ elements }, list, exact, column) =>
      elements.findItems(list, {
        exact,
        column: column ?? undefined,
        passes: (text) => text === exact,
        most: 1,
      }),
    await control(id),
    exact,
    column,
  );
  return elements;
}

async function shown(part: WindowInfo) {
  await call(({ elements }, handle) => elements.show(handle), part.handle);
  return (await now(part))!;
}

test('tools have their tooltips, their states and their arrows', async ({ user }) => {
  const tools = await read('tool');
  expect(tools.map((one) => [partOf(one).label, partOf(one).commandId, one.kind, one.enabled])).toEqual([
    ['Save', 201, 'button', true],
    ['Print (Ctrl+P)', 202, 'button', true],
    ['Erase', 203, 'button', true],
    ['Bold', 204, 'checkbox', true],
    ['Undo', 205, 'button', true],
    ['Locked', 206, 'button', false],
  ]);
  const isBold = () => call(({ controls }, tool) => controls.checkState(tool), called(tools, 'Bold').handle);
  expect(await isBold()).toBe('off');
  await user.click(called(tools, 'Bold').rect);
  await program().reported('tool', { text: 'Bold', checked: true });
  expect(await isBold()).toBe('on');

  const [arrow] = await read('arrow');
  expect(arrow.parent).toBe(called(tools, 'Undo').handle);
  await user.click(called(tools, 'Undo').rect);
  await program().reported('tool', { text: 'Undo' });
  await user.click(arrow.rect);
  await program().reported('arrow', { id: 205 });
  await call(({ elements }, tool) => elements.press(tool), called(tools, 'Save').handle);
  await program().reported('tool', { text: 'Save' });
});

test('panes, links, headers and tabs are where a click reaches them', async ({ user }) => {
  const [panes, links, headers] = [await read('pane'), await read('link'), await read('header')];
  expect([panes, links].map(textsOf)).toEqual([
    ['Ready', 'Line 1', 'ANSI'],
    ['Help', 'terms of delivery'],
  ]);
  expect(await call(({ windows }, pane) => windows.contents(pane), panes[2].handle)).toMatchObject({
    text: 'ANSI',
  });
  await user.click(links[1].rect);
  await program().reported('link', { index: 1 });
  await user.click(called(headers, 'Amount').rect);
  await program().reported('column', { id: 109, index: 1 });

  expect(called(headers, 'Note').visible).toBe(false);
  await user.click((await shown(called(headers, 'Note'))).rect);
  await program().reported('column', { id: IDS.orders, index: 3 });
  const [about] = await find(IDS.tabs, 'About');
  await user.click((await shown(about)).rect);
  await program().reported('tab', { index: 5 });
  await user.click((await shown((await find(IDS.tabs, 'General'))[0])).rect);
  await program().reported('tab', { index: 0 });
});

test('a row is found by any column, and its box and its cells are scrolled into view', async ({ user }) => {
  await program().send('reorder');
  const [row, ...cells] = await find(IDS.orders, 'Firm 25', 'Customer');
  expect(partOf(row).cells!.map(({ column, text }) => `${column}=${text}`)).toEqual([
    'Name=Order 25',
    'Total=250.00',
    'Customer=Firm 25',
    'Note=Note 25',
  ]);
  const hindranceOf = ({ handle, rect }: WindowInfo) =>
    call(({ feedback }, part, point) => feedback.hindranceAt(part, point), handle, rect);
  expect([row.visible, await hindranceOf(row)]).toEqual([false, 'clipped']);
  expect(await call(({ feedback }, part, point) => feedback.reveal(part, point), row.handle, row.rect)).toBe(
    true,
  );
  const onView = (await now(row))!;
  expect([onView.visible, await hindranceOf(onView), program().reports('row-chosen')]).toEqual([
    true,
    null,
    [],
  ]);
  expect(called(await read('item', IDS.orders), 'Order 25').handle).toBe(row.handle);

  await user.click(partOf(onView).tick!);
  await program().reported('row-ticked', { text: 'Order 25', checked: true });
  await user.click(onView.rect);
  await program().reported('row-chosen', { text: 'Order 25' });
  expect((await now(row))!.element!.states).toEqual(['selected', 'checked']);
  await user.click((await shown(cells[3])).rect);
  await program().reported('row-click', { column: 3 });
});

test('a row is followed when others come, go or are sorted, and never becomes its neighbour', async () => {
  const [row] = await find(IDS.orders, 'Order 3');
  const places = [];
  for (const change of ['insert', 'sort', 'total Order 3', 'remove Order 4', 'remove Order 3']) {
    await program().send(change);
    const followed = await now(row);
    places.push(followed && [followed.text, partOf(followed).place]);
  }
  expect(places).toEqual([['Order 3', 4], ['Order 3', 28], ['Order 3', 28], ['Order 3', 27], null]);
});

test('rows are reached in every view mode', async ({ user }) => {
  for (const [view, name] of [
    [0, 'Order 1'],
    [2, 'Order 30'],
    [3, 'Order 2'],
  ] as const) {
    await program().send(`view ${view}`);
    const row = await shown((await find(IDS.orders, name))[0]);
    expect(textsOf(await read('item', IDS.orders))).toContain(name);
    await user.click(row.rect);
    await program().reported('row-chosen', { text: name });
    await user.click(partOf(await shown(row)).tick!);
    await program().reported('row-ticked', { text: name, checked: true });
  }
});

test('row 30,000 of a virtual list is found in short turns, and can be chosen', async () => {
  const list = await control(IDS.virtual);
  const turn = () =>
    call(({ elements }, list) => {
      const passes = (text: string) => text === 'Customer 30000';
      return elements.findItems(list, { column: 'Buyer', passes, most: 1, milliseconds: 20 });
    }, list);
  let found = await turn();
  expect(found.problem).toContain('too many');
  while (found.problem) found = await turn();
  const item = { id: partOf(found.elements[0]).place - 1, text: 'Order 30000', ancestors: [] };
  await call(({ controls }, list, item) => controls.chooseItem(list, item), list, item);
  await program().reported('row-chosen', { id: IDS.virtual, text: 'Order 30000' });
  expect(await call(({ controls }, list) => controls.chosenItems(list), list)).toEqual([item]);
});

test('tree items have their paths, boxes and expanders, and outlast a refill', async ({ user }) => {
  const greens = called(await read('item', IDS.tree), 'Greens');
  expect(greens.element!.states).toEqual(['collapsed']);
  await user.click(partOf(greens).expander!);
  await program().reported('node-opened', { text: 'Greens', open: true });
  const [other] = await find(IDS.tree, 'Greens\\Other');
  expect(partOf(other)).toMatchObject({ ancestors: ['Greens'], place: 2 });
  await program().send('refill');
  await user.click(partOf(await shown(other)).tick!);
  await program().reported('node-ticked', { text: 'Other', checked: true });
  await expect.poll(async () => (await now(other))!.element!.states).toContain('checked');

  const [march] = await find(IDS.tree, 'Archive\\2024\\March');
  await user.click((await shown(march)).rect);
  await program().reported('node-chosen', { text: 'March', parent: '2024' });
  await shown((await find(IDS.tree, 'Shelf 20'))[0]);
  expect(partOf(called(await read('item', IDS.tree), 'Shelf 20')).place).toBe(24);
});

test('list boxes have rows, with or without text, and a ComboBoxEx has items', async ({ user }) => {
  await user.click((await shown((await find(IDS.colours, 'White'))[0])).rect);
  await program().reported('colours', { text: 'White' });
  expect(called(await read('item', IDS.colours), 'White').element!.states).toEqual(['selected']);
  const painted = await read('item', IDS.painted);
  expect(textsOf(painted)).toEqual(['', '', '']);
  await user.click(painted[2].rect);
  await program().reported('painted', { index: 2 });

  const sizes = await control(IDS.sizes);
  await call(({ controls }, box) => controls.chooseItem(box, controls.items(box)![1]), sizes);
  await program().reported('size', { index: 1 });
  await call(({ input }) => input.release());
  expect(await call(({ controls }, box) => controls.chosenItems(box), sizes)).toMatchObject([
    { text: 'Medium' },
  ]);
});

test('a program that hangs is told as such, and its parts stay as they were', async () => {
  const [tool] = await read('tool');
  await program().send('hang');
  const reading = await call(({ elements }, window) => elements.read(window), program().main.handle);
  const last = await now(tool);
  await program().send('resume');
  expect([reading.problem, last?.text]).toEqual([expect.stringContaining('does not answer'), 'Save']);
});

test("the icons of Wine's tray go by their tooltips", async ({ desktop, user }) => {
  test.skip(ON_WINDOWS, 'The notification area is not for tests to click.');
  await program().send('tray');
  const tray = await desktop.window('Wine System Tray');
  await desktop.shown(tray);
  const icon = await waitFor('the icon', async () =>
    called((await call(({ elements }, window) => elements.read(window), tray.handle)).elements, 'Backup'),
  );
  expect(partOf(icon)).toMatchObject({ type: 'trayIcon', label: 'Backup' });
  await user.click(icon.rect);
  await program().reported('tray', { id: 2, button: 'left' });
});
