// What is drawn in a picture, apart from its boxes and lines. Only edges between left and right neighbours
// count, so backgrounds, underlines and the tops of boxes leave no trace.
import type { Rect } from '../../geometry';
import { EDGE, type Grey } from './grey';

/** An upright edge this long is no part of a letter or an icon. */
const LONG_LINE = 40;
/** Lines of text are further apart than this, so their first letters make no border. */
const LONGEST_BREAK = 3;
const SHORTEST_SIDE = 11;
const SHORTEST_DOTTED = 9;
const LONGEST_STRIPES = 16;
/** Lightness that differs by no more than this is the same. */
const SAME = 6;
/** A gap between lines parts things more than one as wide between words. */
const LINE_GAP_WEIGHT = 4;
const WIDEST_GAP = 64;

/** Edges side by side in one row. Three numbers each: the row, and the first and last edge. */
type Runs = number[];

/** How far a level edge above the row `y` runs from a column, in a direction. The picture's end is far. */
function levelRun({ width, light }: Grey, x: number, y: number, step: number, enough: number): number {
  if (y === 0) return 0;
  let length = 0;
  for (let at = x; length < enough; at += step, length++) {
    if (at < 0 || at >= width) return length > SHORTEST_SIDE ? enough : length;
    if (Math.abs(light[y * width + at]! - light[(y - 1) * width + at]!) <= EDGE / 2) break;
  }
  return length;
}

/** How far a border goes on that has one lightness, whatever touches it. `beside` leads to its neighbour. */
function borderRun({ width, light }: Grey, start: number, beside: number): number {
  let length = 0;
  for (let at = start, rows = 1; at < light.length && rows - length <= LONGEST_BREAK; at += width, rows++) {
    if (Math.abs(light[at]! - light[start]!) > SAME) break;
    if (Math.abs(light[at + beside]! - light[at]!) > EDGE) length = rows;
  }
  return length;
}

/** The length of the edge that begins here, negative if it is a line, a dotted line or the side of a box. */
function uprightRun(grey: Grey, x: number, y: number): number {
  const { width, height, light } = grey;
  const start = y * width + x;
  const even = light[start + 1]! - light[start]!;
  if (y + SHORTEST_DOTTED > height) return 1;
  const border = Math.max(borderRun(grey, start, 1), borderRun(grey, start + 1, -1));
  if (border >= LONG_LINE) return -border;
  const next = light[start + width + 1]! - light[start + width]!;
  const isDotted = Math.abs(next) <= SAME;
  let length = 1;
  for (let at = start + width, last = even; y + length < height; at += width, length++) {
    const step = light[at + 1]! - light[at]!;
    if (Math.abs(step - (!isDotted ? last : length & 1 ? 0 : even)) > SAME) break;
    last = step;
  }
  if (isDotted) return length >= SHORTEST_DOTTED ? -length : 1;
  if (length < SHORTEST_SIDE) return length;
  if (length >= LONG_LINE || length === height) return -length;
  const enough = Math.ceil(length * 1.4);
  for (let row = Math.max(1, y - 1); row <= y + 1; row++) {
    if (levelRun(grey, x + 3, row, 1, enough) === enough) return -length;
    if (levelRun(grey, x - 2, row, -1, enough) === enough) return -length;
  }
  return length;
}

function isDottedRow({ width, light }: Grey, y: number, first: number, last: number): boolean {
  if (last - first < LONGEST_STRIPES) return false;
  for (let at = y * width + first + 2; at < y * width + last - 3; at++)
    if (Math.abs(light[at]! - light[at + 2]!) > SAME) return false;
  return true;
}

