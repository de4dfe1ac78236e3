// Wine's Notepad and WordPad, and the common dialogs.
import { containsPoint, middleOf } from '../../../native-bridge/geometry';
import { toWindowsPath } from '../../../native-bridge/install';
import { waitFor } from '../../support/wait';
import { contentsOf, put, putOrders } from '../rig/files';
import { within } from '../rig/hands';
import { inWine, type WineScene } from '../rig/wine';
import { NOTEPAD, NOTEPAD_32, WORDPAD, type WineProgram } from '../rig/wine-programs';

const EDIT = { className: 'Edit' };
const RICH_EDIT = { className: 'RichEdit20W' };
const NOTEPAD_KEY = 'Software\\Microsoft\\Notepad';
const FONT = { face: 0x470, style: 0x471, size: 0x472 };
const WORDPAD_ID = { formatBar: 0x7d3, size: 0x7de, bold: 1400, centre: 1101 };

const note = ({ isReplay }: WineScene) => (isReplay ? 'Order 7 is late' : 'Order 3 is paid');
const openNote = (scene: WineScene, program = NOTEPAD, text = note(scene)) =>
  scene.start(program, toWindowsPath(put(scene, 'note.txt', text)));

const openLetter = (scene: WineScene, points = 12) =>
  scene.start(WORDPAD, toWindowsPath(put(scene, 'letter.rtf', `{\\rtf1 \\fs${2 * points} ${note(scene)}}`)));

async function tool({ controls, control }: WineScene, bar: number, id: number) {
  return controls.toolbar(await control({ id: bar })).button(id);
}

/** Of WordPad's selection, from a CHARFORMAT and a PARAFORMAT. */
async function formatOf({ controls, control }: WineScene) {
  const box = await control(RICH_EDIT);
  const [, , effects, twips] = (await controls.pass(box, 'EM_GETCHARFORMAT', 1, 60)).words;
  const [, , numbering, , , , alignment] = (await controls.pass(box, 'EM_GETPARAFORMAT', 0, 156)).words;
  return {
    effects: effects & 0xf,
    points: twips / 20,
    numbering: numbering & 0xffff,
    alignment: alignment & 0xffff,
  };
}

const PLAIN = { effects: 0, points: 12, numbering: 0, alignment: 1 };

const openOrder = (name: string, program: WineProgram) =>
  inWine({
    name,
    topics: program === NOTEPAD_32 ? ['rows', '32-bit'] : ['rows'],
    programs: [program],
    async start(scene) {
      putOrders(scene, 'orders');
      if (scene.isReplay) put(scene, 'archive/old.txt', '');
      await openNote(scene, program);
    },
    async perform({ hands, controls, find, folder }) {
      const openRow = async (text: string) => {
        // The dialog makes a new list for each folder.
        const list = await waitFor(`${text} to be listed`, async () => {
          const rows = controls.listView(await find({ className: 'SysListView32' }));
          return (await rows.texts().catch((): string[] => [])).includes(text) && rows;
        });
        await hands.doubleClick(await list.row(text));
      };
      await hands.press('ctrl+o');
      await hands.sees(/^Open/);
      await hands.type(`${toWindowsPath(folder)}\r`);
      await openRow('orders');
      await openRow('order-3.txt');
      await hands.sees(/order-3/);
    },
    state: ({ textOf }) => textOf(EDIT),
    expected: () => 'Order 3',
  });

