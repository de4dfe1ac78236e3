// Finds a thing that is drawn larger or smaller than in its picture.
import { intersection, type Rect } from '../../geometry';
import { colorChange } from './colors';
import { EDGE, paletteOf, type Grey } from './grey';
import { clustersOf } from './marks';
import { standsFree, WORD_GAP, type Pattern } from './pattern';
import { columnsFor, misfitOf, shapeOf, sketchOf, type Shape } from './shape';

/** Half and double, and what fitting a font to the pixel grid adds to that. */
const LARGEST_SCALE = 2.3;
/** How much wider for its height one size of a font may be than another. */
const MOST_DISTORTION = 1.3;
/** Below this many pixels, letters cannot be told apart. */
const LOWEST_LINE = 6;
const WIDEST_GAP = 96;
/** Only the places whose sketches are likest get the slow comparison. */
const MOST_COMPARED = 24;
const LEAST_LIKENESS = 0.9;

/** At one size an "l" is a pixel taller than a capital, and at the next it is not. A near miss is tried that way too. */
const LIFTS = [-0.6, 0.6];
const NEAR_MISS = { from: 0.07, to: 0.3 };

export interface Likeness {
  box: Rect;
  misfit: number;
}

/** The lines of text in a box, or an icon and the caption below it. */
export function linesOf({ width, light }: Grey, box: Rect): Rect[] {
  const lines: Rect[] = [];
  for (let y = box.y; y < box.y + box.height; y++) {
    const isEdge = (x: number): boolean => Math.abs(light[y * width + x + 1]! - light[y * width + x]!) > EDGE;
    let [left, right] = [box.x, box.x + box.width - 2];
    while (left <= right && !isEdge(left)) left++;
    if (left > right) continue;
    while (!isEdge(right)) right--;
    const last = lines.at(-1);
    // Dots and accents belong to the line below them.
    const goesOn =
      last &&
      (last.y + last.height === y || last.height < LOWEST_LINE || box.y + box.height - y < LOWEST_LINE);
    if (!goesOn) lines.push({ x: left, y, width: right + 2 - left, height: 1 });
    else {
      const end = Math.max(last.x + last.width, right + 2);
      last.x = Math.min(last.x, left);
      last.width = end - last.x;
      last.height = y + 1 - last.y;
    }
  }
  return lines;
}

function isWithin(ratio: number, most: number): boolean {
  return ratio <= most && ratio >= 1 / most;
}

function isInProportion(own: Rect, width: number, height: number): boolean {
  const across = (width - 2) / (own.width - 2);
  const down = height / own.height;
  return (
    height >= LOWEST_LINE &&
    isWithin(across / down, MOST_DISTORTION) &&
    isWithin(across * down, LARGEST_SCALE ** 2)
  );
}

function likelyBoxes(pattern: Pattern, scene: Grey): Rect[] {
  const { grey, core, palette } = pattern;
  const columns = Math.ceil(core.width / core.height);
  const own = sketchOf(grey, core, palette.paper, columns);
  const likely = new Map<string, { box: Rect; likeness: number }>();
  const widestGap = Math.min(WIDEST_GAP, Math.ceil(core.height * LARGEST_SCALE * WORD_GAP));
  for (const box of clustersOf(scene, widestGap, (width, height) => isInProportion(core, width, height))) {
    if (!standsFree(pattern, scene, box, (0.8 * box.width) / core.width)) continue;
    const seen = paletteOf(scene, box);
    if (!colorChange(palette, seen)) continue;
    const likeness = sketchOf(scene, box, seen.paper, columns).reduce(
      (sum, ink, n) => sum + ink * own[n]!,
      0,
    );
    if (likeness >= LEAST_LIKENESS)
      likely.set([box.x, box.y, box.width, box.height].join(), { box, likeness });
  }
  const ranked = [...likely.values()].sort((a, b) => b.likeness - a.likeness);
  return ranked.slice(0, MOST_COMPARED).map(({ box }) => box);
}

/** The places that could be the pattern at some size, the best first. No two overlap. */
export function findAtOtherSizes(pattern: Pattern, scene: Grey): Likeness[] {
  const { grey, core } = pattern;
  const lines = linesOf(grey, core);
  const shapes = new Map<string, Shape>();
  function misfitOfLine(line: Rect, index: number): number {
    const own = lines[index]!;
    if (!isInProportion(own, line.width, line.height)) return Infinity;
    const [columns, smallest] = [columnsFor(own), Math.min(own.height, line.height)];
    const key = `${index} ${smallest}`;
    if (!shapes.has(key)) shapes.set(key, shapeOf(grey, own, columns, smallest));
    const misfitAt = (lift: number): number =>
      misfitOf(shapes.get(key)!, shapeOf(scene, line, columns, smallest, lift));
    const level = misfitAt(0);
    return level < NEAR_MISS.from || level > NEAR_MISS.to ? level : Math.min(level, ...LIFTS.map(misfitAt));
  }
  const alike = likelyBoxes(pattern, scene).flatMap((box) => {
    const theirs = linesOf(scene, box);
    return theirs.length === lines.length ? { box, misfit: Math.max(...theirs.map(misfitOfLine)) } : [];
  });
  const best: Likeness[] = [];
  for (const one of alike.sort((a, b) => a.misfit - b.misfit))
    if (!best.some(({ box }) => intersection(box, one.box))) best.push(one);
  return best;
}
