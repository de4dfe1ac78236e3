// Debian's GTK and Qt programs, on the test's display and an accessibility bus that is the worker's own.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { startEngine, type Engine } from '../../recorder/engine/transport/client';
import type { TreeNode } from '../../recorder/snapshot/tree';
import { DIST } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import { descendants } from '../spy/fixtures';
import { test as base, waitFor } from '../support';
import { Running } from '../support/running';

/** The bus starts at-spi2-core when it is first asked. */
async function startSessionBus(display: string) {
  const home = mkdtempSync(path.join(os.tmpdir(), 'casement-bus-'));
  const address = `unix:path=${home}/bus`;
  const env = { HOME: home, XDG_RUNTIME_DIR: home, GSETTINGS_BACKEND: 'memory', GIO_USE_VFS: 'local' };
  const daemon = spawn('dbus-daemon', ['--session', `--address=${address}`, '--print-address'], {
    env: { ...env, PATH: process.env.PATH },
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  const endAll = () => process.kill(-daemon.pid!);
  process.once('exit', endAll);
  await once(daemon.stdout, 'data');
  const question = ['--dest=org.a11y.Bus', '/org/a11y/bus', 'org.a11y.Bus.GetAddress'];
  const answer = await promisify(execFile)('dbus-send', [
    `--bus=${address}`,
    '--print-reply=literal',
    ...question,
  ]);
  // A desktop session does this too. Qt 5 races itself when it has to ask for the address.
  const onRoot = (...args: string[]) => promisify(execFile)('xprop', ['-display', display, '-root', ...args]);
  await onRoot('-f', 'AT_SPI_BUS', '8s', '-set', 'AT_SPI_BUS', answer.stdout.trim());
  return {
    env: {
      ...env,
      DBUS_SESSION_BUS_ADDRESS: address,
      QT_LINUX_ACCESSIBILITY_ALWAYS_ON: '1',
      CASEMENT_DESKTOP: 'x11',
    },
    async stop() {
      await onRoot('-remove', 'AT_SPI_BUS');
      process.off('exit', endAll);
      endAll();
      await once(daemon, 'exit');
      rmSync(home, { recursive: true, force: true });
    },
  };
}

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

export const test = base.extend<{ start: Start }, { session: Session }>({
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
      await waitFor(`${program} to be in front`, async () => {
        const asked = promisify(execFile)('xdotool', ['getactivewindow'], { env });
        return Number((await asked.catch(() => null))?.stdout) === window.handle;
      });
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
});
