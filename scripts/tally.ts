export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

export const NOTHING: Tally = { passed: 0, failed: 0, skipped: 0 };

export function tallyOfVitest(json: string): Tally {
  const report = JSON.parse(json) as Record<`num${'Passed' | 'Failed' | 'Total'}Tests`, number>;
  const { numPassedTests: passed, numFailedTests: failed, numTotalTests: total } = report;
  return { passed, failed, skipped: total - passed - failed };
}

export function tallyOfPlaywright(json: string): Tally {
  const { stats } = JSON.parse(json) as {
    stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number>;
  };
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

/** A stage can fail with no failed test, as when a file does not load. That counts as one failure. */
export function withOutcome(tally: Tally, succeeded: boolean): Tally {
  return succeeded ? tally : { ...tally, failed: Math.max(1, tally.failed) };
}

export function summaryOf(tallies: Tally[]): string {
  const kinds = ['passed', 'failed', 'skipped'] as const;
  return kinds.map((kind) => `${tallies.reduce((sum, tally) => sum + tally[kind], 0)} ${kind}`).join(', ');
}
