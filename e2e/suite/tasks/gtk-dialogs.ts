// zenity and yad, which print what was chosen.
import { putOrders } from '../rig/files';
import { within } from '../rig/hands';
import { onX11, type X11Scene } from '../rig/x11';

const SIZE = ['--width=420', '--height=340'];
const COLUMNS = ['--column=Order', '--column=Customer', '--column=Total'];

function orders({ isReplay }: X11Scene): string[][] {
  const usual = [
    ['Order 2', 'Di', '20'],
    ['Order 3', 'Ann', '35'],
    ['Order 4', 'Ed', '48'],
    ['Order 5', 'Bo', '51'],
  ];
  return isReplay ? [['Order 1', 'Flo', '12'], ...usual] : usual;
}

const printed = (scene: X11Scene) => scene.printed();
const cell = ({ widget }: X11Scene, text: string) => widget('table cell', text);
const accept = async ({ hands, widget }: X11Scene) => hands.click(await widget('push button', 'OK'));

export const GTK_DIALOG_TASKS = [
  onX11({
    name: 'zenity-open-row',
    topics: ['rows'],
    programs: ['zenity'],
    start: (scene) => scene.start('zenity', '--list', ...SIZE, ...COLUMNS, ...orders(scene).flat()),
    perform: async (scene) => scene.hands.doubleClick(await cell(scene, 'Ann')),
    state: printed,
    expected: () => 'Order 3',
  }),
  onX11({
    name: 'zenity-several',
    topics: ['rows', 'modifier clicks'],
    programs: ['zenity'],
    start: (scene) =>
      scene.start('zenity', '--list', '--multiple', ...SIZE, ...COLUMNS, ...orders(scene).flat()),
    async perform(scene) {
      const [first, second] = [await cell(scene, 'Order 3'), await cell(scene, 'Order 5')];
      await scene.hands.click(first);
      await scene.hands.holding('ctrl', () => scene.hands.click(second));
      await accept(scene);
    },
    state: printed,
    expected: () => 'Order 3|Order 5',
  }),
  onX11({
    name: 'zenity-tick',
    topics: ['rows', 'ticks'],
    programs: ['zenity'],
    start(scene) {
      const isTicked = (name?: string) => scene.isReplay && name === 'Order 4';
      const rows = orders(scene).flatMap((row) => [isTicked(row[0]) ? 'TRUE' : 'FALSE', ...row]);
      return scene.start('zenity', '--list', '--checklist', ...SIZE, '--column=Ship', ...COLUMNS, ...rows);
    },
    async perform(scene) {
      for (const name of scene.isReplay ? ['Order 2'] : ['Order 2', 'Order 4']) {
        const { rect } = await cell(scene, name);
        await scene.hands.click({ x: rect.x - 22, y: rect.y + rect.height / 2 });
      }
      await accept(scene);
    },
    state: printed,
    expected: () => 'Order 2|Order 4',
  }),
  onX11({
    name: 'zenity-slider',
    topics: ['sliders'],
    programs: ['zenity'],
    start: ({ start, isReplay }) =>
      start('zenity', '--scale', '--max-value=10', `--value=${isReplay ? 9 : 0}`),
    async perform(scene) {
      const slider = await scene.widget('slider');
      const along = (tenths: number) =>
        within(slider, 14 + ((slider.rect.width - 52) * tenths) / 10, slider.rect.height / 2);
      await scene.hands.drag(along(scene.isReplay ? 9 : 0), along(6));
      await accept(scene);
    },
    state: printed,
    expected: () => '6',
  }),
  onX11({
    name: 'zenity-calendar',
    topics: ['dates'],
    programs: ['zenity'],
    start: ({ start, isReplay }) =>
      start(
        'zenity',
        '--calendar',
        '--date-format=%F',
        '--year=2025',
        '--month=11',
        `--day=${isReplay ? 28 : 3}`,
      ),
    async perform(scene) {
      const calendar = await scene.widget('calendar');
      await scene.hands.click(within(calendar, calendar.rect.width / 2, 105));
      await accept(scene);
    },
    state: printed,
    expected: () => '2025-11-19',
  }),
  onX11({
    name: 'zenity-file',
    topics: ['rows'],
    programs: ['zenity'],
    start(scene) {
      putOrders(scene);
      return scene.start(
        'zenity',
        '--file-selection',
        `--filename=${scene.folder}/`,
        '--width=700',
        '--height=450',
      );
    },
    perform: async (scene) => scene.hands.doubleClick(await cell(scene, 'order-3.txt')),
    state: printed,
    expected: ({ folder }) => `${folder}/order-3.txt`,
  }),
  onX11({
    name: 'yad-form',
    topics: ['spin boxes', 'drop-down lists'],
    programs: ['yad'],
    start: ({ start, isReplay }) =>
      start(
        ...(['yad', '--form', '--title=Order', '--field=Boxes:NUM', '--field=Size:CB'] as const),
        ...(isReplay ? ['2!0..20', 'Tiny!Small!Medium!Large'] : ['0!0..20', 'Small!Medium!Large']),
      ),
    async perform(scene) {
      const { hands, widget } = scene;
      const boxes = await widget('spin button');
      for (let count = scene.isReplay ? 2 : 0; count < 3; count++) await hands.click(within(boxes, -16, 16));
      await hands.click(await widget('combo box'));
      await hands.click(await widget('menu item', 'Large'));
      await accept(scene);
    },
    state: printed,
    expected: () => '3|Large|',
  }),
  onX11({
    name: 'yad-sort',
    topics: ['headers'],
    programs: ['yad'],
    start: (scene) =>
      scene.start('yad', '--list', '--print-all', ...SIZE, ...COLUMNS, ...orders(scene).flat()),
    async perform(scene) {
      await scene.hands.click(await scene.widget('table column header', 'Customer'));
      await accept(scene);
    },
    state: (scene) =>
      scene
        .printed()
        .split('\n')
        .map((line) => line.split('|')[1]),
    expected: (scene) =>
      orders(scene)
        .map(([, customer]) => customer)
        .sort(),
  }),
  onX11({
    name: 'yad-edit-cell',
    topics: ['cells'],
    programs: ['yad'],
    start(scene) {
      const rows = orders(scene)
        .flat()
        .map((text) => (scene.isReplay && text === '48' ? '44' : text));
      return scene.start('yad', '--list', '--editable', '--print-all', ...SIZE, ...COLUMNS, ...rows);
    },
    async perform(scene) {
      await scene.hands.click(await cell(scene, 'Order 4'));
      await scene.hands.click(await cell(scene, scene.isReplay ? '44' : '48'));
      await scene.hands.type('99\r');
      await accept(scene);
    },
    state: (scene) => scene.printed().split('\n'),
    expected: (scene) => orders(scene).map((row) => `${row.join('|').replace('48', '99')}|`),
  }),
  onX11({
    name: 'yad-row-menu',
    topics: ['rows', 'popups'],
    programs: ['yad'],
    start: (scene) =>
      scene.start('yad', '--list', '--editable', '--print-all', ...SIZE, ...COLUMNS, ...orders(scene).flat()),
    async perform(scene) {
      const row = await cell(scene, 'Order 3');
      await scene.hands.click(row);
      await scene.hands.rightClick(row);
      await scene.hands.click(await scene.widget('menu item', 'Delete row'));
      await accept(scene);
    },
    state: (scene) =>
      scene
        .printed()
        .split('\n')
        .map((line) => line.split('|')[0]),
    expected: (scene) =>
      orders(scene)
        .map(([name]) => name)
        .filter((name) => name !== 'Order 3'),
  }),
];
