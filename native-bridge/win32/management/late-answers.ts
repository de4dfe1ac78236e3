// Under Wine, X11's window manager answers each change late, and Wine takes an answer to an earlier request for news.
// So a window may go back to the place or state that it has just left, and no Win32 call shows that one is due.
import { sameRect } from '../../geometry';
import type { ShowState } from '../../desktop/window-management';
import type { Rect } from '../../desktop/model';

export interface Pose {
  rect: Rect;
  state: Exclude<ShowState, 'unminimized'>;
}

export interface ShownWindow {
  show(state: ShowState): void;
  place(rect: Rect): void;
  /** Waits until it has stopped changing. Null when it is gone. */
  atRest(): Pose | null;
}

const MOST_TRIES = 5;

function hasSizeOf(a: Rect, b: Rect): boolean {
  return a.width === b.width && a.height === b.height;
}

/**
 * Asks until the window stays as wanted, and says whether it did. `normal` is where it was before it was minimized
 * or maximized: after a late answer, Wine remembers another place as that, or the maximized size.
 */
export function showUntilItStays(
  window: ShownWindow,
  wanted: ShowState,
  before: Pose,
  normal: Rect,
): boolean {
  const knowsWayBack = before.state !== 'normal' && !hasSizeOf(normal, before.rect);
  window.show(wanted);
  for (let tries = 1; ; tries++) {
    const now = window.atRest();
    if (!now) return true;
    const hasState = wanted === 'unminimized' ? now.state !== 'minimized' : now.state === wanted;
    const isAstray = knowsWayBack && now.state === 'normal' && !sameRect(now.rect, normal);
    if (hasState && !isAstray) return true;
    // The window manager may insist on another place, which is no failure to restore it.
    if (tries === MOST_TRIES) return hasState && !hasSizeOf(now.rect, before.rect);
    if (hasState) window.place(normal);
    else window.show(wanted);
  }
}
