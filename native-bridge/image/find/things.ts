// The captions and icons of a picture, as a person would point at them, and how to cut one out.
import { containsPoint, type Point, type Rect } from '../../geometry';
import type { Canvas } from '../draw';
import { Image } from '../image';
import { colorDistance, EDGE, paletteOf, type Grey } from './grey';
import { marginOf, type Side } from './margins';
import { clustersOf, type Cluster } from './marks';
import { linesOf } from './other-size';
import { SPACE, WORD_GAP } from './pattern';

const LOWEST = 6;
const HIGHEST = 72;
const WIDEST = 420;
const MARGIN_ABOVE = 3;
/** How far from its caption the edge of a button may be. */
const WIDEST_PADDING = 220;

function encloses(outer: Rect, inner: Rect): boolean {
  const corner = { x: inner.x + inner.width - 1, y: inner.y + inner.height - 1 };
  return containsPoint(outer, inner) && containsPoint(outer, corner);
}

/** Whole phrases of one line, and icons. None lies within another. */
export function thingsIn(scene: Grey, widest: number = WIDEST): Rect[] {
  const fits = (width: number, height: number): boolean =>
    width >= 4 && width <= widest && height >= LOWEST && height <= HIGHEST;
  const isThing = (one: Cluster): boolean =>
    one.gap <= one.height * SPACE && one.width * 4 >= one.height && linesOf(scene, one).length === 1;
  const things: Rect[] = [];
  // A cluster comes after those that it is made of.
  for (const one of clustersOf(scene, Math.ceil(HIGHEST * SPACE), fits).reverse()) {
    if (things.some((outer) => encloses(outer, one)) || !isThing(one)) continue;
    things.push({ x: one.x, y: one.y, width: one.width, height: one.height });
  }
  return things;
}

/** With the blank around it that shows where it ends, and the border if that comes first. */
export function areaAround(scene: Grey, thing: Rect): Rect {
  function margin(side: Side, most: number): number {
    const { blank, then } = marginOf(scene, thing, side, most);
    return then === 'line' && (side === 'left' || side === 'right') ? blank + 1 : blank;
  }
  const [left, top] = [margin('left', Math.ceil(thing.height * WORD_GAP)), margin('top', MARGIN_ABOVE)];
  return {
    x: thing.x - left,
    y: thing.y - top,
    width: left + thing.width + margin('right', Math.ceil(thing.height * WORD_GAP)),
    height: top + thing.height + margin('bottom', MARGIN_ABOVE),
  };
}

export function cutOut({ width, data }: Canvas, area: Rect): Image {
  const image = new Image().create(area.width, area.height);
  for (let y = 0; y < area.height; y++) {
    const start = (area.y + y) * width + area.x;
    image.data.set(data.subarray(start, start + area.width), y * area.width);
  }
  return image;
}

/** The plain face that a thing is written on, such as a button or a field. Null if it has no end near by. */
export function faceOf(scene: Grey, thing: Rect): Rect | null {
  const { width, height, data } = scene;
  function reach(from: Point, dx: number, dy: number, most: number): number {
    for (let n = 0, { x, y } = from; n < most; n++, x += dx, y += dy) {
      if (x + dx < 0 || y + dy < 0 || x + dx >= width || y + dy >= height) return NaN;
      if (colorDistance(data[y * width + x]!, data[(y + dy) * width + x + dx]!) > EDGE / 2) return n;
    }
    return NaN;
  }
  const [first, middle] = [{ x: thing.x, y: thing.y }, thing.y + (thing.height >> 1)];
  const last = { x: thing.x + thing.width - 1, y: middle };
  const x = thing.x - reach({ x: thing.x, y: middle }, -1, 0, WIDEST_PADDING);
  const right = last.x + reach(last, 1, 0, 3 * WIDEST_PADDING);
  const y = thing.y - reach(first, 0, -1, 3 * thing.height);
  const bottom = middle + reach({ x: thing.x, y: middle }, 0, 1, 3.5 * thing.height);
  // What ends at more writing is no face.
  const endsAtLines = (['left', 'right'] as const).every((side) => {
    const room = side === 'left' ? thing.x - x : right - last.x;
    return marginOf(scene, thing, side, room + 1).then !== 'marked';
  });
  const face = { x, y, width: right + 1 - x, height: bottom + 1 - y };
  return Number.isNaN(face.width + face.height) || !endsAtLines ? null : face;
}

/** Whether it is one sign over and over, as in a password box. */
export function isMasked(scene: Grey, thing: Rect): boolean {
  const { width, light } = scene;
  const slack = Math.abs(paletteOf(scene, thing).contrast) / 2;
  function repeatsAfter(period: number): boolean {
    // A caret may stand at either end.
    for (let y = thing.y; y < thing.y + thing.height; y++) {
      for (let at = y * width + thing.x + 3, end = at + thing.width - 7 - period; at < end; at++)
        if (Math.abs(light[at]! - light[at + period]!) > slack) return false;
    }
    return true;
  }
  for (let period = 3; period * 3.5 <= thing.width && period <= 3 * thing.height; period++)
    if (repeatsAfter(period)) return true;
  return false;
}
