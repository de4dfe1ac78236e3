import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants, copyFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import path from 'node:path';
import type { DesktopKind } from '../desktop';
import { spawnWindowsNode } from '../wine';
import { PRACTICE_EXE } from './name';

/** This runtime under the practice program's name. Electron finds its DLLs only beside its own file. */
async function renamedRuntime(): Promise<string> {
  const renamed = path.join(path.dirname(process.execPath), PRACTICE_EXE);
  // In a read-only folder the program runs all the same, under the runtime's name.
  await copyFile(process.execPath, renamed, constants.COPYFILE_EXCL).catch(() => undefined);
  return existsSync(renamed) ? renamed : process.execPath;
}

/** Starts the practice program, which stays open until its user closes it. */
export async function startPractice(desktop: DesktopKind): Promise<void> {
  const script = path.join(__dirname, 'practice.cjs');
  if (desktop === 'win32') {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const child = spawn(await renamedRuntime(), [script], { env, detached: true, stdio: 'ignore' });
    await once(child, 'spawn');
    child.unref();
    return;
  }
  const child = await spawnWindowsNode(script, [], { exeName: PRACTICE_EXE });
  for (const pipe of child.stdio) (pipe as Socket).unref();
  child.unref();
}
