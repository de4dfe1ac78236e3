// The Tk order form, on X11 or under Wine, and what it says has happened to it.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Rect } from '../../native-bridge/geometry';
import { toWindowsPath } from '../../native-bridge/install';
import { ROOT } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import { waitFor, type TestDesktop } from '../support';
import { spawnExe } from '../support/windows-program';

const ORDERS = path.join(ROOT, 'e2e/programs/tk/orders.tcl');

interface Start {
  desktop: TestDesktop;
  folder: string;
  /** The path of Tk for Windows; without it, Debian's runs on X11. */
  exe?: string;
  scale?: number;
  /** In another place, with one more row and its buttons in another order. */
  later?: boolean;
}

export async function startOrders({ desktop, folder, exe, scale = 1, later }: Start) {
  const log = path.join(folder, 'orders.log');
  rmSync(log, { force: true });
  const rest = [String(scale), ...(later ? ['later'] : [])];
  const child = exe
    ? await spawnExe(exe, [toWindowsPath(ORDERS), toWindowsPath(log), ...rest], desktop.env)
    : spawn('wish', [ORDERS, log, ...rest], { env: desktop.env });
  const lines = () => (existsSync(log) ? readFileSync(log, 'utf8').split(/\r?\n/).slice(0, -1) : []);
  await waitFor('the order form', () => lines().includes('ready'));
  const pid = exe ? (await desktop.window('Orders')).pid : child.pid!;
  return {
    pid,
    at(name: string): Rect {
      const line = lines().find((one) => one.startsWith(`at\t${name}\t`))!;
      const [x, y, width, height] = line.split('\t').slice(2).map(Number);
      return { x: x!, y: y!, width: width!, height: height! };
    },
    events: () => lines().slice(lines().indexOf('ready') + 1),
    stop: () => (exe ? desktop.terminate(pid) : endProcess(child)),
  };
}
