// Windows programs that joined the suite after the recorder was built.
import { toWindowsPath } from '../../../native-bridge/install';
import { put } from '../rig/files';
import { inWine, type WineScene } from '../rig/wine';
import { EXPLORER, INTERNET_SETTINGS, namedBy, OLEVIEW } from '../rig/wine-programs';

const INTERNET = 'Software\\Microsoft\\Windows\\CurrentVersion\\Internet Settings';
const MFC_TUTORIAL = namedBy('PYWINAUTO_APPS', 'MFC_tutorial/x64/MFC_Tutorial9.exe', false);
const TO_EXPANDER = 10;

const listOf = async ({ controls, control }: WineScene) =>
  controls.listBox(await control({ className: 'ListBox' }));
const treeOf = async ({ controls, control }: WineScene) => controls.treeView(await control({ id: 2001 }));
const names = ({ isReplay }: WineScene) => [...(isReplay ? ['audit'] : []), 'billing', 'ledger', 'stock'];

async function addToList({ hands, control }: WineScene, text: string) {
  await hands.doubleClick(await control({ className: 'Edit' }));
  await hands.type(text);
  await hands.click(await control('Add'));
}

export const LATER_WINDOWS_TASKS = [
  inWine({
    name: 'internet-proxy',
    topics: ['ticks'],
    programs: [INTERNET_SETTINGS],
    async start(scene) {
      const old = { ProxyEnable: 0, ProxyServer: scene.isReplay ? 'old.invalid:81' : '' };
      await scene.registry.lend({ [INTERNET]: old });
      await scene.start(INTERNET_SETTINGS, 'inetcpl.cpl');
    },
    async perform({ hands, controls, control, started }) {
      await hands.click(await controls.tab(await control({ className: 'SysTabControl32' }), 'Connections'));
      await hands.click(await control(/Use a proxy server/));
      const boxes = (await started[0]!.controls()).filter((one) => one.visible && one.className === 'Edit');
      for (const [index, text] of ['proxy.invalid', '8080'].entries()) {
        await hands.click(boxes[index + 1]!);
        await hands.press('Home', 'shift+End');
        await hands.type(text);
      }
      await hands.click(await control('OK'));
    },
    state: async ({ registry }) => (await registry.values(INTERNET, 'ProxyServer')).ProxyServer,
    expected: () => 'proxy.invalid:8080',
  }),
  inWine({
    name: 'explorer-folder',
    topics: ['rows'],
    programs: [EXPLORER],
    async start(scene) {
      for (const name of names(scene)) put(scene, `${name}/${name}.txt`, '');
      await scene.start(EXPLORER, toWindowsPath(scene.folder));
    },
    async perform({ hands, controls, control }) {
      await hands.doubleClick(
        await controls.listView(await control({ className: 'SysListView32' })).row('ledger'),
      );
    },
    state: async ({ controls, control }) =>
      controls.listView(await control({ className: 'SysListView32' })).texts(),
    expected: () => ['ledger.txt'],
  }),
  inWine({
    name: 'oleview-branch',
    topics: ['trees'],
    programs: [OLEVIEW],
    async start(scene) {
      await scene.start(OLEVIEW);
      if (scene.isReplay)
        await scene.hands.click(await (await treeOf(scene)).expander('ObjectClasses', TO_EXPANDER));
    },
    async perform(scene) {
      const tree = await treeOf(scene);
      await scene.hands.click(await tree.expander('Interfaces', TO_EXPANDER));
      await scene.hands.click(await tree.item('Database'));
    },
    state: async (scene) => (await treeOf(scene)).selectedPath(),
    expected: () => ['Interfaces', 'Database'],
  }),
  inWine({
    name: 'mfc-list',
    topics: ['rows', 'buttons'],
    programs: [MFC_TUTORIAL],
    async start(scene) {
      await scene.start(MFC_TUTORIAL);
      for (const name of names(scene)) await addToList(scene, name);
    },
    async perform(scene) {
      await scene.hands.click(await (await listOf(scene)).row('ledger'));
      await scene.hands.click(await scene.control('Remove'));
      await addToList(scene, 'wages');
    },
    state: async (scene) => (await listOf(scene)).texts(),
    expected: (scene) => [...names(scene).filter((name) => name !== 'ledger'), 'wages'],
  }),
];
