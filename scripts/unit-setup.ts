import { rmSync } from 'node:fs';
import { temporaryFolder } from '../native-bridge/testing/temporary-folder';

/** Gives a run of Vitest one folder for all its temporary ones. Returns what removes it. */
export function setup(): () => void {
  const folder = temporaryFolder();
  process.env.CASEMENT_UNIT_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
