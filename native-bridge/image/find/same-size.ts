// At its own size a thing is drawn with the same pixels, so one pixel out of place makes it another thing.
import type { Rect } from '../../geometry';
import { colorChange } from './colors';
import { colorDistance, EDGE, paletteOf, type Grey, type Palette } from './grey';
import { standsFree, type Pattern } from './pattern';

const PROBES = 24;
/** An edge may be this many times weaker on another background. */
const WEAKEST_EDGE = 8;
/** What a channel may be off by, as after a remote desktop's compression: this much, and a share of the contrast. */
const NOISE = 14;
const NOISE_SHARE = 0.18;
const INVERTED_CURVE = 0.4;
const SHIFTS = [0, 8, 16];

interface Probes {
  offsets: Int32Array;
  steps: Int32Array;
}

/** The strongest edge in each slice of the core, the strongest first. */
function probesOf({ grey: { width, light }, core }: Pattern, sceneWidth: number): Probes {
  const best = Array.from({ length: PROBES }, () => ({ offset: 0, step: 0 }));
  for (let y = 0; y < core.height; y++) {
    for (let x = 0; x < core.width - 1; x++) {
      if (x === 0 && core.width > 2 * core.height) continue;
      const at = (core.y + y) * width + core.x + x;
      const step = light[at + 1]! - light[at]!;
      const slice = Math.floor((x * PROBES) / 2 / core.width) * 2 + (y * 2 < core.height ? 0 : 1);
      if (Math.abs(step) > Math.abs(best[slice]!.step)) best[slice] = { offset: y * sceneWidth + x, step };
    }
  }
  best.sort((a, b) => Math.abs(b.step) - Math.abs(a.step));
  const strong = best.filter(
    ({ step }, index) => index === 0 || Math.abs(step) >= Math.max(EDGE, Math.abs(best[0]!.step) / 2),
  );
  return {
    offsets: Int32Array.from(strong, ({ offset }) => offset),
    steps: Int32Array.from(strong, ({ step }) => step),
  };
}

/** The places that have all the edges, or all of them reversed. */
function placesOf({ light, edges }: Grey, { offsets, steps }: Probes, last: number): number[] {
  const places: number[] = [];
  for (let edge = 0; edge < edges.length; edge++) {
    const at = edges[edge]! - offsets[0]!;
    if (at < 0 || at > last) continue;
    const sign =
      light[edges[edge]! + 1]! > light[edges[edge]!]! === steps[0]! > 0 ? WEAKEST_EDGE : -WEAKEST_EDGE;
    let n = 1;
    for (; n < offsets.length; n++) {
      const wanted = steps[n]!;
      if (sign * wanted * (light[at + offsets[n]! + 1]! - light[at + offsets[n]!]!) < wanted * wanted) break;
    }
    if (n === offsets.length) places.push(at);
  }
  return places;
}

type Row = Uint32Array;

/** A pixel is ink, which stays; paper, which changes as the row's does; or a blend of the two. */
function fitsOnOtherPaper(was: Row, now: Row, { paper, contrast }: Palette): boolean {
  const slack = NOISE + NOISE_SHARE * Math.abs(contrast);
  const apart = was.map((color) => colorDistance(color, paper));
  const plain = apart.indexOf(apart.reduce((a, b) => Math.min(a, b)));
  const isInk = (color: number): boolean => colorDistance(color, was[plain]!) > NOISE;
  const [firstInk, lastInk] = [was.findIndex(isInk), was.findLastIndex(isInk)];
  return SHIFTS.every((shift) => {
    const changeAt = (x: number): number => ((now[x]! >> shift) & 255) - ((was[x]! >> shift) & 255);
    const change = changeAt(plain);
    const [low, high] = [Math.min(0, change) - slack, Math.max(0, change) + slack];
    // An icon may have the old paper's colour inside it.
    return was.every((_, x) =>
      x < firstInk || x > lastInk
        ? Math.abs(changeAt(x) - change) <= slack
        : changeAt(x) >= low && changeAt(x) <= high,
    );
  });
}

function fitsInverted(was: Row, now: Row, before: Palette, after: Palette): boolean {
  const share = (color: number, { paper, ink }: Palette): number =>
    (((color >> 8) & 255) - ((paper >> 8) & 255)) / (((ink >> 8) & 255) - ((paper >> 8) & 255));
  // Light text is smoothed along another curve than dark text.
  const isWithin = (a: number, b: number): boolean => a <= Math.max(0, b) ** INVERTED_CURVE + NOISE_SHARE;
  return was.every((color, x) => {
    const [a, b] = [share(color, before), share(now[x]!, after)];
    return isWithin(a, b) && isWithin(b, a);
  });
}

function isUnderline(row: Row, { ink }: Palette): boolean {
  return row.subarray(1, -1).every((color) => colorDistance(color, ink) <= EDGE);
}

function fits({ grey, core, palette }: Pattern, scene: Grey, box: Rect): boolean {
  const seen = paletteOf(scene, box);
  // The dots of a focus rectangle may run through the column beside a text.
  const side = core.width > 2 * core.height ? 1 : 0;
  const rowOf = ({ data, width }: Grey, { x, y }: Rect, n: number): Row =>
    data.subarray((y + n) * width + x + side, (y + n) * width + x + core.width - side);
  const change = colorChange(palette, seen);
  if (!change) return false;
  for (let y = 0; y < core.height; y++) {
    const [was, now] = [rowOf(grey, core, y), rowOf(scene, box, y)];
    if (change === 'paper' ? fitsOnOtherPaper(was, now, palette) : fitsInverted(was, now, palette, seen))
      continue;
    // A link under the pointer, or the row that has the focus, gets a line through its descenders.
    const mayBeUnderlined = y >= core.height * 0.7 && core.width > 2 * core.height;
    if (!mayBeUnderlined || !(isUnderline(was, palette) || isUnderline(now, seen))) return false;
  }
  return true;
}

/** Where the pattern's core is, in up to `most` places. */
export function findAtSameSize(pattern: Pattern, scene: Grey, most: number): Rect[] {
  const { width, height } = pattern.core;
  const last = (scene.height - height + 1) * scene.width - width;
  const found: Rect[] = [];
  for (const at of placesOf(scene, probesOf(pattern, scene.width), last)) {
    const box = { x: at % scene.width, y: Math.floor(at / scene.width), width, height };
    if (box.x + width > scene.width) continue;
    if (standsFree(pattern, scene, box, 0.9) && fits(pattern, scene, box)) found.push(box);
    if (found.length === most) break;
  }
  return found;
}
