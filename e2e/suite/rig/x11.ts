// Stages a task in Linux programs.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { endProcess, SCREEN } from '../../../scripts/virtual-display';
import type { TestDesktop } from '../../support/desktop';
import { Running } from '../../support/running';
import { startSessionBus } from '../../support/session-bus';
import { askTool, titleInFront, tool, xServer } from '../../support/tools';
import { waitFor } from '../../support/wait';
import { handsAt } from './hands';
import { recordedOf, type Afterwards, type Plan, type Round, type SuiteTask } from './task';
import { startWidgets, type Widget } from './widgets';

const GROWTH = { width: 130, height: 70 };
/** What openbox draws around a window. */
const FRAME = { left: 1, top: 20, right: 1, bottom: 5 };

interface Started {
  pid: number;
  window: number;
  running: Running;
}

async function sceneOf(desktop: TestDesktop, round: Round, afterwards: Afterwards) {
  // The bus has a home folder of its own, so no settings last from one round to the next.
  const bus = await startSessionBus(desktop.env.DISPLAY!);
  afterwards(bus.stop);
  const env: NodeJS.ProcessEnv = { ...desktop.env, ...bus.env, NO_AT_BRIDGE: undefined };
  const reader = startWidgets(env);
  afterwards(reader.stop);
  const hands = handsAt(desktop);
  const started: Started[] = [];
  const activeWindow = async () => Number(await askTool(desktop, 'xdotool', 'getactivewindow'));

  /** For the replay it is larger where it allows that, and in the bottom right corner. */
  async function place(window: number) {
    const move = (...box: number[]) =>
      tool(desktop, 'wmctrl', '-i', '-r', window, '-e', [0, ...box].join(','));
    const { rect } = xServer(desktop, window);
    const shift = 900 * started.length;
    if (round.isReplay) {
      const before = await rect();
      await move(-1, -1, before.width + GROWTH.width, before.height + GROWTH.height);
      await hands.pause();
    }
    await waitFor('the window to come to rest', async () => {
      const before = await rect();
      const x = SCREEN.width - before.width - FRAME.left - FRAME.right - shift;
      const y = SCREEN.height - before.height - FRAME.top - FRAME.bottom;
      await (round.isReplay ? move(x, y, -1, -1) : move(40 + shift, 60, -1, -1));
      await hands.pause();
      return isDeepStrictEqual(await rect(), before);
    });
  }

  async function widgets(): Promise<Widget[]> {
    const all: Widget[] = [];
    for (const { pid } of started) all.push(...(await reader.of(pid)));
    if (!all.some(({ isRelative }) => isRelative)) return all;
    const { x, y } = await xServer(desktop, started.at(-1)!.window).rect();
    return all.map((one) => ({ ...one, rect: { ...one.rect, x: one.rect.x + x, y: one.rect.y + y } }));
  }

  /** Waits for a widget of this role that has this name. */
  async function widget(role: string, label?: string): Promise<Widget> {
    let seen: Widget[] = [];
    const isMeant = (one: Widget) => one.role === role && (label === undefined || one.name === label);
    return waitFor(
      () =>
        `the ${role} ${label ?? ''} among ${seen.map((one) => `${one.role} "${one.name}"`).join(', ')} ${reader.complaints()}`,
      async () => (seen = await widgets()).find(isMeant),
    );
  }

  return {
    ...round,
    desktop,
    env,
    hands,
    started,
    widgets,
    widget,
    async start(command: string, ...args: string[]) {
      const running = new Running(spawn(command, args, { env, cwd: round.folder }));
      afterwards(() => endProcess(running.child));
      running.child.stdin.end();
      const window = await waitFor(
        () => `a window of ${command}: ${running.stderr}`,
        async () => {
          const active = await activeWindow();
          const isNew = active !== 0 && started.every((other) => other.window !== active);
          return isNew && (await xServer(desktop, active).isViewable()) && active;
        },
      );
      await place(window);
      started.push({ pid: running.child.pid!, window, running });
    },
    async sees(title: RegExp) {
      await waitFor(`${title} to be in front`, async () => title.test(await titleInFront(desktop)));
      await hands.pause();
    },
    /** The first program's other window, for a menu that AT-SPI does not list. */
    async popup() {
      const { pid, window } = started[0]!;
      const shown = async () =>
        (await askTool(desktop, 'xdotool', 'search', '--onlyvisible', '--pid', pid)).split('\n');
      const id = await waitFor('a popup', async () =>
        (await shown()).map(Number).find((one) => one && one !== window),
      );
      return xServer(desktop, id).rect();
    },
    /** What the first program has printed. */
    printed: () => started[0]!.running.stdout.trim(),
  };
}

export type X11Scene = Awaited<ReturnType<typeof sceneOf>>;

function isInstalled(command: string) {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .some((folder) => existsSync(path.join(folder, command)));
}

export function onX11(plan: Plan<X11Scene, string>): SuiteTask {
  return {
    name: plan.name,
    topics: plan.topics,
    desktop: 'x11',
    absence: () =>
      plan.programs.filter((one) => !isInstalled(one)).map((one) => `${one} is not installed`)[0],
    async stage(desktop, round, afterwards) {
      const scene = await sceneOf(desktop, round, afterwards);
      await plan.start(scene);
      return {
        pids: recordedOf(plan, scene.started).map(({ pid }) => pid),
        env: scene.env,
        perform: () => plan.perform(scene),
        state: async () => plan.state(scene),
        expected: plan.expected(scene),
      };
    },
  };
}
