import type { FullConfig } from '@playwright/test';
import { BUNDLES } from '../../scripts/build/bundles';
import { buildPackage, buildParts } from '../../scripts/build/index';
import { holdsBuildOf } from '../../scripts/build/stamp';
import { DIST, ROOT } from '../../scripts/paths';

export default async function globalSetup(config: FullConfig) {
  if (holdsBuildOf(ROOT, DIST)) return;
  // A lone worker builds the rest when a test first needs it; several would race to do so.
  const build = config.workers > 1 ? buildPackage() : buildParts(Object.keys(BUNDLES));
  // A part that does not build is left absent, so only the tests that need it fail.
  await build.catch((error: Error) => console.error(error.message));
}
