// Notepad2-mod: a Scintilla editor, a toolbar without captions, and a status bar that takes double clicks.
import { toWindowsPath } from '../../../native-bridge/install';
import { contentsOf, put } from '../rig/files';
import { within } from '../rig/hands';
import { inWine, type WineScene } from '../rig/wine';
import { namedBy, of32Bits, type WineProgram } from '../rig/wine-programs';

const NOTEPAD2 = namedBy('PYWINAUTO_APPS', 'Notepad2-mod/x64/Notepad2.exe');
const NOTEPAD2_32 = of32Bits(namedBy('PYWINAUTO_APPS', 'Notepad2-mod/Notepad2.exe'));
const SCINTILLA = { className: 'Scintilla' };
const STATUS_BAR = { className: 'msctls_statusbar32' };
const TOOL = { save: 40703, wrap: 40711, zoomIn: 40712 };
const PART = { encoding: 2, lineEnds: 3, overtype: 4 };

const note = ({ isReplay }: WineScene) => (isReplay ? 'Order 7 is late' : 'Order 3 is paid');

/** For the replay the toolbar has been customised, and its buttons are in other places. */
function open(scene: WineScene, text: string, program: WineProgram = NOTEPAD2) {
  const buttons = scene.isReplay ? '17 0 14 13 12 0 2 1 4 0 7 8 9' : '1 2 4 0 7 8 9 0 12 13 14 0 17';
  const settings = put(
    scene,
    'Notepad2.ini',
    `[Settings]\r\nSaveSettings=0\r\nToolbarButtons=${buttons}\r\n`,
  );
  return scene.start(program, '/f', toWindowsPath(settings), toWindowsPath(put(scene, 'note.txt', text)));
}

async function clickTool({ hands, controls, control }: WineScene, id: number) {
  await hands.click(await controls.toolbar(await control({ className: 'ToolbarWindow32' })).button(id));
}

async function doubleClickPart({ hands, controls, control }: WineScene, part: number) {
  await hands.doubleClick(await controls.rectBy(await control(STATUS_BAR), 'SB_GETRECT', part));
}

async function settingsOf({ controls, control }: WineScene) {
  const editor = await control(SCINTILLA);
  return {
    wrap: await controls.send(editor, 'SCI_GETWRAPMODE'),
    zoom: await controls.send(editor, 'SCI_GETZOOM'),
    overtype: await controls.send(editor, 'SCI_GETOVERTYPE'),
    lineEnds: await controls.send(editor, 'SCI_GETEOLMODE'),
  };
}

const AT_FIRST = { wrap: 0, zoom: 0, overtype: 0, lineEnds: 0 };

const writeAndSave = (name: string, program: WineProgram) =>
  inWine({
    name,
    topics: program === NOTEPAD2_32 ? ['Scintilla', 'toolbars', '32-bit'] : ['Scintilla', 'toolbars'],
    programs: [program],
    start: (scene) => open(scene, '', program),
    async perform(scene) {
      await scene.hands.click(await scene.control(SCINTILLA));
      await scene.hands.type('Dear Amm');
      await scene.hands.press('BackSpace', 'BackSpace');
      await scene.hands.type('nn,\rthanks');
      await clickTool(scene, TOOL.save);
    },
    state: (scene) => contentsOf(scene, 'note.txt'),
    expected: () => 'Dear Ann,\r\nthanks',
  });

export const NOTEPAD2_TASKS = [
  writeAndSave('notepad2-write', NOTEPAD2),
  writeAndSave('notepad2-32-write', NOTEPAD2_32),
  inWine({
    name: 'notepad2-view',
    topics: ['toolbars'],
    programs: [NOTEPAD2],
    start: (scene) => open(scene, note(scene)),
    async perform(scene) {
      for (const id of [TOOL.zoomIn, TOOL.wrap, TOOL.zoomIn]) await clickTool(scene, id);
    },
    state: settingsOf,
    expected: () => ({ ...AT_FIRST, wrap: 1, zoom: 2 }),
  }),
  inWine({
    name: 'notepad2-status',
    topics: ['status bars'],
    programs: [NOTEPAD2],
    start: (scene) => open(scene, note(scene)),
    async perform(scene) {
      await doubleClickPart(scene, PART.lineEnds);
      await doubleClickPart(scene, PART.overtype);
    },
    state: settingsOf,
    expected: () => ({ ...AT_FIRST, overtype: 1, lineEnds: 2 }),
  }),
  inWine({
    name: 'notepad2-encoding',
    topics: ['status bars', 'rows'],
    programs: [NOTEPAD2],
    start: (scene) => open(scene, note(scene)),
    async perform(scene) {
      const { hands, controls, find } = scene;
      await doubleClickPart(scene, PART.encoding);
      await hands.sees(/^Encoding/);
      const row = await controls.listView(await find({ className: 'SysListView32' })).row('UTF-8 Signature');
      await hands.doubleClick(within(row, 30, 8));
      await hands.sees(/^Notepad2/);
      await hands.click(await find(/Yes/));
      await hands.sees(/note.txt/);
      await clickTool(scene, TOOL.save);
    },
    state: (scene) => contentsOf(scene, 'note.txt'),
    expected: (scene) => `\ufeff${note(scene)}`,
  }),
  inWine({
    name: 'notepad2-replace',
    topics: ['links', 'Scintilla'],
    programs: [NOTEPAD2],
    start: (scene) => open(scene, note(scene)),
    async perform(scene) {
      const { hands, find } = scene;
      await hands.press('ctrl+f');
      await hands.sees(/^Find/);
      await hands.click(within(await find({ className: 'SysLink', text: /Replace/ }), 25, 7));
      await hands.sees(/^Replace/);
      await hands.type('Order\tBill');
      await hands.click(await find(/Replace &?All/));
      await hands.sees(/^Notepad2/);
      await hands.click(await find('OK'));
      await hands.sees(/^Replace/);
      await hands.click(await find({ id: 2 }));
      await hands.sees(/note.txt/);
      await clickTool(scene, TOOL.save);
    },
    state: (scene) => contentsOf(scene, 'note.txt'),
    expected: (scene) => note(scene).replace('Order', 'Bill'),
  }),
];
