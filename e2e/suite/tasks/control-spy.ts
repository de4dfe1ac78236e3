// Microsoft's Control Spy has a program for each common control. It is made for sending that control messages,
// which is how these tasks give it other data.
import { within } from '../rig/hands';
import type { Plan } from '../rig/task';
import { inWine, type WineScene } from '../rig/wine';
import { namedBy, of32Bits } from '../rig/wine-programs';
import type { SeenWindow } from '../../support/probe';

type SpyScene = WineScene & { subject: SeenWindow };

interface SpyPlan extends Pick<Plan<SpyScene, never>, 'name' | 'topics' | 'perform' | 'state'> {
  program: string;
  className: string;
  arrange(scene: SpyScene): Promise<unknown>;
  expected: unknown;
}

export function inControlSpy({ name, topics, className, ...plan }: SpyPlan) {
  const is32 = topics.includes('32-bit');
  const exe = namedBy('PYWINAUTO_APPS', `controlspy0998/${is32 ? '' : 'x64/'}${plan.program}.exe`);
  const program = is32 ? of32Bits(exe) : exe;
  /** The control on show is the highest of its class: the rest belong to Control Spy's own panel. */
  async function withSubject(scene: WineScene): Promise<SpyScene> {
    const alike = (await scene.started[0]!.controls()).filter((one) => one.className === className);
    return { ...scene, subject: alike.sort((a, b) => a.rect.y - b.rect.y)[0]! };
  }
  return inWine({
    name,
    topics,
    programs: [program],
    async start(scene) {
      await scene.start(program);
      await plan.arrange(await withSubject(scene));
    },
    perform: async (scene) => plan.perform(await withSubject(scene)),
    state: async (scene) => plan.state(await withSubject(scene)),
    expected: () => plan.expected,
  });
}

const LIST_VIEW = { program: 'List View', className: 'SysListView32' };
const LV_VIEW_LIST = 3;
const LVS_EX_CHECKBOXES = 4;
const TBIF_STYLE = 8;
const BTNS_CHECK = 2;
const HDS_DRAGDROP = 0x40;
const HDI_WIDTH = 1;
const TO_EXPANDER = 28;

/** The recording has one planet fewer. */
async function dropFirstRow({ controls, subject, isReplay }: SpyScene) {
  if (!isReplay) await controls.send(subject, 'LVM_DELETEITEM', 0);
}

const chooseSeveral = (name: string, ...topics: '32-bit'[]) =>
  inControlSpy({
    ...LIST_VIEW,
    name,
    topics: ['rows', 'modifier clicks', ...topics],
    async arrange(scene) {
      await dropFirstRow(scene);
      await scene.controls.send(scene.subject, 'LVM_ARRANGE');
    },
    async perform({ hands, controls, subject }) {
      const { row } = controls.listView(subject);
      await hands.click(await row('Earth'));
      await hands.holding('ctrl', async () => {
        await hands.click(await row('Jupiter'));
        await hands.click(await row('Uranus'));
      });
    },
    state: ({ controls, subject }) => controls.listView(subject).selected(),
    expected: ['Earth', 'Jupiter', 'Uranus'],
  });

const openPlanet = (name: string, ...topics: '32-bit'[]) =>
  inControlSpy({
    name,
    topics: ['trees', ...topics],
    program: 'Tree View',
    className: 'SysTreeView32',
    async arrange({ controls, subject, isReplay }) {
      const { handleOf } = controls.treeView(subject);
      if (isReplay) await controls.send(subject, 'TVM_EXPAND', 2, await handleOf('Mercury'));
      else await controls.send(subject, 'TVM_DELETEITEM', 0, await handleOf('Mercury'));
    },
    async perform({ hands, controls, subject }) {
      const { expander, item, shown } = controls.treeView(subject);
      await hands.click(await expander('Venus', TO_EXPANDER));
      const texts = await shown();
      await hands.click(await item(texts[texts.indexOf('Venus') + 1]!));
    },
    state: ({ controls, subject }) => controls.treeView(subject).selectedPath(),
    expected: ['The Planets', 'Venus', '108,200,000 km (0.72 AU) (distance from the sun)'],
  });

