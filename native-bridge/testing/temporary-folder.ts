import { mkdtempSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A new, empty folder. scripts/unit-setup.ts removes them all when the run ends. */
export function temporaryFolder(): string {
  return mkdtempSync(path.join(process.env.CASEMENT_UNIT_FOLDER ?? os.tmpdir(), 'casement-'));
}
