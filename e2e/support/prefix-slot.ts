import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cachePath } from '../../native-bridge/install/cache';

function isHeld(lock: string) {
  try {
    const pid = Number(readFileSync(lock, 'utf8'));
    // An empty file is being written at this moment.
    return pid === 0 || process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** A Wine prefix that no other worker or test run is using. Prefixes are slow to make, so they are kept. */
export function claimPrefix() {
  const home = path.resolve(process.env.CASEMENT_TEST_HOME || cachePath('test-home'));
  mkdirSync(home, { recursive: true });
  for (let slot = Number(process.env.TEST_PARALLEL_INDEX ?? 0); ; slot++) {
    const prefix = path.join(home, `prefix-${slot}`);
    const lock = `${prefix}.lock`;
    if (isHeld(lock)) continue;
    try {
      rmSync(lock, { force: true });
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      return { prefix, release: () => rmSync(lock, { force: true }) };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
