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
  if (border >= LONG_LINE || border === height) return -border;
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
  const { width, edges } = grey;
  const runs: Runs = [];
  // For each column, the row at which the edge last measured there ends; negative for a line.
  const ends = new Int32Array(width);
  let y = 0;
  let first = -1;
  for (let n = 0; n < edges.length; n++) {
    const at = edges[n]!;
    while (at >= (y + 1) * width) y++;
    const x = at - y * width;
    if (x === width - 1) continue;
    if (Math.abs(ends[x]!) <= y) {
      const length = uprightRun(grey, x, y);
      ends[x] = length < 0 ? length - y : length + y;
    }
    const isMark = ends[x]! > 0;
    if (isMark && first < 0) first = x;
    if (first < 0 || (isMark && x < width - 2 && n + 1 < edges.length && edges[n + 1] === at + 1)) continue;
    const last = isMark ? x : x - 1;
    if (!isDottedRow(grey, y, first, last)) runs.push(y, first, last);
    first = -1;
  }
  return runs;
}

/** Marks that are nearer to each other than to any other. The box has a column of background at each side. */
export interface Cluster extends Rect {
  /** The widest gap within it; 0 for one stroke. */
  gap: number;
}

type Wanted = (width: number, height: number) => boolean;

/** The end of an underline, or a dot of a focus rectangle, is one lone edge. It is no part of the text near it. */
function withoutSpecks(links: number[][], runs: Runs): number[][] {
  const touches = new Uint8Array(runs.length / 3);
  for (const run of links[0]!) touches[run] = 1;
  const isSpeck = (run: number): boolean => !touches[run] && runs[run * 3 + 1] === runs[run * 3 + 2];
  for (let gap = LINE_GAP_WEIGHT; gap < links.length; gap += LINE_GAP_WEIGHT) {
    const pairs = links[gap]!;
    for (let at = 0; at < pairs.length; at += 2) {
      const a = pairs[at]!;
      const b = pairs[at + 1]!;
      if (runs[a * 3] !== runs[b * 3] && isSpeck(a) !== isSpeck(b)) pairs[at] = b;
    }
  }
  return links;
}

/** For each width of gap, the pairs of runs that it parts. */
function linksOf(runs: Runs, width: number, widestGap: number): number[][] {
  const links = Array.from({ length: widestGap + 1 }, (): number[] => []);
  const above = new Int32Array(width + 2).fill(-1);
  for (let run = 0; run < runs.length / 3; run++) {
    const y = runs[run * 3]!;
    const first = runs[run * 3 + 1]!;
    const last = runs[run * 3 + 2]!;
    const beside = run > 0 && runs[run * 3 - 3] === y ? first - runs[run * 3 - 1]! - 1 : Infinity;
    if (beside <= widestGap) links[beside]!.push(run - 1, run);
    for (let x = first, seen = -1; x <= last + 2; x++) {
      const other = above[x]!;
      if (other === seen || other < 0) continue;
      seen = other;
      const gap = (y - runs[other * 3]! - 1) * LINE_GAP_WEIGHT;
      if (gap >= 0 && gap <= widestGap) links[gap]!.push(other, run);
    }
    for (let x = first + 1; x <= last + 1; x++) above[x] = run;
  }
  return withoutSpecks(links, runs);
}

/** Runs that have been joined. Each has its parent and, if that is itself, its cluster's box and last report. */
class Forest {
  static readonly SIZE = 6;
  private readonly nodes: Int32Array;

  constructor(runs: Runs) {
    const nodes = (this.nodes = new Int32Array((runs.length / 3) * Forest.SIZE));
    for (let from = 0, at = 0; from < runs.length; from += 3, at += Forest.SIZE) {
      nodes[at] = at;
      nodes[at + 1] = runs[from + 1]!;
      nodes[at + 2] = nodes[at + 4] = runs[from]!;
      nodes[at + 3] = runs[from + 2]! + 1;
      nodes[at + 5] = -1;
    }
  }

  /** Gives the runs whose clusters have grown. */
  join(pairs: number[]): number[] {
    const { nodes } = this;
    const grown: number[] = [];
    for (let at = 0; at < pairs.length; at += 2) {
      const a = this.rootOf(pairs[at]!);
      const b = this.rootOf(pairs[at + 1]!);
      if (a === b) continue;
      nodes[b] = a;
      nodes[a + 1] = Math.min(nodes[a + 1]!, nodes[b + 1]!);
      nodes[a + 2] = Math.min(nodes[a + 2]!, nodes[b + 2]!);
      nodes[a + 3] = Math.max(nodes[a + 3]!, nodes[b + 3]!);
      nodes[a + 4] = Math.max(nodes[a + 4]!, nodes[b + 4]!);
      grown.push(a / Forest.SIZE);
    }
    return grown;
  }

  /** Adds the cluster that a run heads, once for each gap. */
  report(run: number, gap: number, wanted: Wanted, clusters: Cluster[]): void {
    const { nodes } = this;
    const at = run * Forest.SIZE;
    if (nodes[at] !== at || nodes[at + 5] === gap) return;
    nodes[at + 5] = gap;
    const width = nodes[at + 3]! - nodes[at + 1]! + 1;
    const height = nodes[at + 4]! - nodes[at + 2]! + 1;
    if (wanted(width, height)) clusters.push({ x: nodes[at + 1]!, y: nodes[at + 2]!, width, height, gap });
  }

  private rootOf(run: number): number {
    const { nodes } = this;
    let at = run * Forest.SIZE;
    while (nodes[at] !== at) at = nodes[at] = nodes[nodes[at]!]!;
    return at;
  }
}

/**
 * Joins the marks across ever wider gaps, and reports each cluster on the way: strokes, then words, phrases and
 * paragraphs. So what stands apart from its neighbours is among them, at whatever size it is drawn.
 */
export function clustersOf(grey: Grey, widestGap: number, wanted: Wanted): Cluster[] {
  const runs = runsOf(grey);
  const forest = new Forest(runs);
  const clusters: Cluster[] = [];
  for (const [gap, pairs] of linksOf(runs, grey.width, widestGap).entries()) {
    const grown = forest.join(pairs);
    if (gap > 0) for (const run of grown) forest.report(run, gap, wanted, clusters);
    else for (let run = 0; run < runs.length / 3; run++) forest.report(run, 0, wanted, clusters);
  }
  return clusters;
}
