import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchMatches } from './match-watcher';

const counted = (count) => ({ state: 'counted', line: 3, subject: 'control', count });

function setUp() {
  const parts = {
    wanted: vi.fn(() => true),
    count: vi.fn(async () => counted(1)),
    removeFrames: vi.fn(async () => {}),
    show: vi.fn(),
  };
  return { ...parts, changed: watchMatches(parts) };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('asks once for a burst of caret moves, then keeps the count fresh', async () => {
  const { changed, count, show } = setUp();
  for (let move = 0; move < 10; move++) changed();
  await vi.advanceTimersByTimeAsync(500);
  expect(count).toHaveBeenCalledTimes(1);
  count.mockResolvedValue(counted(2));
  await vi.advanceTimersByTimeAsync(1000);
  expect(show).toHaveBeenLastCalledWith(counted(2));
});

test('leaves the desktop alone while the caret is on no selector', async () => {
  const { changed, count } = setUp();
  count.mockResolvedValue(null);
  changed();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(count).toHaveBeenCalledTimes(1);
});

test('a count that comes back after a run has started is not shown, and its frames go', async () => {
  const { changed, count, wanted, removeFrames, show } = setUp();
  let answer;
  count.mockReturnValue(new Promise((resolve) => (answer = resolve)));
  changed();
  await vi.advanceTimersByTimeAsync(500);
  wanted.mockReturnValue(false);
  changed();
  await vi.advanceTimersByTimeAsync(500);
  expect(removeFrames).not.toHaveBeenCalled();
  answer(counted(1));
  await vi.advanceTimersByTimeAsync(10_000);
  expect(removeFrames).toHaveBeenCalledTimes(1);
  expect(count).toHaveBeenCalledTimes(1);
  expect(show).not.toHaveBeenCalledWith(counted(1));
});

test('a failed count takes the old one away, and the next move asks again', async () => {
  const { changed, count, show } = setUp();
  changed();
  await vi.advanceTimersByTimeAsync(500);
  count.mockRejectedValueOnce(new Error('The engine stopped.'));
  await vi.advanceTimersByTimeAsync(1000);
  expect(show).toHaveBeenLastCalledWith(null);
  changed();
  await vi.advanceTimersByTimeAsync(500);
  expect(show).toHaveBeenLastCalledWith(counted(1));
});
