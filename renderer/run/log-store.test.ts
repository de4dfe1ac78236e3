import { expect, test } from 'vitest';
import { addToLog, flushLog, MOST_ROWS, useLog } from './log-store';

test('the log is bounded, and keeps an early error and the newest rows', () => {
  addToLog({ elapsed: 0, level: 'error', line: 1, text: 'x'.repeat(1e6) });
  for (let step = 1; step <= 5000; step++) {
    addToLog({ elapsed: step, level: 'step', line: 2, text: String(step) });
    if (step % 700 === 0) flushLog();
  }
  flushLog();
  const { rows, dropped } = useLog.getState();
  expect([rows.length, dropped]).toEqual([MOST_ROWS, 5001 - MOST_ROWS]);
  expect(rows[0].text).toMatch(/^x{2000}…$/);
  expect(rows.at(-1).text).toBe('5000');
});
