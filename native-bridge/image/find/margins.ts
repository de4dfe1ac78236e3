// Whether a thing ends at its box or goes on, as "Save" does in "Save as".
import type { Rect } from '../../geometry';
import { EDGE, type Grey } from './grey';

type Strip = 'blank' | 'line' | 'marked';

/** The edges between a column and the next, along a box. A line, also a dotted one, runs past it at both ends. */
function column({ width, height, light }: Grey, x: number, box: Rect): Strip {
  const stepAt = (y: number): number => light[y * width + x + 1]! - light[y * width + x]!;
  let isBlank = true;
  for (let y = box.y; y < box.y + box.height && isBlank; y++) isBlank = Math.abs(stepAt(y)) <= EDGE;
  if (isBlank) return 'blank';
  const [first, last] = [Math.max(0, box.y - 1), Math.min(height - 1, box.y + box.height)];
  for (let y = first; y + 2 <= last; y++) if (Math.abs(stepAt(y) - stepAt(y + 2)) > EDGE / 2) return 'marked';
  return 'line';
}

function row({ width, light }: Grey, y: number, box: Rect): Strip {
  const [start, end] = [y * width + box.x, y * width + box.x + box.width - 1];
  let [isBlank, repeats] = [true, true];
  for (let at = start; at < end; at++) {
    isBlank &&= Math.abs(light[at + 1]! - light[at]!) <= EDGE;
    repeats &&= at + 2 > end || Math.abs(light[at + 2]! - light[at]!) <= EDGE;
  }
  return isBlank ? 'blank' : repeats ? 'line' : 'marked';
}

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export type Side = (typeof SIDES)[number];

/** How many pixels beside a box are blank, up to `most`, and what comes then. */
export function marginOf(
  grey: Grey,
  box: Rect,
  side: Side,
  most: number,
): { blank: number; then: Strip | 'end' } {
  const [start, step, limit, strip] = {
    left: [box.x - 1, -1, grey.width - 1, column] as const,
    right: [box.x + box.width - 1, 1, grey.width - 1, column] as const,
    top: [box.y - 1, -1, grey.height, row] as const,
    bottom: [box.y + box.height, 1, grey.height, row] as const,
  }[side];
  for (let blank = 0; blank < most; blank++) {
    const at = start + blank * step;
    const then = at < 0 || at >= limit ? 'end' : strip(grey, at, box);
    if (then !== 'blank') return { blank, then };
  }
  return { blank: most, then: 'blank' };
}
