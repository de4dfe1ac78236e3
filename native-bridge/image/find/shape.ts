// Compares a line of text or an icon with one that was drawn at another size. Fonts are fitted to the pixel grid,
// so strokes change their weight and letters their place. What stays is the direction of the outlines, and the holes.
import type { Rect } from '../../geometry';
import { lightOf, paletteOf, type Grey } from './grey';

// These numbers were chosen by measuring look-alike captions: `npm run bench -- finding` shows what a change does.
/** A box is redrawn this high, with a border around it. */
const HEIGHT = 16;
const BORDER = 3;
const ROWS = HEIGHT + 2 * BORDER;
const ZONES = 6;
const DIRECTIONS = 8;
const CHANNELS = DIRECTIONS + 1;
const FEATURES = ZONES * CHANNELS;
const HOLE_WEIGHT = 0.25;
/** In redrawn pixels, and in pixels of the smaller box. Whichever is more counts. */
const BLUR = { redrawn: 0.8, own: 0.4 };
/** Letters shift more than lines do. */
const BLUR_ACROSS = 1.25;
/** How far a column's strength is evened out, so that a thin stem counts like a thick one. */
const EVENNESS = 0.7;
/** About one letter, in columns. */
const LETTER = 12;
/** What all letters misfit by is the doing of the font, and this much of it is forgiven. */
const FORGIVEN = { share: 0.8, most: 0.09 };
/** Once a letter misfits by this much, the rest is not worth comparing. */
const HOPELESS = 0.45;

/** For each column, how much outline of each direction and how much hole each zone of rows has. */
export interface Shape {
  columns: number;
  features: Float32Array;
}

/** The ink of a box from 0 to 1, with a blank pixel all round. */
function inkOf(grey: Grey, box: Rect): Float32Array {
  const { paper, contrast } = paletteOf(grey, box);
  const [base, width] = [lightOf(paper), box.width + 2];
  const ink = new Float32Array(width * (box.height + 2));
  for (let y = 0; y < box.height; y++) {
    const from = (box.y + y) * grey.width + box.x;
    for (let x = 0; x < box.width; x++)
      ink[(y + 1) * width + x + 1] = Math.abs((grey.light[from + x]! - base) / (contrast || 1));
  }
  return ink;
}

/** How deep water would stand at each pixel, if ink were height. It tells 8 from 3 at any weight. */
function holesOf(ink: Float32Array, width: number): Float32Array {
  const level = new Float32Array(ink.length);
  for (let at = width; at < ink.length - width; at += width) level.fill(1, at + 1, at + width - 1);
  for (let step = 1, idle = 0; idle < 1; step = -step) {
    idle++;
    for (let n = ink.length - 2 * width, at = step > 0 ? width : n + width - 1; n > 0; n--, at += step) {
      const now = level[at]!;
      if (now <= ink[at]!) continue;
      const around = Math.min(level[at - 1]!, level[at + 1]!, level[at - width]!, level[at + width]!);
      if (around >= now) continue;
      level[at] = Math.max(ink[at]!, around);
      idle = 0;
    }
  }
  return level.map((height, at) => height - ink[at]!);
}

/** Scales the rows of a plane through a bell curve, and turns it on its side. */
function resampled(
  plane: Float32Array,
  length: number,
  [start, end]: [number, number],
  size: number,
  blur: number,
): Float32Array {
  const lines = plane.length / length;
  const out = new Float32Array((size + 2 * BORDER) * lines);
  const step = (end - start) / size;
  const spread = Math.max(0.45, blur * step);
  for (let to = 0; to < size + 2 * BORDER; to++) {
    const middle = start + (to - BORDER + 0.5) * step - 0.5;
    const last = Math.min(length - 1, Math.floor(middle + 2.5 * spread));
    for (let from = Math.max(0, Math.ceil(middle - 2.5 * spread)); from <= last; from++) {
      const weight = Math.exp(-0.5 * ((from - middle) / spread) ** 2) / (spread * 2.5);
      for (let line = 0; line < lines; line++)
        out[to * lines + line]! += weight * plane[line * length + from]!;
    }
  }
  return out;
}

