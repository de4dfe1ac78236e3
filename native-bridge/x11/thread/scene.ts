// RECORD tells of a click only after the program has it, and the window may be gone by then. So input is
// matched with a picture of the desktop from before it.
import { containsPoint } from '../../geometry';
import type { PointerArea } from '../../desktop/input-watching';
import type { WindowReader } from '../../desktop/inspection';
import type { Handle, Point, Rect, TopLevelInfo, WindowInfo } from '../../desktop/model';
import { askPid, hasType } from '../facts';
import { stack } from '../hierarchy';
import type { Connection } from '../protocol/connection';
import { askAttributes, askRect } from '../protocol/requests';

/** A window of a watched process. */
export interface Watched {
  window: TopLevelInfo;
  client: Rect;
  controls: WindowInfo[];
  /** Set for a window that bypasses the window manager. */
  popup: PointerArea | null;
}

export interface Layer {
  handle: Handle;
  frame: Handle;
  rect: Rect;
  /** Null for another program's window, of which nothing more is read. */
  watched: Watched | null;
}

/** The windows on the screen, front to back. */
export type Scene = Layer[];

function popupKind(x: Connection, window: Handle): PointerArea | null {
  if (!askAttributes(x, window)()?.popup) return null;
  if (hasType(x, window, ['COMBO'])) return 'dropDown';
  return hasType(x, window, ['POPUP_MENU', 'DROPDOWN_MENU', 'MENU']) ? 'menu' : 'client';
}

export function readWatched(x: Connection, windows: WindowReader, handle: Handle): Watched | null {
  const [window, client] = [windows.topLevel(handle), askRect(x, handle)()];
  if (!window || !client) return null;
  return { window, client, controls: windows.controls(handle), popup: popupKind(x, handle) };
}

export function readScene(x: Connection, windows: WindowReader, pids: Set<number>): Scene {
  return stack(x)
    .map((layer) => ({ ...layer, attributes: askAttributes(x, layer.frame) }))
    .filter(({ attributes }) => attributes()?.viewable)
    .flatMap(({ window: handle, frame }) => {
      const rect = askRect(x, frame)();
      const watched = pids.has(askPid(x, handle)()) ? readWatched(x, windows, handle) : null;
      return rect ? { handle, frame, rect, watched } : [];
    });
}

/**
 * The window that got a click. `hit` is the one that would get it `now`, which shows up those that let clicks
 * through: they are in front of it, and still not hit.
 */
export function layerAt(before: Scene, now: Scene, hit: Handle, point: Point): Layer | undefined {
  const covering = now.filter(({ rect }) => containsPoint(rect, point)).map(({ handle }) => handle);
  const seenThrough = hit === 0 ? covering : covering.slice(0, Math.max(0, covering.indexOf(hit)));
  return before.find(({ handle, rect }) => containsPoint(rect, point) && !seenThrough.includes(handle));
}

/** The innermost one, and of siblings the one in front. */
export function controlAt({ window, controls }: Watched, point: Point): WindowInfo | null {
  let found: WindowInfo | null = null;
  for (const control of controls) {
    const isInside = control.parent === (found ?? window).handle;
    if (isInside && control.visible && containsPoint(control.rect, point)) found = control;
  }
  return found;
}
