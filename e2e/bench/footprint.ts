// What the app costs to start and to keep open, beside an empty Electron window.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readProcFile } from '../../native-bridge/x11/linux/processes';
import { spawnWindowsNode } from '../../native-bridge/install';
import { startApp, type App, type AppOptions } from '../support/app';
import { startProgram } from '../support/programs';
import { best, onDesktop, ratio, timed, type Measurement } from './measurement';

const ROUNDS = 5;
const IDLE_SECONDS = 30;
const TICKS_A_SECOND = 100;

const EMPTY_APP = `const { app, BrowserWindow } = require('electron');
app.setPath('userData', process.env.CASEMENT_USER_DATA);
app.whenReady().then(() => new BrowserWindow({ width: 1240, height: 760 }).loadURL('data:text/html,<p>Empty'));`;

const statOf = (pid: number) =>
  (readProcFile(pid, 'stat') ?? '')
    .replace(/^.*\) /s, '')
    .split(' ')
    .map(Number);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The share of a core, and the proportional memory, of Electron's processes and of the engine under Wine. */
async function idleCost({ electron }: App, prefix: string) {
  // Start-up work and its garbage are not idling.
  await sleep(20_000);
  const all = readdirSync('/proc').map(Number).filter(Boolean);
  const own = all.filter((pid) => statOf(pid)[2] === electron.process().pid);
  const wine = all.filter(
    (pid) =>
      /^(casement-engine|wineserver)/.test(readProcFile(pid, 'comm') ?? '') &&
      readProcFile(pid, 'environ')?.includes(prefix),
  );
  const ticks = (pids: number[]) => sum(pids.flatMap((pid) => statOf(pid).slice(11, 13)));
  const before = [ticks(own), ticks(wine)] as const;
  await sleep(IDLE_SECONDS * 1000);
  const share = (pids: number[], earlier: number) =>
    (100 * (ticks(pids) - earlier)) / TICKS_A_SECOND / IDLE_SECONDS;
  const kilobytes = own.map((pid) =>
    Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1]),
  );
  return { cpu: share(own, before[0]), wineCpu: share(wine, before[1]), megabytes: sum(kilobytes) / 1024 };
}

export function benchFootprint() {
  return onDesktop(async (desktop): Promise<Measurement[]> => {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-bench-'));
    writeFileSync(
      path.join(folder, 'package.json'),
      '{ "name": "empty", "version": "1.0.0", "main": "main.js" }',
    );
    writeFileSync(path.join(folder, 'main.js'), EMPTY_APP);
    writeFileSync(path.join(folder, 'nothing.js'), '');
    await startProgram(desktop, 'form');

    async function measure(name: string, options: AppOptions, usable: string) {
      const start = async () => {
        const app = await startApp(desktop, { ...options, bounds: null, userData: path.join(folder, name) });
        await app.page.waitForFunction(`document.querySelector('${usable}')`);
        return { app, milliseconds: performance.now() - app.startedAt };
      };
      const milliseconds = await best(ROUNDS, async () => {
        const started = await start();
        await started.app.electron.close();
        return started.milliseconds;
      });
      const { app } = await start();
      return { milliseconds, ...(await idleCost(app, desktop.env.WINEPREFIX!).finally(app.stop)) };
    }
    const empty = await measure('empty', { folder }, 'p');
    const ours = await measure('ours', {}, '[role=treeitem]');
    const node = await best(ROUNDS, () =>
      timed(async () =>
        once(await spawnWindowsNode(path.join(folder, 'nothing.js'), [], { env: desktop.env }), 'exit'),
      ),
    );
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    const engineCpu = ours.wineCpu - empty.wineCpu;
    return [
      ratio(
        'start to a usable tree, to an empty window and Windows Node',
        ours.milliseconds,
        empty.milliseconds + node,
        1.5,
      ),
      {
        name: 'idle, share of a core',
        value: ours.cpu + engineCpu,
        unit: '%',
        goal: 2,
        detail: `${engineCpu.toFixed(1)}% of it in the engine and Wine's server`,
      },
      {
        name: 'idle, more memory than an empty window',
        value: ours.megabytes - empty.megabytes,
        unit: 'MB',
        goal: 120,
        detail: `${Math.round(ours.megabytes)} MB beside ${Math.round(empty.megabytes)} MB`,
      },
    ];
  });
}
