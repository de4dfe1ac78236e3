import { test } from '@playwright/test';

/** For the few tests that would take `npm test` over its 20 minutes on two cores. */
export function skipUnlessSlowTestsAreWanted() {
  test.skip(
    !process.env.CASEMENT_SLOW_TESTS,
    'It takes a minute or more. Set CASEMENT_SLOW_TESTS=1 to run it.',
  );
}
