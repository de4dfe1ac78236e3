import { buildBundle, BUNDLES } from './bundles';
import { writeLicences } from './licences';
import { buildRenderer } from './renderer';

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
