// A Wine window is in front some time before its program hears that from X11. On hearing it, the program lets go of
// each modifier that X11 does not hold, so a chord sent just then arrives as typing. No Win32 call shows that the
// news has come, so it is given time: once for each window that a step sends a chord to.
import type { Handle } from '../../desktop/model';
import { blockUntil } from '../../ffi/blocking-wait';
import { isWine } from './wine';

const X11_FOCUS_DELAY = 100;

let settledWindow: Handle = 0;

export function awaitX11Focus(window: Handle): void {
  if (window === settledWindow || !isWine()) return;
  blockUntil(X11_FOCUS_DELAY, () => false);
  settledWindow = window;
}

export function forgetX11Focus(): void {
  settledWindow = 0;
}
