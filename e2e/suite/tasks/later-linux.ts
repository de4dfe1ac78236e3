// Linux programs that joined the suite after the recorder was built.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { contentsOf, put, putOrders } from '../rig/files';
import { within } from '../rig/hands';
import { onX11, type X11Scene } from '../rig/x11';

const numbers = ({ isReplay }: X11Scene) => (isReplay ? [1, 2, 3, 4] : [2, 3, 4]);
const files = (scene: X11Scene) => readdirSync(scene.folder).map((name) => [name, contentsOf(scene, name)]);
const renamed = (scene: X11Scene) => [
  ...numbers(scene).flatMap((n) => (n === 3 ? [] : [[`order-${n}.txt`, `Order ${n}`]])),
  ['paid.txt', 'Order 3'],
];
const sql = ({ folder }: X11Scene, query: string) =>
  execFileSync('sqlite3', ['orders.db', query], { cwd: folder, encoding: 'utf8' }).trim();

export const LATER_LINUX_TASKS = [
  onX11({
    name: 'galculator-sum',
    topics: ['buttons'],
    programs: ['galculator'],
    async start(scene) {
      await scene.start('galculator');
      if (scene.isReplay) await scene.hands.type('55');
    },
    async perform({ hands, widget }) {
      for (const key of ['AC', '7', '*', '6', '=']) await hands.click(await widget('toggle button', key));
    },
    state: async ({ widget }) => (await widget('text')).name,
    expected: () => '42',
  }),
  onX11({
    name: 'sqlitebrowser-cell',
    topics: ['cells', 'toolbars'],
    programs: ['sqlitebrowser', 'sqlite3'],
    start(scene) {
      const rows = numbers(scene).map((n) => `('Order ${n}', 'open ${n}')`);
      sql(scene, `create table orders(name text, status text); insert into orders values ${rows.join()}`);
      return scene.start('sqlitebrowser', 'orders.db');
    },
    async perform({ hands, widget }) {
      await hands.click(await widget('page tab', 'Browse Data'));
      await hands.click(await widget('cell', 'open 3'));
      await hands.type('paid');
      await hands.press('Return');
      await hands.click(await widget('push button', 'Write Changes'));
    },
    state: (scene) => sql(scene, "select name, status from orders where status not like 'open _'"),
    expected: () => 'Order 3|paid',
  }),
  onX11({
    name: 'thunar-rename',
    topics: ['rows', 'popups'],
    programs: ['thunar'],
    async start(scene) {
      putOrders(scene);
      await scene.start('thunar', scene.folder);
    },
    async perform(scene) {
      const { hands, widget, sees } = scene;
      // Its icons are 85 pixels apart.
      await hands.rightClick(within(await widget('directory pane'), 44 + 85 * numbers(scene).indexOf(3), 35));
      await hands.click(await widget('menu item', 'Rename...'));
      await sees(/Rename/);
      await hands.type('paid');
      await hands.press('Return');
    },
    state: files,
    expected: renamed,
  }),
  onX11({
    name: 'pcmanfm-rename',
    topics: ['rows'],
    programs: ['pcmanfm-qt'],
    async start(scene) {
      putOrders(scene);
      await scene.start('pcmanfm-qt', scene.folder);
    },
    async perform({ hands, widget }) {
      await hands.click(await widget('list item', 'order-3.txt'));
      // It ignores F2 just after a choice, and shows no sign of when that ends.
      await hands.pause();
      await hands.pause();
      await hands.press('F2');
      await hands.type('paid');
      await hands.press('Return');
    },
    state: files,
    expected: renamed,
  }),
  onX11({
    name: 'geany-tabs',
    topics: ['Scintilla', 'toolbars'],
    programs: ['geany'],
    start(scene) {
      putOrders(scene);
      return scene.start('geany', '--new-instance', ...readdirSync(scene.folder));
    },
    async perform({ hands, widget }) {
      await hands.click(await widget('page tab', 'order-3.txt'));
      await hands.click(await widget('text', 'Order 3'));
      await hands.type(' is paid');
      await hands.click(await widget('push button', 'Save'));
    },
    state: (scene) => [3, 4].map((n) => contentsOf(scene, `order-${n}.txt`)),
    expected: () => ['Order 3 is paid\n', 'Order 4'],
  }),
  onX11({
    name: 'text-editor-menu',
    topics: ['popups'],
    programs: ['gnome-text-editor'],
    start: (scene) =>
      scene.start(
        'gnome-text-editor',
        '--standalone',
        put(scene, 'note.txt', `Order ${numbers(scene)[0]}\n`),
      ),
    async perform({ hands, widget, popup }) {
      await hands.click(await widget('text box'));
      await hands.type(' is paid');
      await hands.click(await widget('button', 'Menu'));
      // Save
      await hands.click(within(await popup(), 90, 225));
    },
    state: (scene) => contentsOf(scene, 'note.txt'),
    expected: (scene) => `Order ${numbers(scene)[0]} is paid\n`,
  }),
];
