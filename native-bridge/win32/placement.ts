// Where windows are on the screen.
import { containsPoint } from '../geometry';
import type { Handle, Point, Rect } from '../desktop/model';
import { exStyleOf, styleOf } from './attributes';
import { rectOfEdges } from './bindings/buffers';
import { DWMWA_CLOAKED, DWMWA_EXTENDED_FRAME_BOUNDS, DwmGetWindowAttribute } from './bindings/dwmapi';
import {
  GA_ROOT,
  GetAncestor,
  GetClientRect,
  GetCursorPos,
  GetDesktopWindow,
  GetSystemMetrics,
  GetWindowRect,
  MapWindowPoints,
  SM_CXVIRTUALSCREEN,
  SM_CYVIRTUALSCREEN,
  SM_XVIRTUALSCREEN,
  SM_YVIRTUALSCREEN,
  WindowFromPoint,
  WS_DISABLED,
  WS_EX_LAYERED,
  WS_EX_TRANSPARENT,
  WS_MINIMIZE,
  WS_VISIBLE,
} from './bindings/user32';
import { topLevelHandles } from './enumeration';
import { ownWindows } from './own-windows';

const CLICK_THROUGH = WS_EX_LAYERED | WS_EX_TRANSPARENT;
const numbers = new Int32Array(4);

export function rect(window: Handle): Rect | null {
  return GetWindowRect(window, numbers) ? rectOfEdges(numbers) : null;
}

export function drawnRect(window: Handle): Rect | null {
  // The call fails for a control, and under Wine.
  const failed = DwmGetWindowAttribute(window, DWMWA_EXTENDED_FRAME_BOUNDS, numbers, numbers.byteLength);
  return failed ? rect(window) : rectOfEdges(numbers);
}

export function clientRect(window: Handle): Rect | null {
  if (!GetClientRect(window, numbers)) return null;
  // Mapped as a pair of points, so that a right-to-left window's edges come out in order.
  MapWindowPoints(window, 0, numbers, 2);
  return rectOfEdges(numbers);
}

export function isCloaked(window: Handle): boolean {
  return DwmGetWindowAttribute(window, DWMWA_CLOAKED, numbers, 4) === 0 && numbers[0] !== 0;
}

export function pointer(): Point {
  numbers.fill(0);
  GetCursorPos(numbers);
  return { x: numbers[0] ?? 0, y: numbers[1] ?? 0 };
}

export function screenBounds(): Rect {
  return {
    x: GetSystemMetrics(SM_XVIRTUALSCREEN),
    y: GetSystemMetrics(SM_YVIRTUALSCREEN),
    width: GetSystemMetrics(SM_CXVIRTUALSCREEN),
    height: GetSystemMetrics(SM_CYVIRTUALSCREEN),
  };
}

export function rootOf(window: Handle): Handle {
  const root = GetAncestor(window, GA_ROOT);
  return root === GetDesktopWindow() ? 0 : root;
}

/** The system's own answer. It takes the point by value, in one register. */
export function windowAt(point: Point): Handle {
  return WindowFromPoint((BigInt(point.y >>> 0) << 32n) | BigInt(point.x >>> 0));
}

/**
 * `WindowFromPoint` knows about shaped and see-through windows, but passes over a disabled one and may
 * stop at our frame. Walking the windows from the front mends both.
 */
export function topLevelAt(point: Point): Handle {
  const hit = rootOf(windowAt(point));
  const isUsable = hit !== 0 && !ownWindows().has(hit);
  for (const window of topLevelHandles()) {
    if (window === hit) return hit;
    const style = styleOf(window);
    if (!(style & WS_VISIBLE) || style & WS_MINIMIZE || (isUsable && !(style & WS_DISABLED))) continue;
    if (covers(window, point)) return window;
  }
  return isUsable ? hit : 0;
}

function covers(window: Handle, point: Point): boolean {
  const bounds = drawnRect(window);
  if (!bounds || !containsPoint(bounds, point)) return false;
  return (exStyleOf(window) & CLICK_THROUGH) !== CLICK_THROUGH && !isCloaked(window);
}
