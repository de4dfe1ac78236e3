import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/support/global-setup.ts',
  outputDir: 'test-results/e2e',
  workers: 1,
  // No test measures time; these limits only end one that hangs.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
