import { isDeepStrictEqual } from 'node:util';
import { blockUntil } from '../../ffi/blocking-wait';

/** Milliseconds. */
const AT_REST_AFTER = 50;
const LONGEST_WAIT = 2000;

/** Under Wine, nothing else shows that X11's window manager is done. `read` gives null for a window that is gone. */
export function onceAtRest<T>(read: () => T | null): T | null {
  let [last, since] = [read(), performance.now()];
  blockUntil(LONGEST_WAIT, () => {
    const now = read();
    if (!isDeepStrictEqual(now, last)) [last, since] = [now, performance.now()];
    return now === null || performance.now() - since >= AT_REST_AFTER;
  });
  return last;
}
