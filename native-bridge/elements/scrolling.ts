// Brings a hidden point of an element into view. The wheel is not used: it would change a box that passed under it.
import { middleOf, sameRect } from '../geometry';
import type { Point } from '../desktop/model';
import { soon } from '../ffi/blocking-wait';
import { clipsAt, levelsAround } from './hit-test';
import type { Level } from './layers';
import type { Known } from './registry';
import { ANSWER_TIMEOUT, ITSELF, WITH_CHILDREN, type Branch, type ElementSource } from './source';

const AXES = [
  { along: 'y', size: 'height', across: 'width' },
  { along: 'x', size: 'width', across: 'height' },
] as const;

/** Qt wraps each bar in a box of its own. */
function barsBeside<Ref>(source: ElementSource<Ref>, { holder, inner }: Level<Ref>): Branch<Ref>[] {
  return holder.children
    .filter(({ key }) => key !== inner.key)
    .flatMap(
      (one) => (one.role === 'filler' ? source.tree(one.ref, WITH_CHILDREN).root?.children : one) ?? [],
    )
    .filter(({ role }) => role === 'scroll bar');
}

function showsMore<Ref>(source: ElementSource<Ref>, { ref, info }: Known<Ref>): boolean {
  source.show?.(ref);
  const now = source.tree(ref, ITSELF).root;
  return now !== null && !sameRect(now.rect, info.rect);
}

/** One scroll. False when it brought the point no nearer. Throws when the program does not answer. */
export function reveal<Ref>(source: ElementSource<Ref>, known: Known<Ref>, point: Point): boolean {
  if (known.info.element?.part && showsMore(source, known)) return true;
  const levels = levelsAround(source, known);
  const clipping = levels.findIndex(({ holder }) => clipsAt(holder, point));
  const [view, before] = [levels[clipping]?.holder.rect, levels[0]?.inner.rect];
  if (!view || !before) return false;
  // The bars belong to the view, or to what holds it.
  const bars = levels.slice(clipping, clipping + 2).flatMap((level) => barsBeside(source, level));
  return AXES.some(({ along, size, across }) => {
    const bar = bars.find(({ rect }) => rect[size] > rect[across]);
    const isInView = point[along] >= view[along] && point[along] < view[along] + view[size];
    const offset = point[along] - middleOf(view)[along];
    if (!bar || isInView || !source.scroll?.(bar.ref, offset)) return false;
    const shift = soon(ANSWER_TIMEOUT, () => {
      const now = source.tree(known.ref, ITSELF).root;
      return now && now.rect[along] - before[along];
    });
    return shift !== null && Math.abs(offset + shift) < Math.abs(offset);
  });
}
