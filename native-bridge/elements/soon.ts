import { pause } from '../ffi/pause';
import { ANSWER_TIMEOUT } from './source';

const POLL_MS = 20;

/** Programs act on input a moment after they have taken it, as when a list drops down. */
export function soon<T>(read: () => T | null | false): T | null {
  const deadline = performance.now() + ANSWER_TIMEOUT;
  for (;;) {
    const result = read();
    if (result || performance.now() > deadline) return result || null;
    pause(POLL_MS);
  }
}
