import { expect, test } from '../support';
import { skipUnlessSlowTestsAreWanted } from '../support/slow';
import { endure } from './endure';

test('thirty recordings, picks and captures among passing windows leave nothing behind', async ({
  desktop,
  programs: _programs,
}) => {
  skipUnlessSlowTestsAreWanted();
  const { before, after } = await endure(desktop, 30, 0);
  // A count that saw nothing would stay flat too.
  expect(Math.min(before.handles, before.gdiObjects, before.freeCallbacks)).toBeGreaterThan(10);
  expect(after.freeCallbacks).toBe(before.freeCallbacks);
  // A thread or a cache may start late. A leak costs at least one for each of the 27 rounds.
  expect(after.handles - before.handles).toBeLessThan(20);
  expect(after.gdiObjects - before.gdiObjects).toBeLessThan(20);
});
