import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { _electron, type JSHandle, type Locator } from '@playwright/test';
import { ensureElectron } from '../../cli/launch/electron';
import type { Rect } from '../../native-bridge/desktop/model';
import { buildParts } from '../../scripts/build/index';
import { ROOT } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import type { TestDesktop } from './desktop';
import { ON_WINDOWS } from './windows-program';

/** Target programs open at the top left, so the app stays to their right. */
const BESIDE_THE_PROGRAMS: Rect = { x: 700, y: 40, width: 1200, height: 800 };

export interface AppOptions {
  args?: string[];
  env?: NodeJS.ProcessEnv;
  /** A folder that the caller owns, to start the app again as it was left. By default a new one. */
  userData?: string;
  /** Null leaves the window where the app puts it. */
  bounds?: Rect | null;
  /** Of another Electron app, to compare with. */
  folder?: string;
}

/**
 * Node's inspector interrupts whatever the main process is running, even Node's own upkeep of its timers. This
 * makes `evaluate` wait until that code has returned.
 */
function withoutInterrupting<T extends Pick<JSHandle, 'evaluate'>>(handle: T): T {
  const evaluate = handle.evaluate.bind(handle);
  const deferred = (work: unknown) =>
    new Function('...args', `return Promise.resolve().then(() => (${work})(...args))`) as () => unknown;
  return Object.assign(handle, { evaluate: (work: unknown, arg: unknown) => evaluate(deferred(work), arg) });
}

/** Starts the real Electron app on a desktop, and waits for its page to load. */
export async function startApp(desktop: Pick<TestDesktop, 'env'>, options: AppOptions = {}) {
  await buildParts(['renderer']);
  const { executable, switches } = await ensureElectron(console.error);
  const userData = options.userData ?? mkdtempSync(path.join(os.tmpdir(), 'casement-user-'));
  mkdirSync(userData, { recursive: true });
  const env = {
    ...desktop.env,
    ELECTRON_RUN_AS_NODE: undefined,
    CASEMENT_USER_DATA: userData,
    ...options.env,
  };
  // Xvfb has no GPU, and emulating one is slow.
  const baseArgs = [...switches, '--disable-gpu', options.folder ?? ROOT];
  const startedAt = performance.now();
  const electron = await _electron.launch({
    executablePath: executable,
    args: [...baseArgs, ...(options.args ?? [])],
    env: Object.fromEntries(Object.entries(env).filter((entry): entry is [string, string] => !!entry[1])),
    colorScheme: null,
    timeout: 90_000,
  });
  const child = electron.process();
  const errors: string[] = [];
  let log = '';
  child.stderr?.on('data', (text) => (log += text));
  electron.context().on('weberror', (error) => errors.push(error.error().stack ?? String(error.error())));
  const page = await electron.firstWindow({ timeout: 90_000 });
  await page.waitForLoadState();
  const window = withoutInterrupting(await electron.browserWindow(page));
  const bounds = options.bounds === undefined ? BESIDE_THE_PROGRAMS : options.bounds;
  if (bounds) await window.evaluate((own, to) => own.setBounds(to), bounds);

  return {
    electron: withoutInterrupting(electron),
    page,
    /** A handle to its BrowserWindow. */
    window,
    userData,
    startedAt,
    /** Exceptions that the page did not catch. */
    errors,
    /** The main process's standard error. */
    log: () => log,
    /** Where an element is on the screen, for `user` to point at. */
    async rectOf(locator: Locator): Promise<Rect> {
      await locator.waitFor();
      const box = (await locator.boundingBox())!;
      const origin: Rect = await window.evaluate((own) => own.getContentBounds());
      return { ...box, x: origin.x + box.x, y: origin.y + box.y };
    },
    /** Starts the app a second time for the same user, as opening a file does, and waits for that start to end. */
    async startAgain(args: string[] = []) {
      await once(spawn(executable, [...baseArgs, ...args], { env, stdio: 'ignore' }), 'exit');
    },
    /** Kills it without asking about unsaved text. */
    async stop() {
      // Playwright makes it the leader of a group, which holds Chromium's helpers too.
      if (child.exitCode === null && child.signalCode === null) {
        if (ON_WINDOWS) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
        else process.kill(-child.pid!, 'SIGKILL');
      }
      await endProcess(child);
      if (!options.userData) rmSync(userData, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export type App = Awaited<ReturnType<typeof startApp>>;
