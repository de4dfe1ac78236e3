// From a control's own coordinates to the screen's, and back.
import type { Point, Rect } from '../../geometry';

export interface Frame {
  /** The client area, on the screen. */
  area: Rect;
  /** Screen pixels to one of the control's. Windows stretches a program that does not know its monitor's DPI. */
  scale: number;
  /** A right-to-left control counts from its right edge. */
  isMirrored: boolean;
}

export function clientAreaOf({ area, scale }: Frame): Rect {
  return { x: 0, y: 0, width: Math.round(area.width / scale), height: Math.round(area.height / scale) };
}

export function toScreen({ area, scale, isMirrored }: Frame, rect: Rect): Rect {
  const scaled = (length: number): number => Math.round(length * scale);
  const [left, right, top] = [scaled(rect.x), scaled(rect.x + rect.width), scaled(rect.y)];
  return {
    x: area.x + (isMirrored ? area.width - right : left),
    y: area.y + top,
    width: right - left,
    height: scaled(rect.y + rect.height) - top,
  };
}

export function toClient({ area, scale, isMirrored }: Frame, rect: Rect): Rect {
  const x = isMirrored ? area.x + area.width - rect.x - rect.width : rect.x - area.x;
  const scaled = (length: number): number => Math.round(length / scale);
  return { x: scaled(x), y: scaled(rect.y - area.y), width: scaled(rect.width), height: scaled(rect.height) };
}

/** How far a view must scroll to show all of a rectangle, or else its start. */
export function scrollNeeded(view: Rect, rect: Rect): Point {
  const along = (start: number, over: number): number =>
    start < 0 ? start : Math.min(Math.max(over, 0), start);
  return {
    x: along(rect.x - view.x, rect.x + rect.width - view.x - view.width),
    y: along(rect.y - view.y, rect.y + rect.height - view.y - view.height),
  };
}
