// What typing has put on the screen. Nobody can tell whether it is a password, so no picture may show it.
import { intersection, type Rect } from '../../native-bridge/geometry';
import { findPattern } from '../../native-bridge/image/find/find';
import { greyOf, paletteOf, type Grey } from '../../native-bridge/image/find/grey';
import { patternOf, type Pattern } from '../../native-bridge/image/find/pattern';
import { findAtSameSize } from '../../native-bridge/image/find/same-size';
import { cutOut, faceOf, isMasked, thingsIn } from '../../native-bridge/image/find/things';
import type { Image } from '../../native-bridge/image/image';

/** Room around a change for the rest of its line and for its box. */
const CONTEXT = { x: 440, y: 40 };
const CARET = 3;

export interface Written {
  /** Where it is, with the field that it is in. */
  place: Rect;
  /** To know it again elsewhere. Null for dots, and for what is so short that it is everywhere. */
  look: Pattern | null;
}

function grown({ x, y, width, height }: Rect, dx: number, dy: number, within: Grey | Image): Rect {
  const area = { x: x - dx, y: y - dy, width: width + 2 * dx, height: height + 2 * dy };
  return intersection(area, { x: 0, y: 0, width: within.width, height: within.height })!;
}

function changedArea(before: Image, after: Image): Rect | null {
  const [was, now, { width }] = [before.data, after.data, after];
  let [left, right, top, bottom] = [width, 0, -1, 0];
  for (let at = 0; at < now.length; at++) {
    if (was[at] === now[at]) continue;
    bottom = Math.floor(at / width);
    if (top < 0) top = bottom;
    left = Math.min(left, at % width);
    right = Math.max(right, at % width);
  }
  return top < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Whether the same marks were there before, on any background. */
export function wasThere(before: Grey, after: Grey, thing: Rect): boolean {
  const image = cutOut(after, thing);
  const around = intersection(grown(thing, 2, 2, after), {
    x: 0,
    y: 0,
    width: before.width,
    height: before.height,
  });
  if (!around) return false;
  const pattern = patternOf(image);
  return !!pattern && findAtSameSize(pattern, greyOf(cutOut(before, around)), 1).length > 0;
}

/** Typing often enables a button, whose caption then has more ink in the places where it had some. */
function wasGreyed(before: Grey, after: Grey, thing: Rect): boolean {
  const [was, now] = [paletteOf(before, thing), paletteOf(after, thing)];
  if (was.paper !== now.paper || Math.abs(was.contrast) > 0.75 * Math.abs(now.contrast)) return false;
  const [faint, strong] = [cutOut(before, thing).data, cutOut(after, thing).data];
  return strong.every((color, at) => color !== now.ink || faint[at] !== was.paper);
}

function lookOf(scene: Grey, thing: Rect): Pattern | null {
  if (thing.width < 2.5 * thing.height || isMasked(scene, thing)) return null;
  return patternOf(cutOut(scene, { ...thing, width: thing.width - CARET }));
}

/** The two pictures are of one size. */
export function writtenBetween(before: Image, after: Image): Written[] {
  const changed = changedArea(before, after);
  if (!changed) return [];
  const area = grown(changed, CONTEXT.x, CONTEXT.y, after);
  const [was, now] = [greyOf(cutOut(before, area)), greyOf(cutOut(after, area))];
  const isNew = (thing: Rect): boolean =>
    !cutOut(was, thing).equals(cutOut(now, thing)) &&
    !wasThere(was, now, thing) &&
    !wasGreyed(was, now, thing);
  return thingsIn(now, Infinity)
    .filter(isNew)
    .map((thing) => {
      const place = faceOf(now, thing) ?? thing;
      return { place: { ...place, x: place.x + area.x, y: place.y + area.y }, look: lookOf(now, thing) };
    });
}

/** A program may show it again in a list, a greeting or another window. */
export function repeats(written: Written[], scene: Grey, area: Rect): boolean {
  const looks = written.flatMap(({ look }) => look ?? []);
  return looks.some((look) => {
    // The area may hold only a part of it.
    const around = grown(area, 2 * look.grey.width, look.grey.height, scene);
    return findPattern(look, greyOf(cutOut(scene, around))).some(({ rect }) =>
      intersection({ ...rect, x: rect.x + around.x, y: rect.y + around.y }, area),
    );
  });
}
