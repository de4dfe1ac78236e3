// Mousepad (GTK 3), FeatherPad (Qt 5) and GNOME's calculator (GTK 4).
import { contentsOf, put } from '../rig/files';
import { within } from '../rig/hands';
import { onX11, type X11Scene } from '../rig/x11';

const note = ({ isReplay }: X11Scene) => (isReplay ? 'Order 7 is late' : 'Order 3 is paid');
const saved = (scene: X11Scene) => contentsOf(scene, 'note.txt');
const startMousepad = (scene: X11Scene, file: string) => scene.start('mousepad', '--disable-server', file);
const startFeatherPad = (scene: X11Scene, ...files: string[]) =>
  scene.start('featherpad', '--standalone', ...files);

const clickSave = async ({ hands, widget }: X11Scene) => hands.click(await widget('push button', 'Save'));

export const LINUX_PROGRAM_TASKS = [
  onX11({
    name: 'mousepad-context-menu',
    topics: ['popups'],
    programs: ['mousepad'],
    start: (scene) => startMousepad(scene, put(scene, 'note.txt', note(scene))),
    async perform({ hands, widget }) {
      const page = await widget('text');
      for (const item of ['Select All', 'Cut']) {
        await hands.rightClick(within(page, 40, 8));
        await hands.click(await widget('menu item', item));
      }
      await hands.press('ctrl+v', 'ctrl+v', 'ctrl+s');
    },
    state: saved,
    expected: (scene) => note(scene).repeat(2),
  }),
  onX11({
    name: 'mousepad-to-featherpad',
    topics: ['two programs', 'toolbars'],
    programs: ['mousepad', 'featherpad'],
    async start(scene) {
      await startFeatherPad(scene, put(scene, 'note.txt', ''));
      await startMousepad(scene, put(scene, 'source.txt', note(scene)));
    },
    async perform(scene) {
      const { hands, widget, sees } = scene;
      // Only FeatherPad has one.
      const page = await widget('layered pane');
      await hands.press('ctrl+a', 'ctrl+c');
      await hands.click(page);
      await sees(/note.txt/);
      await hands.press('ctrl+v');
      await clickSave(scene);
    },
    state: saved,
    expected: (scene) => `${note(scene)}\n`,
  }),
  onX11({
    name: 'featherpad-tabs',
    topics: ['toolbars'],
    programs: ['featherpad'],
    start(scene) {
      // The first file is the one in front.
      const names = ['todo.txt', ...(scene.isReplay ? ['agenda.txt'] : []), 'note.txt'];
      return startFeatherPad(scene, ...names.map((name) => put(scene, name, '')));
    },
    async perform(scene) {
      await scene.hands.click(await scene.widget('page tab', 'note.txt'));
      await scene.hands.click(await scene.widget('text'));
      await scene.hands.type('Call Ann');
      await clickSave(scene);
    },
    state: (scene) => [saved(scene), contentsOf(scene, 'todo.txt')],
    expected: () => ['Call Ann\n', ''],
  }),
  onX11({
    name: 'featherpad-context-menu',
    topics: ['popups'],
    programs: ['featherpad'],
    start: (scene) => startFeatherPad(scene, put(scene, 'note.txt', note(scene))),
    async perform(scene) {
      const { hands, widget } = scene;
      const page = await widget('text');
      await hands.click(page);
      await hands.press('ctrl+a');
      await hands.rightClick(within(page, 40, 12));
      // To Upper Case
      await hands.click(within(await scene.popup(), 80, 220));
      await clickSave(scene);
    },
    state: saved,
    expected: (scene) => `${note(scene).toUpperCase()}\n`,
  }),
  onX11({
    name: 'calculator-sum',
    topics: ['buttons'],
    programs: ['gnome-calculator'],
    async start(scene) {
      await scene.start('gnome-calculator');
      if (scene.isReplay) await scene.hands.type('55');
    },
    async perform({ hands, widget, widgets }) {
      // The button that clears has only a picture, whose class GTK gives as its name.
      await widget('button', 'GtkImage');
      const all = await widgets();
      for (const key of ['GtkImage', '7', '×', '1', '2', '='])
        await hands.click(all.find(({ role, name }) => role === 'button' && name.split(' ')[0] === key)!);
    },
    state: async ({ widget }) => (await widget('text box')).name,
    expected: () => '84',
  }),
];
