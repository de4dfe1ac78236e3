// Wine's configuration, task manager and file manager.
import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { contentsOf, put } from '../rig/files';
import { within } from '../rig/hands';
import { inWine, type WineScene } from '../rig/wine';
import { NOTEPAD, REGEDIT, TASKMGR, WINECFG, WINEFILE, WORDPAD } from '../rig/wine-programs';

const OVERRIDES = 'Software\\Wine\\DllOverrides';
const APPLICATIONS = 'Software\\Wine\\AppDefaults';
const TASKMGR_KEY = 'Software\\Wine\\TaskManager';
const CONFIG = { overrides: 0x40a, applications: 0x4b0, version: 0x3f4, slider: 0x453, dpi: 0x454 };
const FILES = { className: 'ListBox', id: 6 };
const TASKS = { applications: 0x3f8, processes: 0x3fa };

async function turnTo({ hands, controls, control }: WineScene, page: string) {
  await hands.click(await controls.tab(await control({ className: 'SysTabControl32' }), page));
}

/** Names that no real library or program has, so that the prefix works as before. */
const madeUp = ({ isReplay }: WineScene) =>
  (isReplay ? ['audit', 'billing', 'ledger'] : ['billing', 'ledger']).concat('stock');

/** The File Manager lists nothing that comes before the folder that it was started with. */
const folders = ({ isReplay }: WineScene) => ['billing', ...(isReplay ? ['budget'] : []), 'cash', 'ledger'];

async function startTaskManager(scene: WineScene, ...others: (typeof NOTEPAD)[]) {
  await scene.registry.lend({ [TASKMGR_KEY]: {} });
  for (const program of others) await scene.start(program);
  return scene.start(TASKMGR);
}

/** Those of the round's programs that still run. */
async function running({ desktop, started }: WineScene) {
  const pids = (await desktop.processes()).map(({ pid }) => pid);
  return started.filter(({ pid }) => pids.includes(pid)).map(({ exeName }) => exeName);
}

