// What a click at a point would reach, and how to bring a hidden point of a control into view.
import { containsPoint } from '../../geometry';
import type { Hindrance } from '../../desktop/feedback';
import type { Handle, Point } from '../../desktop/model';
import { parentOf, styleOf } from '../attributes';
import { GetWindow, WS_DISABLED, WS_HSCROLL, WS_VISIBLE, WS_VSCROLL } from '../bindings/user32';
import { kindOf } from '../class-families';
import { sendMessage } from '../messages';
import { windowAt, clientRect, rect, rootOf } from '../placement';
import { className } from '../text';
import { windows } from '../windows';

const WM_NCHITTEST = 0x84;
export const WM_HSCROLL = 0x114;
const WM_VSCROLL = 0x115;
const WM_MDIACTIVATE = 0x222;
const HTTRANSPARENT = -1;
const GW_HWNDNEXT = 2;
const GW_CHILD = 5;
/** The codes for left and right are the same as for up and down. */
export const SB_LINEUP = 0;
const SB_LINEDOWN = 1;
const SB_PAGEUP = 2;
const SB_PAGEDOWN = 3;
export const SB_ENDSCROLL = 8;

const AXES = [
  { along: 'y', size: 'height', bar: WS_VSCROLL, message: WM_VSCROLL },
  { along: 'x', size: 'width', bar: WS_HSCROLL, message: WM_HSCROLL },
] as const;

/** The window itself first, its top-level window last. */
function lineage(window: Handle): Handle[] {
  const root = rootOf(window);
  const all = [window];
  for (let last = window; last !== root && last !== 0; all.push(last)) last = parentOf(last);
  return all;
}

function showsChildrenAt(parent: Handle, point: Point): boolean {
  const client = clientRect(parent);
  return client !== null && containsPoint(client, point);
}

/** The first child that takes a click at the point, or the innermost one of that. `upTo` and those behind it are left out. */
function takerAmong(parent: Handle, point: Point, upTo: Handle = 0): Handle {
  const where = ((point.y & 0xffff) << 16) | (point.x & 0xffff);
  for (
    let child = GetWindow(parent, GW_CHILD);
    child && child !== upTo;
    child = GetWindow(child, GW_HWNDNEXT)
  ) {
    const bounds = rect(child);
    if (!bounds || !containsPoint(bounds, point)) continue;
    if ((styleOf(child) & (WS_VISIBLE | WS_DISABLED)) !== WS_VISIBLE) continue;
    const inner = showsChildrenAt(child, point) ? takerAmong(child, point) : 0;
    if (inner !== 0) return inner;
    // Labels and group boxes let clicks through.
    if (((sendMessage(child, WM_NCHITTEST, 0, where) ?? 0) | 0) !== HTTRANSPARENT) return child;
  }
  return 0;
}

export function hindranceAt(control: Handle, point: Point): Hindrance | null {
  // Enough when it names the control. Otherwise not: asked from another process, it stops at a group box.
  const seen = windowAt(point);
  if (lineage(seen).includes(control)) return null;
  const line = lineage(control);
  const parents = line.slice(1);
  if (parents.some((parent) => !showsChildrenAt(parent, point))) return 'clipped';
  const cover = parents.map((parent, level) => takerAmong(parent, point, line[level])).findLast(Boolean);
  return cover === undefined ? null : windows.info(cover);
}

/** Only a window with a bar of its own is asked: any other would take the message for a slider's. */
function scrollTowards(control: Handle, point: Point, parents: Handle[]): boolean {
  const clipping = parents.findIndex((parent) => !showsChildrenAt(parent, point));
  const view = clipping === -1 ? null : clientRect(parents[clipping] ?? 0);
  const before = rect(control);
  if (!view || !before) return false;
  return AXES.some(({ along, size, bar, message }) => {
    const offset = point[along] - view[along];
    const scroller = parents.slice(clipping).find((parent) => styleOf(parent) & bar);
    if (scroller === undefined || (offset >= 0 && offset < view[size])) return false;
    const isFar = offset < -view[size] || offset >= 2 * view[size];
    const [line, page] = offset < 0 ? [SB_LINEUP, SB_PAGEUP] : [SB_LINEDOWN, SB_PAGEDOWN];
    return (isFar ? [page, line] : [line, page]).some((step) => {
      sendMessage(scroller, message, step);
      sendMessage(scroller, message, SB_ENDSCROLL);
      return rect(control)?.[along] !== before[along];
    });
  });
}

/** Brings the document window that holds the control in front of the others. */
function activateDocument(line: Handle[]): boolean {
  const level = line.findIndex((window) => kindOf(className(window), 0) === 'mdiclient');
  const [document, client] = [line[level - 1], line[level]];
  if (!document || !client || GetWindow(client, GW_CHILD) === document) return false;
  sendMessage(client, WM_MDIACTIVATE, document);
  return GetWindow(client, GW_CHILD) === document;
}

export function reveal(control: Handle, point: Point): boolean {
  const line = lineage(control);
  return activateDocument(line) || scrollTowards(control, point, line.slice(1));
}