/** Where the ink begins and ends, to a part of a pixel: a faint first row is mostly outside. */
function extentOf(ink: Float32Array, length: number, stride: number, across: number): [number, number] {
  const peaks = Array.from({ length }, (_, line) => {
    let peak = 0;
    for (let n = 0; n < ink.length / length; n++) peak = Math.max(peak, ink[line * stride + n * across]!);
    return Math.min(1, peak * 2);
  });
  const [first, last] = [peaks.findIndex((peak) => peak > 0.15), peaks.findLastIndex((peak) => peak > 0.15)];
  return first >= last ? [first, first + 1] : [first + 1 - peaks[first]!, last + peaks[last]!];
}

/** Spreads each column over its neighbours, and takes the weight of the strokes out of it. */
function evened(sharp: Float32Array, size: number): Float32Array {
  const features = new Float32Array(sharp.length);
  const strengths = new Float32Array(sharp.length / FEATURES);
  for (let x = 1; x < strengths.length - 1; x++) {
    let strength = 0;
    for (let at = x * FEATURES; at < (x + 1) * FEATURES; at++) {
      const value = Math.sqrt(sharp[at - FEATURES]! + sharp[at]! + sharp[at + FEATURES]! + 0.01) - 0.1;
      features[at] = value;
      strength += value * value;
    }
    strengths[x] = strength;
  }
  const mean = strengths.reduce((a, b) => a + b) / size || 1;
  for (let x = 0; x < strengths.length; x++) {
    const unit = 1 / Math.sqrt(strengths[x]! * EVENNESS + mean * (1 - EVENNESS));
    for (let at = x * FEATURES; at < (x + 1) * FEATURES; at++) features[at]! *= unit;
  }
  return features;
}

export function columnsFor(box: Rect): number {
  return Math.max(4, Math.round(((box.width - 2) * HEIGHT) / box.height));
}

/**
 * `smallest` is the height of the smaller of the two boxes, whose pixels limit what can be compared.
 * `lift` moves the top of the box up by so many of them.
 */
export function shapeOf(grey: Grey, box: Rect, size: number, smallest: number, lift: number = 0): Shape {
  const ink = inkOf(grey, box);
  const [width, height, columns] = [box.width + 2, box.height + 2, size + 2 * BORDER];
  const [across, down] = [extentOf(ink, width, 1, width), extentOf(ink, height, width, 1)];
  down[0] -= (lift * box.height) / smallest;
  const blur = Math.max(BLUR.redrawn, (BLUR.own * HEIGHT) / smallest);
  const redrawn = (plane: Float32Array): Float32Array =>
    resampled(resampled(plane, width, across, size, blur * BLUR_ACROSS), height, down, HEIGHT, blur);
  const [soft, holes] = [redrawn(ink), redrawn(holesOf(ink, width))];
  const features = new Float32Array(columns * FEATURES);
  for (let y = 1; y < ROWS - 1; y++) {
    const place = Math.min(ZONES - 1.001, Math.max(0, ((y - BORDER + 1) * (ZONES - 1)) / (HEIGHT + 1)));
    const zone = Math.floor(place);
    const lower = place - zone;
    for (let x = 1; x < columns - 1; x++) {
      const at = y * columns + x;
      const dx = soft[at + 1]! - soft[at - 1]!;
      const dy = soft[at + columns]! - soft[at - columns]!;
      // An outline's direction is shared between the nearest axis and the nearest diagonal.
      const straight = Math.abs(Math.abs(dx) - Math.abs(dy));
      const slanted = Math.SQRT2 * Math.min(Math.abs(dx), Math.abs(dy));
      const cell = x * FEATURES + zone * CHANNELS;
      const axis = cell + (Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 0 : 1) : dy > 0 ? 2 : 3);
      const diagonal = cell + 4 + (dx > 0 ? 0 : 1) + (dy > 0 ? 0 : 2);
      const hole = HOLE_WEIGHT * holes[at]!;
      features[axis]! += straight * (1 - lower);
      features[axis + CHANNELS]! += straight * lower;
      features[diagonal]! += slanted * (1 - lower);
      features[diagonal + CHANNELS]! += slanted * lower;
      features[cell + DIRECTIONS]! += hole * (1 - lower);
      features[cell + DIRECTIONS + CHANNELS]! += hole * lower;
    }
  }
  return { columns, features: evened(features, size) };
}

