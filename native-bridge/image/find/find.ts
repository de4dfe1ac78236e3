// Looks for a picture in a larger one. A wrong answer is worse than none, so whatever is in doubt is refused.
import type { Rect } from '../../geometry';
import type { Grey } from './grey';
import { findAtOtherSizes, type Likeness } from './other-size';
import { isWholePhrase, type Pattern } from './pattern';
import { findAtSameSize } from './same-size';

export interface Match {
  /** Where the whole picture lies, at the size at which it was found. */
  rect: Rect;
  scale: number;
}

/** No more places than this are counted. */
export const MOST_MATCHES = 10;
/** How many more are looked at, as most may be only a part of a phrase. */
const PARTS_PER_WHOLE = 10;
const MOST_MISFIT = 0.105;
/** At its own size a thing has no reason to look different, but for being drawn between pixels. */
const MOST_MISFIT_UNSCALED = 0.06;
/** Compression makes a thing this much larger, which is less than any step of scale. */
const BLURRED = 0.09;
/** A rival must misfit this many times as much as the best. */
const LEAD = 1.3;

function matchAt({ grey, core }: Pattern, box: Rect): Match {
  // The width is the finer measure of a line of text, and the column at either side does not grow.
  const across = (box.width - 2) / (core.width - 2);
  const measured = core.width > core.height ? across : box.height / core.height;
  const scale = Math.abs(measured - 1) < BLURRED ? 1 : measured;
  const rect = {
    x: Math.round(box.x + box.width / 2 - (core.x + core.width / 2) * scale),
    y: Math.round(box.y + box.height / 2 - (core.y + core.height / 2) * scale),
    width: Math.round(grey.width * scale),
    height: Math.round(grey.height * scale),
  };
  return { rect, scale };
}

function closest({ core }: Pattern, alike: Likeness[]): Rect[] {
  const passes = ({ box, misfit }: Likeness): boolean => {
    const isUnscaled = box.height === core.height && Math.abs(box.width - core.width) <= 2;
    return misfit <= (isUnscaled ? MOST_MISFIT_UNSCALED : MOST_MISFIT);
  };
  const best = alike.find(passes);
  if (!best) return [];
  return alike.filter((one) => passes(one) || one.misfit < best.misfit * LEAD).map(({ box }) => box);
}

/** Every place that could be meant, in reading order. Other sizes count only where there is none at its own. */
export function findPattern(pattern: Pattern, scene: Grey, most: number = MOST_MATCHES): Match[] {
  const same = findAtSameSize(pattern, scene, most * PARTS_PER_WHOLE);
  const boxes = same.length > 0 ? same : closest(pattern, findAtOtherSizes(pattern, scene));
  const whole = boxes.filter((box) => isWholePhrase(pattern, scene, box));
  return (whole.length > 0 ? whole : boxes)
    .sort((a, b) => (Math.abs(a.y - b.y) > 2 ? a.y - b.y : a.x - b.x))
    .slice(0, most)
    .map((box) => matchAt(pattern, box));
}
