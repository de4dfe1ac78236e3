import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: 'dist/.vitest',
  test: {
    include: ['{cli,electron,native-bridge,recorder,renderer,scripts,docs}/**/*.test.{ts,tsx}'],
    // No test measures time; this limit only ends one that hangs.
    testTimeout: 60_000,
  },
});
