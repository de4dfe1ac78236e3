import { pause } from './pause';

/** Holds up this thread until the condition is true or the time is up. For short waits only. */
export function blockUntil(timeout: number, condition: () => boolean): boolean {
  const deadline = performance.now() + timeout;
  while (!condition()) {
    if (performance.now() >= deadline) return false;
    pause(1);
  }
  return true;
}