export const CONTROL_SPY_TASKS = [
  chooseSeveral('spy-list-several'),
  chooseSeveral('spy-32-list-several', '32-bit'),
  inControlSpy({
    ...LIST_VIEW,
    name: 'spy-list-tick',
    topics: ['rows', 'ticks'],
    async arrange(scene) {
      const { controls, subject } = scene;
      await dropFirstRow(scene);
      await controls.send(subject, 'LVM_SETVIEW', LV_VIEW_LIST);
      await controls.send(subject, 'LVM_SETEXTENDEDLISTVIEWSTYLE', LVS_EX_CHECKBOXES, LVS_EX_CHECKBOXES);
    },
    async perform({ hands, controls, subject }) {
      const texts = await controls.listView(subject).texts();
      for (const text of ['Earth', 'Saturn'])
        await hands.click(
          within(await controls.rectBy(subject, 'LVM_GETITEMRECT', texts.indexOf(text)), 8, 8),
        );
    },
    state: ({ controls, subject }) => controls.listView(subject).ticked(),
    expected: ['Earth', 'Saturn'],
  }),
  openPlanet('spy-tree'),
  openPlanet('spy-32-tree', '32-bit'),
  inControlSpy({
    name: 'spy-toolbar',
    topics: ['toolbars'],
    program: 'Toolbar',
    className: 'ToolbarWindow32',
    // Buttons that stay down show which were pressed.
    async arrange({ controls, subject, isReplay }) {
      for (const id of (await controls.toolbar(subject).ids()).filter((id) => id > 0))
        await controls.pass(subject, 'TB_SETBUTTONINFOW', id, 48, TBIF_STYLE, 0, 0, BTNS_CHECK << 8);
      if (!isReplay) await controls.send(subject, 'TB_DELETEBUTTON', 0);
    },
    async perform({ hands, controls, subject }) {
      const { ids, button } = controls.toolbar(subject);
      await hands.click(await button((await ids()).at(-1)!));
    },
    async state({ controls, subject }) {
      const ids = (await controls.toolbar(subject).ids()).reverse();
      const down = await Promise.all(ids.map((id) => controls.send(subject, 'TB_ISBUTTONCHECKED', id)));
      return { downFromTheRight: ids.flatMap((id, at) => (id > 0 && down[at] ? [at] : [])) };
    },
    expected: { downFromTheRight: [0] },
  }),
  inControlSpy({
    name: 'spy-header-drag',
    topics: ['headers', 'drags'],
    program: 'Header',
    className: 'SysHeader32',
    async arrange({ controls, subject, isReplay }) {
      await controls.addStyle(subject, HDS_DRAGDROP);
      if (isReplay) await controls.pass(subject, 'HDM_SETITEMW', 0, HDI_WIDTH, 45);
    },
    async perform({ hands, controls, subject }) {
      await hands.drag(
        await controls.header(subject, 'Mass'),
        within(await controls.header(subject, 'Diameter'), 15, 10),
      );
    },
    state: async ({ controls, subject }) =>
      (await controls.pass(subject, 'HDM_GETORDERARRAY', 3)).words.slice(0, 3),
    expected: [0, 2, 1],
  }),
  inControlSpy({
    name: 'spy-combo',
    topics: ['drop-down lists'],
    program: 'ComboBoxEx',
    className: 'ComboBoxEx32',
    async arrange({ controls, subject, isReplay }) {
      if (!isReplay) await controls.send(subject, 'CBEM_DELETEITEM', 0);
      await controls.send(subject, 'CB_SETCURSEL', 0);
    },
    async perform({ hands, subject, chooseInList, isReplay }) {
      await hands.click(within(subject, -9, 15));
      await chooseInList(isReplay ? 2 : 1);
    },
    async state({ controls, subject }) {
      return (await controls.pass(subject, 'CB_GETLBTEXT', await controls.send(subject, 'CB_GETCURSEL')))
        .wordsAsText;
    },
    expected: 'Earth',
  }),
];
