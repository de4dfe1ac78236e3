import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants, copyFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import path from 'node:path';
import type { DesktopKind } from '../desktop';
import { unpacked } from '../unpacked';
import { spawnWindowsNode } from '../wine';
import { PRACTICE_EXE } from './name';

/** Makes the app's own file run the practice program. A packaged Electron cannot be run as plain Node. */
export const PRACTICE_SWITCH = '--practice';

export function practiceBundle(): string {
  return unpacked(path.join(__dirname, 'practice.cjs'));
}

/** This runtime under the practice program's name. Electron finds its DLLs only beside its own file. */
async function renamedRuntime(): Promise<string> {
  const renamed = path.join(path.dirname(process.execPath), PRACTICE_EXE);
  // In a read-only folder the program runs all the same, under the runtime's name.
  await copyFile(process.execPath, renamed, constants.COPYFILE_EXCL).catch(() => undefined);
  return existsSync(renamed) ? renamed : process.execPath;
}

/** Starts the practice program, which stays open until its user closes it. */
export async function startPractice(desktop: DesktopKind): Promise<void> {
  if (desktop === 'win32') {
    // A packaged app ignores the folder, and a checkout's Electron needs it.
    const args = [path.dirname(__dirname), PRACTICE_SWITCH];
    const child = spawn(await renamedRuntime(), args, { detached: true, stdio: 'ignore' });
    await once(child, 'spawn');
    child.unref();
    return;
  }
  const child = await spawnWindowsNode(practiceBundle(), [], { exeName: PRACTICE_EXE });
  for (const pipe of child.stdio) (pipe as Socket).unref();
  child.unref();
}
