// Debian's GTK and Qt programs, on the test's display and an accessibility bus that is the worker's own.
import { spawn } from 'node:child_process';
import { startEngine, type Engine } from '../../recorder/engine/transport/client';
import { printScript } from '../../recorder/language/print';
import type { TreeNode } from '../../recorder/snapshot/tree';
import { DIST } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import { TASK_PASSWORD } from '../record/tasks';
import { personAt, type Person } from '../record/tasks/person';
import { descendants } from '../spy/fixtures';
import { expect, test as base, waitFor } from '../support';
import { Running, type Outcome } from '../support/running';
import { startSessionBus } from '../support/session-bus';
import { askTool } from '../support/tools';

interface Session {
  /** What to add to the environment of `cli` or the app. */
  env: NodeJS.ProcessEnv;
  engine: Engine;
}

export interface Native {
  running: Running;
  window: TreeNode;
  elements(): Promise<TreeNode[]>;
  /** Waits for an element of this role, and of this name if one is given. */
  element(role: string, name?: string): Promise<TreeNode>;
}

type Start = (command: string[], options?: { input?: string; env?: NodeJS.ProcessEnv }) => Promise<Native>;

interface Fixtures {
  start: Start;
  person: Person;
  /** Records what is done to a program, and gives the script. */
  record: (program: Native, perform: () => Promise<unknown>) => Promise<string>;
  /** Runs a script to its end, whatever that is. */
  run: (script: string, password?: string) => Promise<Outcome>;
  /** Runs a script that must pass. */
  replay: (script: string) => Promise<void>;
}

export const stepsOf = (script: string) => script.match(/(?<=^ {4}).*?(?= \/\/|$)/gm);

export const test = base.extend<Fixtures, { session: Session }>({
  session: [
    async ({ desktop }, use) => {
      const bus = await startSessionBus(desktop.env.DISPLAY!);
      // The engine is a thread, which takes a copy of the environment as it starts.
      const before = { ...process.env };
      Object.assign(process.env, bus.env, { DISPLAY: desktop.env.DISPLAY });
      delete process.env.WAYLAND_DISPLAY;
      delete process.env.AT_SPI_BUS_ADDRESS;
      const engine = await startEngine({ desktop: 'x11', bundleFolder: DIST });
      for (const name of Object.keys(process.env)) delete process.env[name];
      Object.assign(process.env, before);
      await use({ env: bus.env, engine });
      await engine.stop();
      await bus.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  async start({ desktop, session }, use) {
    const started: Running[] = [];
    await use(async ([program, ...args], options = {}) => {
      const env = {
        ...desktop.env,
        ...session.env,
        NO_AT_BRIDGE: undefined,
        ...options.env,
      };
      const running = new Running(spawn(program, args, { env }));
      running.child.stdin.end(options.input);
      started.push(running);
      const filter = { process: String(running.child.pid), hidden: false, elements: true };
      const read = () => session.engine.call.readTree(filter);
      const window = await waitFor(
        () => `a window of ${program}: ${running.stderr}`,
        async () => (await read()).find((each) => each.text !== ''),
      );
      await waitFor(
        `${program} to be in front`,
        async () => Number(await askTool(desktop, 'xdotool', 'getactivewindow')) === window.handle,
      );
      const elements = async () => (await read()).flatMap(descendants).filter(({ element }) => element);
      const element = (role: string, name?: string) =>
        waitFor(`the ${role} ${name ?? ''}`, async () =>
          (await elements()).find(
            ({ element: own }) => own!.role === role && own!.name === (name ?? own!.name),
          ),
        );
      return { running, window, elements, element };
    });
    for (const { child } of started) await endProcess(child);
  },
  person: ({ desktop }, use) => use(personAt(desktop)),
  // It depends on `start` so that a failed test's recording stops before its program does.
  async record({ session, start: _start }, use) {
    const { call } = session.engine;
    await use(async ({ window }, perform) => {
      await call.startRecording({ pid: window.pid }, {});
      await perform();
      await call.stopRecording();
      const script = printScript((await call.currentRecording())!.script);
      expect(script).not.toContain(TASK_PASSWORD.slice(0, 3));
      expect(script).not.toContain('Depends on position');
      return script;
    });
    await call.stopRecording();
  },
  run: ({ cli, session }, use) =>
    use((script, password = 'öther 2') =>
      cli.runScript(script, [], { env: { ...session.env, BM_PASSWORD: password } }),
    ),
  replay: ({ run }, use) =>
    use(async (script) => {
      const { code, stdout, stderr } = await run(script);
      expect(code, script + stdout + stderr).toBe(0);
    }),
});
