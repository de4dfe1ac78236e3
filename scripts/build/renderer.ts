import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import { DIST, ROOT } from '../paths';

/** A digest on the first line, then the files it covers. Vite empties the folder, so a failed build has none. */
const STAMP = path.join(DIST, 'renderer', '.inputs');

function digestOf(imported: string[]): string {
  // Style sheets and workers import files that Vite does not list as modules, so the whole folder counts.
  const own = readdirSync(path.join(ROOT, 'renderer'), { recursive: true, encoding: 'utf8' })
    .filter((file) => !/\.test\.tsx?$/.test(file))
    .map((file) => path.join('renderer', file));
  const hash = createHash('sha1');
  for (const file of [...new Set([...own, ...imported, 'package-lock.json', 'vite.config.ts'])].sort()) {
    const full = path.join(ROOT, file);
    if (statSync(full, { throwIfNoEntry: false })?.isFile()) hash.update(file).update(readFileSync(full));
  }
  return hash.digest('hex');
}

function isCurrent(): boolean {
  if (!existsSync(STAMP)) return false;
  const [digest, ...imported] = readFileSync(STAMP, 'utf8').split('\n');
  return digest === digestOf(imported);
}

function stampInputs(): Plugin {
  let stamp = '';
  return {
    name: 'stamp-inputs',
    buildEnd(): void {
      const imported = [...this.getModuleIds()]
        .filter((id) => path.isAbsolute(id) && !id.includes('node_modules'))
        .map((id) => path.relative(ROOT, id.replace(/\?.*$/, '')));
      stamp = [digestOf(imported), ...imported].join('\n');
    },
    writeBundle(): void {
      writeFileSync(STAMP, stamp);
    },
  };
}

/** Builds dist/renderer, unless nothing that went into it has changed. */
export async function buildRenderer(): Promise<void> {
  if (isCurrent()) return;
  const vite = await import('vite');
  await vite.build({ configFile: path.join(ROOT, 'vite.config.ts'), plugins: [stampInputs()] });
}
