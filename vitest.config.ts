import { defineConfig } from 'vitest/config';

/** These use Linux's compilers, binutils, Mono or /proc. */
const NEED_LINUX = [
  'native-bridge/{binary,x11/linux}/**',
  'recorder/export/{behaviour,quoting,sources,syntax}.test.ts',
  'recorder/export/program/regex.test.ts',
  'scripts/setup/**',
];

export default defineConfig({
  cacheDir: 'dist/.vitest',
  test: {
    include: ['{cli,electron,library,native-bridge,recorder,renderer,scripts,docs}/**/*.test.{ts,tsx}'],
    exclude: process.platform === 'win32' ? NEED_LINUX : [],
    // No test measures time; this limit only ends one that hangs.
    testTimeout: 60_000,
  },
});
