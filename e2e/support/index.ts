import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test as base } from '@playwright/test';
import { startApp, type App, type AppOptions } from './app';
import { makeCli, type Cli } from './cli';
import { startDesktop, type TestDesktop } from './desktop';
import { keepToOneCore } from './one-core';
import { startProgram, trackPrograms, type Program, type Programs } from './programs';
import { dropStaleWindows } from './stale-windows';
import type { User } from './user';
import { ON_WINDOWS } from './windows-program';

export { expect } from '@playwright/test';
export { waitFor } from './wait';
export { startProgram };
export type { SeenWindow } from './probe';
export type { App, Program, Programs, TestDesktop, User };

interface Fixtures {
  /** An empty folder, which is also where `cli` runs. */
  folder: string;
  user: User;
  programs: Programs;
  cli: Cli;
  launchApp: (options?: AppOptions) => Promise<App>;
  app: App;
  tidyDesktop: void;
}

/** A failed test leaves a picture of the screen as it was before any clean-up, and says what was on it. */
async function keepEvidence(desktop: TestDesktop) {
  // The picture is the X server's.
  if (ON_WINDOWS) return;
  const info = base.info();
  if (info.status === info.expectedStatus || info.attachments.some(({ name }) => name === 'screen')) return;
  const file = await desktop.screenshot(info.outputPath('screen.png'));
  info.attachments.push({ name: 'screen', path: file, contentType: 'image/png' });
  // Text reaches the log, which is all that some CI systems keep. The reporter cuts each at 300 characters.
  for (const [name, text] of Object.entries(await desktop.account()))
    info.attachments.push({ name, body: Buffer.from(text), contentType: 'text/plain' });
}

export const test = base.extend<Fixtures, { desktop: TestDesktop }>({
  desktop: [
    async ({}, use, { config, parallelIndex }) => {
      if (config.workers > 1) keepToOneCore(parallelIndex);
      const desktop = await startDesktop();
      await use(desktop);
      await desktop.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  // An automatic fixture ends last, after the others have ended the test's programs.
  tidyDesktop: [
    async ({ desktop }, use) => {
      await use();
      if (!ON_WINDOWS) dropStaleWindows(desktop.env.DISPLAY!);
    },
    { auto: true },
  ],
  async folder({}, use) {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-test-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
  async user({ desktop }, use) {
    await use(desktop.user);
    await keepEvidence(desktop);
    await desktop.user.releaseAll();
  },
  async programs({ desktop }, use) {
    const programs = await trackPrograms(desktop);
    await use(programs);
    await keepEvidence(desktop);
    await programs.stopAll();
  },
  // It depends on `programs` so that whatever a script starts is ended too.
  async cli({ desktop, folder, programs: _programs }, use) {
    const cli = makeCli(desktop.env, folder);
    await use(cli);
    await cli.stopAll();
  },
  async launchApp({ desktop, programs: _programs }, use) {
    const apps: App[] = [];
    await use(async (options) => {
      const app = await startApp(desktop, options);
      apps.push(app);
      return app;
    });
    await keepEvidence(desktop);
    for (const app of apps) await app.stop();
    base.expect(apps.flatMap((app) => app.errors)).toEqual([]);
  },
  app: async ({ launchApp }, use) => use(await launchApp()),
});

function shared<T extends { stop(): Promise<void> }>(start: (desktop: TestDesktop) => Promise<T>) {
  let started: T | undefined;
  test.beforeAll(async ({ desktop }) => void (started = await start(desktop)));
  test.afterEach(({ desktop }) => keepEvidence(desktop));
  test.afterAll(() => started?.stop());
  return () => started!;
}

/** One app for all the tests of a file or a `describe`: `const app = sharedApp()`, then `app().page`. */
export function sharedApp(options?: AppOptions) {
  const app = shared((desktop) => startApp(desktop, options));
  test.afterEach(() => base.expect(app().errors.splice(0)).toEqual([]));
  return app;
}

/** One program for all the tests of a file or a `describe`. */
export function sharedProgram(name: string, args?: string[]) {
  return shared((desktop) => startProgram(desktop, name, args));
}