export const WINE_TOOL_TASKS = [
  inWine({
    name: 'winecfg-remove-override',
    topics: ['rows'],
    programs: [WINECFG],
    async start(scene) {
      await scene.registry.lend({
        [OVERRIDES]: Object.fromEntries(madeUp(scene).map((name) => [name, 'native'])),
      });
      await scene.start(WINECFG);
    },
    async perform(scene) {
      const { hands, controls, control } = scene;
      await turnTo(scene, 'Libraries');
      await hands.click(
        await controls.listBox(await control({ id: CONFIG.overrides })).row('ledger (native)'),
      );
      await hands.click(await control('&Remove'));
      await hands.click(await control('OK'));
    },
    state: async ({ registry }) => Object.keys(await registry.values(OVERRIDES)),
    expected: (scene) => madeUp(scene).filter((name) => name !== 'ledger'),
  }),
  inWine({
    name: 'winecfg-version',
    topics: ['rows', 'drop-down lists'],
    programs: [WINECFG],
    async start(scene) {
      const keys = madeUp(scene).map((name) => [`${APPLICATIONS}\\${name}.exe`, { Version: 'win7' }]);
      await scene.registry.lend(Object.fromEntries(keys));
      await scene.start(WINECFG);
    },
    async perform({ hands, controls, control, chooseInList }) {
      await hands.click(
        within(await controls.listView(await control({ id: CONFIG.applications })).row('ledger.exe'), 20, 7),
      );
      await hands.click(await control({ id: CONFIG.version }));
      await chooseInList('Windows 8.1');
      await hands.click(await control('OK'));
    },
    state: (scene) =>
      Promise.all(
        madeUp(scene).map(
          async (name) => (await scene.registry.values(`${APPLICATIONS}\\${name}.exe`)).Version,
        ),
      ),
    expected: (scene) => madeUp(scene).map((name) => (name === 'ledger' ? 'win81' : 'win7')),
  }),
  inWine({
    name: 'winecfg-slider',
    topics: ['sliders'],
    programs: [WINECFG],
    async start(scene) {
      await scene.start(WINECFG);
      await turnTo(scene, 'Graphics');
      if (scene.isReplay)
        await scene.controls.send(await scene.control({ id: CONFIG.slider }), 'TBM_SETPOSNOTIFY', 0, 7);
    },
    async perform({ hands, controls, control }) {
      const slider = await control({ id: CONFIG.slider });
      await hands.drag(await controls.rectBy(slider, 'TBM_GETTHUMBRECT', 0), within(slider, 106, 10));
    },
    state: ({ textOf }) => textOf({ id: CONFIG.dpi }),
    expected: () => '192',
  }),
  inWine({
    name: 'winecfg-link',
    topics: ['links'],
    programs: [WINECFG],
    async start(scene) {
      // In place of a browser, something that only notes the address.
      const browser = put(scene, 'browser', `#!/bin/sh\necho "$1" >> "${scene.folder}/visited"\n`);
      chmodSync(browser, 0o755);
      await scene.registry.lend({ 'Software\\Wine\\WineBrowser': { Browsers: browser } });
      await scene.start(WINECFG);
      if (scene.isReplay) await turnTo(scene, 'Libraries');
    },
    async perform(scene) {
      await turnTo(scene, 'About');
      await scene.hands.click(within(await scene.control({ className: 'SysLink' }), 40, 7));
    },
    state: (scene) => contentsOf(scene, 'visited')?.replace(/\/?\n/g, ';'),
    expected: () => 'https://www.winehq.org;',
  }),
  inWine({
    name: 'taskmgr-end-task',
    topics: ['rows'],
    programs: [TASKMGR],
    start: (scene) =>
      startTaskManager(scene, ...(scene.isReplay ? [NOTEPAD, WORDPAD, REGEDIT] : [WORDPAD, NOTEPAD])),
    async perform({ hands, controls, find }) {
      await hands.click(
        await controls.listView(await find({ id: TASKS.applications })).row('Untitled - Notepad'),
      );
      await hands.click(await find('&End Task'));
    },
    state: running,
    expected: ({ isReplay }) => ['wordpad.exe', ...(isReplay ? ['regedit.exe'] : []), 'taskmgr.exe'],
  }),
  inWine({
    name: 'taskmgr-process',
    topics: ['virtual lists'],
    programs: [TASKMGR],
    start: (scene) => startTaskManager(scene, ...(scene.isReplay ? [WORDPAD, NOTEPAD] : [NOTEPAD])),
    async perform({ hands, controls, find }) {
      await hands.click(await controls.tab(await find({ className: 'SysTabControl32' }), 'Processes'));
      await hands.click(await controls.listView(await find({ id: TASKS.processes })).row('notepad.exe'));
    },
    async state({ controls, started }) {
      const list = (await started.at(-1)!.controls()).find(({ id }) => id === TASKS.processes)!;
      return controls.listView(list).selected();
    },
    expected: () => ['notepad.exe'],
  }),
  inWine({
    name: 'taskmgr-tray',
    topics: ['tray icons', 'popups'],
    programs: [TASKMGR],
    async start(scene) {
      await startTaskManager(scene);
      const tray = await scene.desktop.window('Wine System Tray');
      await scene.desktop.move(tray, scene.isReplay ? { x: 300, y: 1040 } : { x: 900, y: 200 });
    },
    async perform({ hands, desktop, chooseInMenu }) {
      const tray = await desktop.window('Wine System Tray');
      await hands.rightClick(await desktop.control(tray, { className: '__winex11_tray_icon' }));
      // Close
      await chooseInMenu({ items: 0 });
    },
    state: running,
    expected: () => [],
  }),
  inWine({
    name: 'winefile-folder',
    topics: ['owner-drawn rows'],
    programs: [WINEFILE],
    async start(scene) {
      for (const name of folders(scene)) {
        const folder = path.join(scene.desktop.env.WINEPREFIX!, 'drive_c', name);
        mkdirSync(folder, { recursive: true });
        scene.afterwards(() => rmSync(folder, { recursive: true }));
      }
      await scene.registry.lend({ 'Software\\Wine\\WineFile': {} });
      await scene.start(WINEFILE, 'C:\\billing');
    },
    async perform(scene) {
      const { rowAt } = scene.controls.listBox(await scene.control(FILES));
      await scene.hands.click(within(await rowAt(folders(scene).indexOf('ledger')), 60, 8));
    },
    // Its rows hold no text, but they are in the order of their names.
    state: async (scene) =>
      folders(scene)[await scene.controls.send(await scene.control(FILES), 'LB_GETCURSEL')],
    expected: () => 'ledger',
  }),
];
