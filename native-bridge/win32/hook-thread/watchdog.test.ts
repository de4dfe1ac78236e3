import { expect, test } from 'vitest';
import { Watchdog } from './watchdog';

test('a hook is dead when input has come and it stays silent for a second interval', () => {
  const watchdog = new Watchdog(0);
  expect([0, 0, 5, 5, 5].map((lastInput) => watchdog.findsDeadHook(lastInput))).toEqual([
    false,
    false,
    false,
    true,
    false,
  ]);
});

test('a hook that hears the input late is alive', () => {
  const watchdog = new Watchdog(0);
  expect(watchdog.findsDeadHook(5)).toBe(false);
  watchdog.heard();
  expect(watchdog.findsDeadHook(5)).toBe(false);
});
