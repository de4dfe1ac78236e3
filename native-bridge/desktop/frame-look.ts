import type { FrameLayer } from './monitoring';
import type { Rect } from './model';

export const FRAME_THICKNESS = 3;

export const FRAME_COLOURS: Record<FrameLayer, { red: number; green: number; blue: number }> = {
  selection: { red: 0x1a, green: 0x73, blue: 0xe8 },
  pick: { red: 0xe5, green: 0x39, blue: 0x35 },
  matches: { red: 0x1e, green: 0xa4, blue: 0x4b },
};

/**
 * The outer edge of the frame for a rectangle: just outside it, but on the screen, where a maximized
 * window leaves no room. Null when none of it would be seen.
 */
export function frameAround(rect: Rect, screen: Rect): Rect | null {
  const x = Math.max(rect.x - FRAME_THICKNESS, screen.x);
  const y = Math.max(rect.y - FRAME_THICKNESS, screen.y);
  const right = Math.min(rect.x + rect.width + FRAME_THICKNESS, screen.x + screen.width);
  // One row short: Wine takes a window that fills the screen for a full-screen program, and activates it.
  const bottom = Math.min(rect.y + rect.height + FRAME_THICKNESS, screen.y + screen.height - 1);
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : null;
}
