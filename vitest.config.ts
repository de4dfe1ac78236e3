import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const FOLDERS = ['cli', 'docs', 'electron', 'library', 'native-bridge', 'recorder', 'renderer', 'scripts'];

/** These use Linux's compilers, binutils, Mono or /proc. */
const NEED_LINUX = [
  'native-bridge/{binary,x11/linux}/**',
  'recorder/export/{libreautomate,powershell,pywinauto}/*.test.ts',
  'recorder/export/program/regex.test.ts',
  'scripts/setup/**',
];

const files = FOLDERS.flatMap((folder) =>
  readdirSync(path.join(import.meta.dirname, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.test\.tsx?$/.test(file))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
);

/** A file that replaces a module, a global or the clock gets a process of its own. The rest share theirs. */
function changesItsWorld(file: string): boolean {
  return /\bvi\.(?!fn\b|waitFor\b)/.test(readFileSync(path.join(import.meta.dirname, file), 'utf8'));
}

const isolated = files.filter(changesItsWorld);
const shared = files.filter((file) => !isolated.includes(file));

// No test measures time; this limit only ends one that hangs.
const common = { exclude: process.platform === 'win32' ? NEED_LINUX : [], testTimeout: 60_000 };

export default defineConfig({
  cacheDir: 'dist/.vitest',
  test: {
    globalSetup: 'scripts/unit-setup.ts',
    // By default Vitest leaves one core unused.
    maxWorkers: '100%',
    projects: [
      { test: { ...common, name: 'shared', include: shared, isolate: false } },
      { test: { ...common, name: 'isolated', include: isolated } },
    ],
  },
});