/** Lines up the columns of two shapes of one width as well as can be, and gives the misfit of the worst letter. */
export function misfitOf(a: Shape, b: Shape): number {
  const { columns } = a;
  const reach = Math.min(16, 3 + Math.round(columns / 20));
  const span = 2 * reach + 3;
  // Cell (i, j) is at (i + 1) * span + j - i + reach + 1, which leaves a wall around the band.
  const sums = new Float32Array((columns + 1) * span).fill(Infinity);
  sums[reach + 1] = 0;
  const own = new Float32Array(sums.length);
  const from = new Int32Array(sums.length);
  const least = new Float32Array(columns).fill(Infinity);
  const [ours, theirs] = [a.features, b.features];
  for (let i = 0; i < columns; i++) {
    for (let j = Math.max(0, i - reach); j <= Math.min(columns - 1, i + reach); j++) {
      let cost = 0;
      for (let n = 0; n < FEATURES; n++) {
        const apart = ours[i * FEATURES + n]! - theirs[j * FEATURES + n]!;
        cost += apart * apart;
      }
      const cell = (i + 1) * span + j - i + reach + 1;
      const aside = sums[cell - 1]! < sums[cell - span + 1]! ? cell - 1 : cell - span + 1;
      from[cell] = sums[cell - span]! <= sums[aside]! ? cell - span : aside;
      own[cell] = cost;
      sums[cell] = sums[from[cell]!]! + cost;
      least[i] = Math.min(least[i]!, sums[cell]!);
    }
    if (i >= LETTER && least[i]! - least[i - LETTER]! > HOPELESS * LETTER) return Infinity;
  }
  const path: number[] = [];
  for (let cell = columns * span + reach + 1; cell >= span; cell = from[cell]!) path.push(own[cell]!);
  let [worst, sum] = [0, 0];
  for (const [at, cost] of path.entries()) worst = Math.max(worst, (sum += cost - (path[at - LETTER] ?? 0)));
  // One or two letters are too few to tell what is usual.
  const usual = (sums[columns * span + reach + 1]! - worst) / Math.max(3 * LETTER, path.length - LETTER);
  return worst / LETTER - Math.min(FORGIVEN.most, FORGIVEN.share * usual);
}

const SKETCH_ROWS = 4;

/** Where a box has more and less ink, in a few cells. The product of two sketches is 1 if they are the same. */
export function sketchOf({ width, light }: Grey, box: Rect, paper: number, columns: number): Float32Array {
  const cells = new Float32Array(columns * SKETCH_ROWS);
  const [base, across, down] = [lightOf(paper), columns / box.width, SKETCH_ROWS / box.height];
  for (let y = 0; y < box.height; y++) {
    const zone = Math.floor(y * down);
    const upper = Math.min(1, (zone + 1) / down - y);
    for (let x = 0, at = (box.y + y) * width + box.x; x < box.width; x++, at++) {
      const ink = Math.abs(light[at]! - base);
      const cell = zone * columns + Math.floor((x + 0.5) * across);
      cells[cell]! += ink * upper;
      if (upper < 1 && zone + 1 < SKETCH_ROWS) cells[cell + columns]! += ink * (1 - upper);
    }
  }
  const length = Math.hypot(...cells) || 1;
  return cells.map((ink) => ink / length);
}
