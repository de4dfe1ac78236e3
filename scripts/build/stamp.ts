import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { digestOf, filesBelow, isSource } from './digest';

const INPUTS = [
  ...['assets', 'cli', 'electron', 'library', 'native-bridge', 'recorder', 'renderer', 'scripts/build'],
  ...['package.json', 'package-lock.json', 'tsconfig.json', 'vite.config.ts'],
];
const STAMP = '.stamp';

/** dist/ also holds the caches of tsc and Vitest. */
function outputsIn(dist: string): string[] {
  const names = existsSync(dist) ? readdirSync(dist) : [];
  return names.filter((name) => /\.cjs$|^(renderer|types|third-party-licences\.txt)$/.test(name));
}

/** It covers the outputs too, since a part can be built alone, from other sources. */
function stampOf(sources: string, dist: string): string {
  return `${sources} ${digestOf(dist, filesBelow(dist, outputsIn(dist)))}`;
}

function sourcesOf(root: string): string {
  return digestOf(root, filesBelow(root, INPUTS).filter(isSource));
}

/** Whether `dist` holds a whole build of the sources in `root`, and nothing else that would be packed. */
export function holdsBuildOf(root: string, dist: string): boolean {
  const stamp = path.join(dist, STAMP);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === stampOf(sourcesOf(root), dist);
}

/**
 * Makes `dist` a whole build of `root`: by leaving it, by copying `spare` if that is one, or else by `build`.
 * It starts from nothing, so that no file of an earlier build can stand in for one that is no longer made.
 */
export async function ensureBuild(
  root: string,
  dist: string,
  build: () => Promise<void>,
  spare?: string,
): Promise<void> {
  if (holdsBuildOf(root, dist)) return;
  // Taken first, so that a file saved during the build makes the next one run.
  const sources = sourcesOf(root);
  rmSync(path.join(dist, STAMP), { force: true });
  for (const name of outputsIn(dist)) rmSync(path.join(dist, name), { recursive: true });
  if (spare && holdsBuildOf(root, spare)) {
    for (const name of outputsIn(spare))
      cpSync(path.join(spare, name), path.join(dist, name), { recursive: true });
  } else {
    await build();
  }
  writeFileSync(path.join(dist, STAMP), stampOf(sources, dist));
}
