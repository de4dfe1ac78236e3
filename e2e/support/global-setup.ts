import type { FullConfig } from '@playwright/test';
import { BUNDLES } from '../../scripts/build/bundles';
import { buildParts } from '../../scripts/build/index';

export default async function globalSetup(config: FullConfig) {
  // A lone worker builds the renderer when it first starts the app; several would race to do so.
  const parts = config.workers > 1 ? [] : Object.keys(BUNDLES);
  // A part that does not build is left absent, so only the tests that need it fail.
  await buildParts(parts).catch((error: Error) => console.error(error.message));
}