function runsOf(grey: Grey): Runs {
  const { width, height, light } = grey;
  const runs: Runs = [];
  // For each column, the row at which the edge last measured there ends; negative for a line.
  const ends = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    let left = light[row]!;
    for (let x = 0; x < width - 1; x++) {
      let right = light[row + x + 1]!;
      if (right - left <= EDGE && left - right <= EDGE) {
        left = right;
        continue;
      }
      const first = x;
      for (; x < width - 1; x++, left = right) {
        right = light[row + x + 1]!;
        if (Math.abs(right - left) <= EDGE) break;
        if (Math.abs(ends[x]!) <= y) {
          const length = uprightRun(grey, x, y);
          ends[x] = length < 0 ? length - y : length + y;
        }
        if (ends[x]! < 0) break;
      }
      left = right;
      if (x > first && !isDottedRow(grey, y, first, x - 1)) runs.push(y, first, x - 1);
    }
  }
  return runs;
}

/** Marks that are nearer to each other than to any other. The box has a column of background at each side. */
export interface Cluster extends Rect {
  /** The widest gap within it; 0 for one stroke. */
  gap: number;
}

/** For each width of gap, the pairs of runs that it parts. */
function linksOf(runs: Runs, width: number): number[][] {
  const links = Array.from({ length: WIDEST_GAP + 1 }, (): number[] => []);
  const above = new Int32Array(width + 2).fill(-1);
  for (let run = 0; run < runs.length / 3; run++) {
    const y = runs[run * 3]!;
    const first = runs[run * 3 + 1]!;
    const last = runs[run * 3 + 2]!;
    if (runs[run * 3 - 3] === y) links[first - runs[run * 3 - 1]! - 1]?.push(run - 1, run);
    for (let x = first, seen = -1; x <= last + 2; x++) {
      const other = above[x]!;
      if (other !== seen && other >= 0 && runs[other * 3] !== y)
        links[(y - runs[other * 3]! - 1) * LINE_GAP_WEIGHT]?.push(other, run);
      seen = other;
    }
    for (let x = first + 1; x <= last + 1; x++) above[x] = run;
  }
  return links;
}

/**
 * Joins the marks across ever wider gaps, and reports each cluster on the way: strokes, then words, phrases and
 * paragraphs. So what stands apart from its neighbours is among them, at whatever size it is drawn.
 */
export function clustersOf(grey: Grey, wanted: (width: number, height: number) => boolean): Cluster[] {
  const runs = runsOf(grey);
  const count = runs.length / 3;
  const parent = new Int32Array(count);
  const [left, right, top, bottom] = [parent.slice(), parent.slice(), parent.slice(), parent.slice()];
  const reported = new Int32Array(count).fill(-1);
  let changed: number[] = [];
  for (let run = 0; run < count; run++) {
    parent[run] = run;
    top[run] = bottom[run] = runs[run * 3]!;
    left[run] = runs[run * 3 + 1]!;
    right[run] = runs[run * 3 + 2]! + 1;
    changed.push(run);
  }
  function rootOf(run: number): number {
    while (parent[run] !== run) run = parent[run] = parent[parent[run]!]!;
    return run;
  }
  const clusters: Cluster[] = [];
  for (const [gap, pairs] of linksOf(runs, grey.width).entries()) {
    for (let at = 0; at < pairs.length; at += 2) {
      const a = rootOf(pairs[at]!);
      const b = rootOf(pairs[at + 1]!);
      if (a === b) continue;
      parent[b] = a;
      left[a] = Math.min(left[a]!, left[b]!);
      right[a] = Math.max(right[a]!, right[b]!);
      top[a] = Math.min(top[a]!, top[b]!);
      bottom[a] = Math.max(bottom[a]!, bottom[b]!);
      changed.push(a);
    }
    for (const root of changed) {
      if (parent[root] !== root || reported[root] === gap) continue;
      reported[root] = gap;
      const width = right[root]! - left[root]! + 1;
      const height = bottom[root]! - top[root]! + 1;
      if (wanted(width, height)) clusters.push({ x: left[root]!, y: top[root]!, width, height, gap });
    }
    changed = [];
  }
  return clusters;
}
