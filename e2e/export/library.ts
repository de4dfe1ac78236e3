// The built library, since only a bundler can import the exports' helper files.
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Library from '../../library';
import { DIST } from '../../scripts/paths';

export function library(): typeof Library {
  return createRequire(import.meta.url)(path.join(DIST, 'library.cjs'));
}
