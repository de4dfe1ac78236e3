import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const SCREEN = { width: 1920, height: 1080 } as const;

export interface VirtualDisplay {
  /** The value for DISPLAY. */
  name: string;
  stop(): Promise<void>;
}

function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}

/** Ends a child process, and waits until it has gone. */
export async function endProcess(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
  if (!hasEnded(child) && child.kill(signal)) await once(child, 'exit');
}

async function startWindowManager(display: string): Promise<void> {
  const env = { ...process.env, DISPLAY: display };
  // It ends with its display.
  const openbox = spawn('openbox', ['--sm-disable'], { env, stdio: 'ignore' });
  await once(openbox, 'spawn');
  openbox.unref();
  while (!hasEnded(openbox)) {
    try {
      await promisify(execFile)('xdotool', ['get_num_desktops'], { env });
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') throw error;
      await sleep(50);
    }
  }
  throw new Error('The window manager, openbox, ended as soon as it started.');
}

/** Xvfb on a free display number, with a window manager. */
export async function startVirtualDisplay(): Promise<VirtualDisplay> {
  const screen = `${SCREEN.width}x${SCREEN.height}x24`;
  const xvfb = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', screen, '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  await once(xvfb, 'spawn');
  process.once('exit', () => xvfb.kill());
  for await (const number of createInterface(xvfb.stdio[3] as Readable)) {
    await startWindowManager(`:${number}`);
    return { name: `:${number}`, stop: () => endProcess(xvfb, 'SIGTERM') };
  }
  throw new Error('The virtual display, Xvfb, ended as soon as it started.');
}
