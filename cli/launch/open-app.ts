import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Progress } from '../../native-bridge/install/cache';
import { ensureElectron } from './electron';

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Runs the app that is built in `root` until its user closes it, and returns its exit code. */
export async function openApp(root: string, files: string[], tell: Progress): Promise<number> {
  const { executable, switches, notice } = await ensureElectron(tell);
  if (notice) tell(notice);
  const child = spawn(executable, [...switches, root, ...files], {
    stdio: 'inherit',
    // Terminals inside Electron editors set this, and it would turn the app into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  process.once('SIGTERM', () => child.kill());
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? 1;
}