export const EDITOR_TASKS = [
  openOrder('notepad-open', NOTEPAD),
  openOrder('notepad-32-open', NOTEPAD_32),
  inWine({
    name: 'notepad-font',
    topics: ['owner-drawn rows'],
    programs: [NOTEPAD],
    async start(scene) {
      const lfFaceName = scene.isReplay ? 'DejaVu Serif' : 'Courier';
      await scene.registry.lend({ [NOTEPAD_KEY]: { lfFaceName, iPointSize: scene.isReplay ? 80 : 100 } });
      await scene.start(NOTEPAD);
    },
    async perform({ hands, controls, find, desktop }) {
      async function choose(id: number, text: string) {
        const box = await find({ id });
        const list = (await desktop.controls(box)).find(({ className }) => className === 'ComboLBox')!;
        const row = () => controls.listBox(list).row(text);
        for (let at = await row(); !containsPoint(list.rect, middleOf(at)); at = await row())
          await hands.click(within(list, -10, at.y < list.rect.y ? 10 : -10));
        await hands.click(await row());
      }
      await hands.press('alt+e', 'f');
      await hands.sees(/^Font/);
      await choose(FONT.face, 'DejaVu Sans Mono');
      await choose(FONT.style, 'Bold');
      await choose(FONT.size, '12');
      await hands.click(await find('OK'));
      await hands.sees(/Notepad/);
      // Notepad saves its settings as it ends.
      await hands.press('alt+f', 'x');
    },
    async state({ registry }) {
      const { lfFaceName, lfWeight, iPointSize } = await registry.values(NOTEPAD_KEY);
      return { lfFaceName, lfWeight, iPointSize };
    },
    expected: () => ({ lfFaceName: 'DejaVu Sans Mono', lfWeight: 700, iPointSize: 120 }),
  }),
  inWine({
    name: 'notepad-context-menu',
    topics: ['popups'],
    programs: [NOTEPAD],
    start: (scene) => openNote(scene),
    async perform({ hands, control, chooseInMenu }) {
      const box = await control(EDIT);
      await hands.rightClick(box);
      // Select All
      await chooseInMenu({ items: 5, separators: 2 });
      await hands.rightClick(box);
      // Cut
      await chooseInMenu({ items: 1, separators: 1 });
      await hands.press('ctrl+v', 'ctrl+v', 'ctrl+s');
    },
    state: (scene) => contentsOf(scene, 'note.txt'),
    expected: (scene) => note(scene).repeat(2),
  }),
  inWine({
    name: 'notepad-scroll-bar',
    topics: ['scroll bars'],
    programs: [NOTEPAD],
    async start(scene) {
      await openNote(scene, NOTEPAD, Array.from({ length: 200 }, (_, line) => `Line ${line}`).join('\r\n'));
      if (scene.isReplay) await scene.controls.send(await scene.control(EDIT), 'EM_LINESCROLL', 0, 40);
    },
    async perform({ hands, controls, control }) {
      const box = await control(EDIT);
      const top = () => controls.send(box, 'EM_GETFIRSTVISIBLELINE');
      while ((await top()) !== 4) await hands.click(within(box, -10, (await top()) < 4 ? -28 : 10));
    },
    state: async ({ controls, control }) => controls.send(await control(EDIT), 'EM_GETFIRSTVISIBLELINE'),
    expected: () => 4,
  }),
  inWine({
    name: 'wordpad-format',
    topics: ['toolbars', 'rich edits'],
    programs: [WORDPAD],
    start: (scene) => openLetter(scene),
    async perform(scene) {
      await scene.hands.press('ctrl+a');
      await scene.hands.type('Invoice 12');
      await scene.hands.press('ctrl+a');
      await scene.hands.click(await tool(scene, WORDPAD_ID.formatBar, WORDPAD_ID.bold));
      await scene.hands.click(await tool(scene, WORDPAD_ID.formatBar, WORDPAD_ID.centre));
    },
    state: async (scene) => ({ text: (await scene.textOf(RICH_EDIT))?.trim(), ...(await formatOf(scene)) }),
    expected: () => ({ text: 'Invoice 12', ...PLAIN, effects: 1, alignment: 3 }),
  }),
  inWine({
    name: 'wordpad-size',
    topics: ['drop-down lists'],
    programs: [WORDPAD],
    start: (scene) => openLetter(scene, scene.isReplay ? 10 : 12),
    async perform({ hands, control, chooseInList }) {
      await hands.press('ctrl+a');
      await hands.click(within(await control({ id: WORDPAD_ID.size }), -9, 10));
      // 8, 9, 10, 11, 12, 14
      await chooseInList(5);
    },
    state: formatOf,
    expected: () => ({ ...PLAIN, points: 14 }),
  }),
  inWine({
    name: 'wordpad-numbering',
    topics: ['toolbars', 'popups'],
    programs: [WORDPAD],
    start: (scene) => openLetter(scene),
    async perform(scene) {
      const bar = scene.controls.toolbar(await scene.control({ id: WORDPAD_ID.formatBar }));
      await scene.hands.click(within(await bar.button((await bar.ids()).at(-1)!), -5, 10));
      // Bullets, numbers, letters
      await scene.chooseInMenu({ items: 2 });
    },
    state: formatOf,
    expected: () => ({ ...PLAIN, numbering: 3 }),
  }),
  inWine({
    name: 'notepad-to-wordpad',
    topics: ['two programs', 'toolbars'],
    programs: [WORDPAD, NOTEPAD],
    async start(scene) {
      await scene.start(WORDPAD);
      await openNote(scene);
    },
    async perform(scene) {
      const { hands, control } = scene;
      await hands.press('ctrl+a', 'ctrl+c');
      await hands.click(await control(RICH_EDIT));
      await hands.sees(/Wordpad/);
      await hands.press('ctrl+v');
    },
    state: ({ textOf }) => textOf(RICH_EDIT),
    expected: note,
  }),
];
