import { expect, test } from 'vitest';
import { NOTHING, summaryOf, tallyOfPlaywright, tallyOfVitest, withOutcome } from './tally';

test('the summary adds both runners, and a flaky test is a failure', () => {
  const unit = tallyOfVitest('{"numTotalTests":10,"numPassedTests":7,"numFailedTests":1}');
  const e2e = tallyOfPlaywright('{"stats":{"expected":4,"unexpected":2,"flaky":1,"skipped":3}}');
  expect(summaryOf([unit, e2e])).toBe('11 passed, 4 failed, 5 skipped');
});

test('a stage that fails with no failed test counts as one failure', () => {
  expect(withOutcome(NOTHING, false).failed).toBe(1);
  expect(withOutcome({ ...NOTHING, failed: 3 }, false).failed).toBe(3);
  expect(withOutcome(NOTHING, true).failed).toBe(0);
});
