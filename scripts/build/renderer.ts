import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import { DIST, ROOT } from '../paths';
import { digestOf, filesBelow, isSource } from './digest';

/** A digest on the first line, then the files it covers. Vite empties the folder, so a failed build has none. */
const STAMP = path.join(DIST, 'renderer', '.inputs');

function digestWith(imported: string[]): string {
  // Style sheets and workers import files that Vite does not list as modules, so the whole folder counts.
  const inputs = filesBelow(ROOT, ['renderer', ...imported, 'package-lock.json', 'vite.config.ts']);
  return digestOf(ROOT, inputs.filter(isSource));
}

function isCurrent(): boolean {
  if (!existsSync(STAMP)) return false;
  const [digest, ...imported] = readFileSync(STAMP, 'utf8').split('\n');
  return digest === digestWith(imported);
}

function stampInputs(): Plugin {
  let stamp = '';
  return {
    name: 'stamp-inputs',
    buildEnd(): void {
      const imported = [...this.getModuleIds()]
        .filter((id) => path.isAbsolute(id) && !id.includes('node_modules'))
        .map((id) => path.relative(ROOT, id.replace(/\?.*$/, '')));
      stamp = [digestWith(imported), ...imported].join('\n');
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
