import { existsSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../paths';
import { buildBundle, BUNDLES } from './bundles';
import { buildRenderer, RENDERER_ENTRY } from './renderer';

const ENTRIES: Record<string, string> = { ...BUNDLES, renderer: RENDERER_ENTRY };

async function buildPart(name: string): Promise<void> {
  const entry = ENTRIES[name];
  if (!entry) throw new Error(`There is no part "${name}". The parts: ${Object.keys(ENTRIES).join(', ')}.`);
  if (!existsSync(path.join(ROOT, entry))) return console.error(`Skipped ${name}: ${entry} does not exist.`);
  await (name === 'renderer' ? buildRenderer() : buildBundle(name, entry));
}

/** Builds the named parts, or all of them. One that fails does not stop the others. */
export async function buildParts(names: string[] = []): Promise<void> {
  const results = await Promise.allSettled((names.length > 0 ? names : Object.keys(ENTRIES)).map(buildPart));
  const failures = results.flatMap((result) => (result.status === 'rejected' ? [String(result.reason)] : []));
  if (failures.length > 0) throw new Error(failures.join('\n').replace(/^Error: /gm, ''));
}
