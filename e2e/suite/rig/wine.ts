// Stages a task in Windows programs.
import { SCREEN } from '../../../scripts/virtual-display';
import type { Query, TestDesktop } from '../../support/desktop';
import { startProgram, trackPrograms, type Program } from '../../support/programs';
import { askTool } from '../../support/tools';
import { waitFor } from '../../support/wait';
import { startControls } from './controls';
import { handsAt, within } from './hands';
import { registryOf } from './registry';
import { perDesktop, recordedOf, type Afterwards, type Plan, type Round, type SuiteTask } from './task';
import type { WineProgram } from './wine-programs';

const SIZES = { record: { width: 660, height: 500 }, replay: { width: 790, height: 430 } };
/** The measures of Wine's popup menus. */
const MENU = { border: 3, item: 17, separator: 9 };

const controlsOf = perDesktop(({ env }) => startControls(env));

async function sceneOf(desktop: TestDesktop, round: Round, afterwards: Afterwards) {
  const controls = await controlsOf(desktop);
  const hands = handsAt(desktop);
  const started: Program[] = [];
  const { stopAll } = await trackPrograms(desktop);
  afterwards(stopAll);

  /** For the replay it goes to the bottom right corner, where popups open the other way. */
  async function place({ main }: Program, isResizable: boolean) {
    const { width, height } = isResizable ? SIZES[round.isReplay ? 'replay' : 'record'] : main.rect;
    // Programs take turns at two places, side by side.
    const shift = 800 * (started.length % 2);
    const corner = round.isReplay
      ? { x: SCREEN.width - width - shift, y: SCREEN.height - height }
      : { x: 40 + shift, y: 60 };
    // The window manager may still be placing it.
    await waitFor(`${main.text} to move`, async () => {
      await desktop.move(main, { ...corner, width, height });
      await hands.pause();
      const now = (await desktop.windows()).find(({ handle }) => handle === main.handle);
      return now?.rect.x === corner.x && now.rect.y === corner.y;
    });
  }

  const front = () => waitFor('a window in front', desktop.foreground);
  const menus = async () =>
    (await desktop.windows()).filter((one) => one.visible && one.className === '#32768');

  return {
    ...round,
    desktop,
    hands,
    controls,
    started,
    afterwards,
    registry: registryOf(desktop, round.folder, afterwards),
    async start({ exe, isResizable }: WineProgram, ...args: string[]) {
      const program = await startProgram(desktop, exe, args);
      afterwards(program.stop);
      await place(program, isResizable);
      started.push(program);
      await waitFor(`${exe} to be in front`, async () => {
        if ((await desktop.foreground())?.pid === program.pid) return true;
        await askTool(desktop, 'wmctrl', '-i', '-a', await desktop.x11Window(program.main));
        return false;
      });
      return program;
    },
    /** A control of the window in front. */
    find: async (query: Query) => desktop.control(await front(), query),
    /** A control of the first program's main window. */
    control: (query: Query) => started[0]!.control(query),
    textOf: async (query: Query) => desktop.contents(await started[0]!.control(query)),
    /** Clicks in the open menus. Wine hides their texts, so an item is given by the items and separators above it. */
    async chooseInMenu(...path: { items: number; separators?: number }[]) {
      for (const [depth, { items, separators = 0 }] of path.entries()) {
        const menu = await waitFor('a menu', async () => (await menus()).at(-1 - depth));
        await desktop.shown(menu);
        const y = MENU.border + (items + 0.5) * MENU.item + separators * MENU.separator;
        await hands.click(within(menu, 45, Math.round(y)));
      }
    },
    /** Clicks an item of the drop-down list that is open. */
    async chooseInList(item: string | number) {
      const list = await desktop.window({ className: 'ComboLBox' });
      await desktop.shown(list);
      const { row, rowAt } = controls.listBox(list);
      await hands.click(await (typeof item === 'string' ? row(item) : rowAt(item)));
    },
  };
}

export type WineScene = Awaited<ReturnType<typeof sceneOf>>;

export function inWine(plan: Plan<WineScene, WineProgram>): SuiteTask {
  return {
    name: plan.name,
    topics: plan.topics,
    desktop: 'wine',
    absence: () => plan.programs.map((program) => program.absence()).find(Boolean),
    async stage(desktop, round, afterwards) {
      const scene = await sceneOf(desktop, round, afterwards);
      await plan.start(scene);
      if (plan.topics.includes('32-bit') && (await scene.controls.bitsOf(scene.started[0]!.main)) !== 32)
        throw new Error('The program is not a 32-bit one.');
      return {
        pids: recordedOf(plan, scene.started).map(({ pid }) => pid),
        env: desktop.env,
        perform: () => plan.perform(scene),
        state: async () => plan.state(scene),
        expected: plan.expected(scene),
      };
    },
  };
}
