// A window manager wraps each program's window in a frame of its own. The program's is our top-level window.
import type { Handle } from '../desktop/model';
import type { Connection } from './protocol/connection';
import { askFamily, askNumbers } from './protocol/requests';

/** How far inside its frame a window manager may put a program's window. */
const FRAME_DEPTH = 3;

/** Those that the window manager has marked as a program's top-level window. */
function clientsAmong(x: Connection, windows: Handle[]): Handle[] {
  const states = windows.map((window) => askNumbers(x, window, 'WM_STATE')).map((state) => state());
  return windows.filter((_, index) => states[index]?.length);
}

/** The program's window inside a child of the root; the child itself when it is no frame. */
export function clientIn(x: Connection, rootChild: Handle): Handle {
  let level = [rootChild];
  for (let depth = 0; depth <= FRAME_DEPTH && level.length > 0; depth++) {
    const [client] = clientsAmong(x, level);
    if (client) return client;
    level = level.map((window) => askFamily(x, window)).flatMap((family) => family()?.children ?? []);
  }
  return rootChild;
}

/** From the window up to the root's child. None when it is gone. */
export function lineOf(x: Connection, window: Handle): Handle[] {
  const line: Handle[] = [];
  for (let at = window; at !== x.root;) {
    const parent = askFamily(x, at)()?.parent;
    if (!parent) return [];
    line.push(at);
    at = parent;
  }
  return line;
}

/** For a part of a frame too, the program's window. */
export function rootOf(x: Connection, window: Handle): Handle {
  const line = lineOf(x, window).reverse();
  return clientsAmong(x, line)[0] ?? (line[0] ? clientIn(x, line[0]) : 0);
}

/** The window manager's list, front to back. It may keep a killed program's window, whose ID is used again. */
export function listedWindows(x: Connection): Handle[] {
  return askNumbers(x, x.root, '_NET_CLIENT_LIST_STACKING')().reverse();
}

/** The windows that the window manager really has, front to back. */
export function managedWindows(x: Connection): Handle[] {
  return clientsAmong(x, listedWindows(x));
}

/** Every top-level window, front to back, each with the child of the root that holds it. */
export function stack(x: Connection): { window: Handle; frame: Handle }[] {
  const frames = askFamily(x, x.root)()?.children ?? [];
  const managed = managedWindows(x);
  if (managed.length === 0) return frames.map((frame) => ({ window: clientIn(x, frame), frame }));
  const clients = new Map(managed.map((window) => [lineOf(x, window).at(-1), window]));
  return frames.map((frame) => ({ window: clients.get(frame) ?? frame, frame }));
}

/** Each descendant with its parent: parents before their children, siblings front to back. */
export function descendants(x: Connection, window: Handle): { handle: Handle; parent: Handle }[] {
  const children = new Map<Handle, Handle[]>();
  for (let level = [window]; level.length > 0;) {
    const families = level.map((each) => [each, askFamily(x, each)] as const);
    level = families.flatMap(([each, family]) => {
      // A window that is moved during the walk would otherwise be met twice.
      const own = (family()?.children ?? []).filter((child) => !children.has(child));
      children.set(each, own);
      own.forEach((child) => children.set(child, []));
      return own;
    });
  }
  const found = [];
  for (let next = { handle: window, parent: 0 }, waiting = [next]; waiting.length > 0; found.push(next)) {
    next = waiting.pop() ?? next;
    const parent = next.handle;
    waiting.push(...(children.get(parent) ?? []).map((handle) => ({ handle, parent })).reverse());
  }
  return found.slice(1);
}
