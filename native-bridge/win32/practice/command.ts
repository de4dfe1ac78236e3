// The practice program is a script, so a copy of this process's runtime runs it under the program's name.
import { copyFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { unpacked } from '../../unpacked';
import { PRACTICE_EXE } from './name';

/** Makes the app's own file run the practice program. A packaged Electron cannot be run as plain Node. */
export const PRACTICE_SWITCH = '--practice';

export function practiceBundle(): string {
  return unpacked(path.join(__dirname, 'practice.cjs'));
}

function runtimeIn(folder: string): string {
  const renamed = path.join(folder, PRACTICE_EXE);
  if (existsSync(renamed) && statSync(renamed).size === statSync(process.execPath).size) return renamed;
  const draft = `${renamed}.${process.pid}`;
  try {
    mkdirSync(folder, { recursive: true });
    copyFileSync(process.execPath, draft);
    renameSync(draft, renamed);
    return renamed;
  } catch {
    // In a read-only folder the program runs all the same, under the runtime's name.
    return process.execPath;
  }
}

/** For a process on Windows or under Wine. */
export function practiceCommand(): { path: string; args: string } {
  if (!process.versions.electron)
    return { path: runtimeIn(path.join(os.tmpdir(), 'casement-practice')), args: `"${practiceBundle()}"` };
  // Electron finds its DLLs only beside its own file. A checkout's needs the app's folder; a package ignores it.
  return {
    path: runtimeIn(path.dirname(process.execPath)),
    args: `"${path.dirname(__dirname)}" ${PRACTICE_SWITCH}`,
  };
}
