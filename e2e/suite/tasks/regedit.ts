import { within } from '../rig/hands';
import { inWine, type WineScene } from '../rig/wine';
import { REGEDIT } from '../rig/wine-programs';

const SETTINGS = 'Software\\Microsoft\\Windows\\CurrentVersion\\Applets\\Regedit';
const KEY = 'Books';
const LIST = { className: 'SysListView32' };
const TREE = { className: 'SysTreeView32' };
const TO_EXPANDER = 27;

type Values = Record<string, string | number>;

function orders({ isReplay }: WineScene): Values {
  const usual = { 'Order 2': 'Di', 'Order 3': 'Ann', 'Order 4': 'Ed', 'Order 5': 'Bo', 'Order 6': 'Cy' };
  return isReplay ? { 'Order 1': 'Flo', ...usual } : usual;
}

function ordersWithout(scene: WineScene, ...names: string[]) {
  return Object.fromEntries(Object.entries(orders(scene)).filter(([name]) => !names.includes(name)));
}

/** Regedit opens at the key where it was last. */
async function openKey(scene: WineScene, keys: Record<string, Values>) {
  await scene.registry.lend({ [SETTINGS]: { LastKey: `HKEY_CURRENT_USER\\${KEY}` }, ...keys });
  await scene.start(REGEDIT);
}

const openOrders = (scene: WineScene) => openKey(scene, { [KEY]: orders(scene) });
const savedOrders = ({ registry }: WineScene) => registry.values(KEY);
const rows = async ({ controls, control }: WineScene) => controls.listView(await control(LIST));

async function enterValue({ hands, find }: WineScene, value: string) {
  await hands.sees(/^Edit String/);
  await hands.type(value);
  await hands.click(await find('OK'));
  await hands.sees(/^Registry Editor/);
}

async function deleteChosen({ hands, find }: WineScene) {
  await hands.press('Delete');
  await hands.sees(/^Confirm/);
  await hands.click(await find('&Yes'));
  await hands.sees(/^Registry Editor/);
}

/** `count` orders that are open; for the replay one more comes before them and ten after. */
function manyOrders({ isReplay }: WineScene, count: number): Values {
  const numbers = Array.from({ length: isReplay ? count + 11 : count }, (_, at) => (isReplay ? at : at + 1));
  return Object.fromEntries(numbers.map((number) => [`Order ${String(number).padStart(5, '0')}`, 'open']));
}

const LONG = 30_000;

export const REGEDIT_TASKS = [
  inWine({
    name: 'regedit-edit-row',
    topics: ['rows'],
    programs: [REGEDIT],
    start: openOrders,
    async perform(scene) {
      await scene.hands.doubleClick(await (await rows(scene)).row('Order 3'));
      await enterValue(scene, 'Gus');
    },
    state: savedOrders,
    expected: (scene) => ({ ...orders(scene), 'Order 3': 'Gus' }),
  }),
  inWine({
    name: 'regedit-ctrl-delete',
    topics: ['rows', 'modifier clicks'],
    programs: [REGEDIT],
    start: openOrders,
    async perform(scene) {
      const { row } = await rows(scene);
      await scene.hands.click(await row('Order 3'));
      await scene.hands.holding('ctrl', async () => scene.hands.click(await row('Order 5')));
      await deleteChosen(scene);
    },
    state: savedOrders,
    expected: (scene) => ordersWithout(scene, 'Order 3', 'Order 5'),
  }),
  inWine({
    name: 'regedit-shift-delete',
    topics: ['rows', 'modifier clicks'],
    programs: [REGEDIT],
    start: openOrders,
    async perform(scene) {
      const { row } = await rows(scene);
      await scene.hands.click(await row('Order 3'));
      await scene.hands.holding('shift', async () => scene.hands.click(await row('Order 5')));
      await deleteChosen(scene);
    },
    state: savedOrders,
    expected: (scene) => ordersWithout(scene, 'Order 3', 'Order 4', 'Order 5'),
  }),
  inWine({
    name: 'regedit-row-menu',
    topics: ['rows', 'popups'],
    programs: [REGEDIT],
    start: openOrders,
    async perform(scene) {
      await scene.hands.rightClick(await (await rows(scene)).row('Order 4'));
      // Modify
      await scene.chooseInMenu({ items: 0 });
      await enterValue(scene, 'Hal');
    },
    state: savedOrders,
    expected: (scene) => ({ ...orders(scene), 'Order 4': 'Hal' }),
  }),
  inWine({
    name: 'regedit-sort',
    topics: ['headers'],
    programs: [REGEDIT],
    async start(scene) {
      await openKey(scene, { [KEY]: { ...orders(scene), 'Order 3': 35 } });
      if (scene.isReplay) await scene.controls.send(await scene.control(LIST), 'LVM_SETCOLUMNWIDTH', 0, 380);
    },
    async perform({ hands, controls, control }) {
      await hands.click(
        within(await controls.header(await control({ className: 'SysHeader32' }), 'Type'), 30, 8),
      );
    },
    state: async (scene) => (await (await rows(scene)).texts()).filter((text) => text.startsWith('Order')),
    expected: (scene) => [...Object.keys(ordersWithout(scene, 'Order 3')), 'Order 3'],
  }),
  inWine({
    name: 'regedit-new-key',
    topics: ['trees', 'popups'],
    programs: [REGEDIT],
    start(scene) {
      const years = scene.isReplay ? ['2023', '2024', '2025'] : ['2024', '2025'];
      const keys = years.flatMap((year) => [`${KEY}\\${year}\\April`, `${KEY}\\${year}\\May`]);
      return openKey(scene, Object.fromEntries([KEY, ...keys].map((key) => [key, {}])));
    },
    async perform({ hands, controls, control, chooseInMenu, find }) {
      const { expander, item } = controls.treeView(await control(TREE));
      await hands.click(await expander('2025', TO_EXPANDER));
      await hands.rightClick(await item('May'));
      // New, Key
      await chooseInMenu({ items: 1 }, { items: 0 });
      await find({ className: 'Edit' });
      await hands.type('Paid\r');
    },
    state: async ({ registry }) => (await registry.subkeys(KEY)).filter((key) => key.split('\\').length > 2),
    expected: () => ['2025\\May\\Paid'],
  }),
  inWine({
    name: 'regedit-far-row',
    topics: ['rows'],
    programs: [REGEDIT],
    start: (scene) => openKey(scene, { [KEY]: manyOrders(scene, LONG) }),
    async perform(scene) {
      const { hands } = scene;
      const { rowAt } = await rows(scene);
      await hands.click(await rowAt(1));
      await hands.press('End');
      // The first row is the key's default value.
      await hands.doubleClick(await rowAt(scene.isReplay ? LONG + 1 : LONG));
      await enterValue(scene, 'paid');
    },
    state: ({ registry }) => registry.values(KEY, `Order ${LONG}`),
    expected: () => ({ [`Order ${LONG}`]: 'paid' }),
  }),
];
