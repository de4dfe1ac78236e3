// What the server holds about one window. None of it needs the window's program to answer.
import { hostname } from 'node:os';
import { areaOf } from '../geometry';
import type { Handle, Rect, WindowInfo } from '../desktop/model';
import type { Connection } from './protocol/connection';
import { askAttributes, askClientPid, askNumbers, askProperty, askRect } from './protocol/requests';
import { decodeCompoundText, decodeString } from './text';

export const FRAME_CLASS = 'CasementFrame';
export const WM_STATE = { withdrawn: 0, normal: 1, iconic: 3 } as const;

/** Left, right, top and bottom, as the properties have them. */
export type Extents = number[];

export function grown(rect: Rect, [left = 0, right = 0, top = 0, bottom = 0]: Extents, sign = 1): Rect {
  return {
    x: rect.x - sign * left,
    y: rect.y - sign * top,
    width: Math.max(0, rect.width + sign * (left + right)),
    height: Math.max(0, rect.height + sign * (top + bottom)),
  };
}

/** With the window manager's title bar and borders. */
export function askOuterRect(x: Connection, window: Handle): () => Rect | null {
  const [extents, rect] = [askNumbers(x, window, '_NET_FRAME_EXTENTS'), askRect(x, window)];
  return () => {
    const [around, inner] = [extents(), rect()];
    return inner && grown(inner, around);
  };
}

export function askTitle(x: Connection, window: Handle): () => string {
  const asked = [askProperty(x, window, '_NET_WM_NAME'), askProperty(x, window, 'WM_NAME')];
  return () => {
    const title = asked.map((property) => property()).find((property) => property?.bytes.length);
    if (!title) return '';
    if (title.type === x.atom('UTF8_STRING')) return title.bytes.toString();
    return (title.type === x.atom('COMPOUND_TEXT') ? decodeCompoundText : decodeString)(title.bytes);
  };
}

/** `WM_CLASS` holds the name of the instance, then that of the class. */
export function askClassName(x: Connection, window: Handle): () => string {
  const property = askProperty(x, window, 'WM_CLASS');
  return () => {
    const [instance = '', className] = decodeString(property()?.bytes ?? Buffer.alloc(0)).split('\0');
    return className || instance;
  };
}

/** The server's word comes first: a program in a sandbox or on another machine names an ID that is not ours. */
export function askPid(x: Connection, window: Handle): () => number {
  const known = askClientPid(x, window);
  return () => {
    const pid = known();
    if (pid !== 0 || askProperty(x, window, 'WM_CLIENT_MACHINE')()?.bytes.toString() !== hostname())
      return pid;
    return askNumbers(x, window, '_NET_WM_PID')()[0] ?? 0;
  };
}

/** Tells which `_NET_WM_STATE_…` flags are set. */
export function askFlags(x: Connection, window: Handle): () => (flag: string) => boolean {
  const state = askNumbers(x, window, '_NET_WM_STATE');
  return () => {
    const atoms = state();
    return (flag) => atoms.includes(x.atom(`_NET_WM_STATE_${flag}`));
  };
}

/** Whether it has any of these `_NET_WM_WINDOW_TYPE_…` types. */
export function hasType(x: Connection, window: Handle, types: string[]): boolean {
  const atoms = askNumbers(x, window, '_NET_WM_WINDOW_TYPE')();
  return types.some((type) => atoms.includes(x.atom(`_NET_WM_WINDOW_TYPE_${type}`)));
}

/** The window manager's record of it, one of `WM_STATE`. */
export function askManagedState(x: Connection, window: Handle): () => number {
  const state = askNumbers(x, window, 'WM_STATE');
  return () => state()[0] ?? WM_STATE.withdrawn;
}

/** A window on another workspace may be called iconic too, but not hidden. */
export function isMinimized(x: Connection, window: Handle): boolean {
  if (askManagedState(x, window)() !== WM_STATE.iconic) return false;
  return askFlags(x, window)()('HIDDEN') || askNumbers(x, window, '_NET_WM_DESKTOP')().length === 0;
}

/** As on Windows, a minimized window is visible. Toolkits keep mapped windows that nobody sees, which are not. */
export function askVisible(x: Connection, window: Handle): () => boolean {
  const asked = [askManagedState(x, window), askAttributes(x, window), askRect(x, window)] as const;
  return () => {
    const [state, attributes, rect] = [asked[0](), asked[1](), asked[2]()];
    if (!attributes || !rect) return false;
    if (state !== WM_STATE.withdrawn) return true;
    const isParked = attributes.popup && (rect.x + rect.width <= 0 || rect.y + rect.height <= 0);
    return attributes.viewable && attributes.drawn && areaOf(rect) > 1 && !isParked;
  };
}

export function askInfo(x: Connection, handle: Handle, parent: Handle): () => WindowInfo | null {
  const className = askClassName(x, handle);
  const text = askTitle(x, handle);
  const pid = askPid(x, handle);
  const visible = askVisible(x, handle);
  // Asked last: when it succeeds, the window was alive for all of the above.
  const rect = askOuterRect(x, handle);
  return () => {
    const read = { className: className(), text: text(), pid: pid(), visible: visible() };
    const bounds = rect();
    const kind = parent === 0 ? 'window' : 'other';
    return bounds && { handle, parent, kind, ...read, controlId: 0, rect: bounds, enabled: true };
  };
}
