import path from 'node:path';
import { DIST, ROOT } from '../paths';
import { buildBundle, BUNDLES } from './bundles';
import { writeLicences } from './licences';
import { buildRenderer } from './renderer';
import { ensureBuild } from './stamp';

const PARTS = [...Object.keys(BUNDLES), 'renderer'];

async function buildPart(name: string): Promise<void> {
  if (name === 'renderer') return buildRenderer();
  const entry = BUNDLES[name];
  if (!entry) throw new Error(`There is no part "${name}". The parts: ${PARTS.join(', ')}.`);
  await buildBundle(name, entry);
}

/** Builds the named parts, or all of them. One that fails does not stop the others. */
export async function buildParts(names: string[] = []): Promise<void> {
  const results = await Promise.allSettled((names.length > 0 ? names : PARTS).map(buildPart));
  const failures = results.flatMap((result) => (result.status === 'rejected' ? [String(result.reason)] : []));
  if (failures.length > 0) throw new Error(failures.join('\n').replace(/^Error: /gm, ''));
  if (names.length === 0) writeLicences();
}

/** Builds all that the npm package holds, unless dist/ or the folder that CASEMENT_PREBUILT names has it. */
export async function buildPackage(): Promise<void> {
  const build = async (): Promise<void> => {
    await buildParts();
    // TypeScript takes a second to load.
    (await import('./types')).buildTypes(path.join(DIST, 'types'));
  };
  await ensureBuild(ROOT, DIST, build, process.env.CASEMENT_PREBUILT);
}
