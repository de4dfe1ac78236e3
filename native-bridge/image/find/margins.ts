// Whether a thing ends at its box or goes on, as "Save" does in "Save as".
import type { Rect } from '../../geometry';
import { EDGE, type Grey } from './grey';

/** Wider than the stem of a letter. */
const SHORTEST_UNDERLINE = 5;

type Strip = 'blank' | 'line' | 'marked';

/** The edges between a column and the next, along a box. A line, also a dotted one, runs past it at both ends. */
function column({ width, height, light }: Grey, x: number, box: Rect): Strip {
  const stepAt = (y: number): number => light[y * width + x + 1]! - light[y * width + x]!;
  let isBlank = true;
  for (let y = box.y; y < box.y + box.height && isBlank; y++) isBlank = Math.abs(stepAt(y)) <= EDGE;
  if (isBlank) return 'blank';
  const [first, last] = [Math.max(0, box.y - 1), Math.min(height - 1, box.y + box.height)];
  const rows = Array.from({ length: last - first + 1 }, (_, n) => first + n);
  const repeats = rows.every((y) => y + 2 > last || Math.abs(stepAt(y) - stepAt(y + 2)) <= EDGE / 2);
  // A letter may touch a border from one side.
  const isEven = (at: number): boolean =>
    rows.every((y) => Math.abs(light[y * width + at]! - light[first * width + at]!) <= EDGE / 2);
  const runsPast = Math.abs(stepAt(first)) > EDGE && Math.abs(stepAt(last)) > EDGE;
  return repeats || (runsPast && (isEven(x) || isEven(x + 1))) ? 'line' : 'marked';
}

function row({ width, light }: Grey, y: number, box: Rect): Strip {
  const [start, end] = [y * width + box.x, y * width + box.x + box.width - 1];
  const edges: number[] = [];
  let repeats = true;
  for (let at = start; at < end; at++) {
    if (Math.abs(light[at + 1]! - light[at]!) > EDGE) edges.push(at);
    repeats &&= at + 2 > end || Math.abs(light[at + 2]! - light[at]!) <= EDGE;
  }
  const [from, to = Infinity, third] = edges;
  if (from === undefined) return 'blank';
  const isUnderline = box.width > 2 * box.height && third === undefined && to - from >= SHORTEST_UNDERLINE;
  return repeats || isUnderline ? 'line' : 'marked';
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
