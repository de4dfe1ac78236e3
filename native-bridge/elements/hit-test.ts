// What a click at a point would reach in place of an element.
import { containsPoint } from '../geometry';
import { kindOfElement, takesClicks } from '../desktop/element-roles';
import type { Hindrance } from '../desktop/feedback';
import type { ControlKind, Point } from '../desktop/model';
import { pause } from '../ffi/blocking-wait';
import { clips, dropsDown, isPage, isSolid, looksLike, siblingsOver, type Level } from './layers';
import type { Known } from './registry';
import { ITSELF, ON_VIEW, WITH_CHILDREN, type Branch, type ElementSource, type Facts } from './source';

/** A web page hides a check box under a picture of one, which reaches at most this far beyond it. */
const DECORATION_REACH = 64;
const DECORATED: ControlKind[] = ['checkbox', 'radio', 'edit', 'password', 'combo'];
const NAMELESS: Hindrance = { className: '', kind: 'other', text: '' };
/** Chromium answers with a guess, and asks the page meanwhile. Nothing tells when the page has answered. */
const PAGE_ANSWERS_WITHIN = 50;

/** From the element outwards, each holder with its children. */
export function levelsAround<Ref>(source: ElementSource<Ref>, { ref, holders }: Known<Ref>): Level<Ref>[] {
  const levels: Level<Ref>[] = [];
  let inner = source.tree(ref, ITSELF).root;
  for (const next of holders) {
    const holder = inner && source.tree(next.ref, WITH_CHILDREN).root;
    if (!inner || !holder || dropsDown({ holder, inner })) break;
    levels.push({ holder, inner });
    inner = holder;
  }
  return levels;
}

export function clipsAt(holder: Facts, point: Point): boolean {
  return clips(holder) && !containsPoint(holder.rect, point);
}

function takerAmong<Ref>(
  source: ElementSource<Ref>,
  siblings: Branch<Ref>[],
  point: Point,
  depth: number = 0,
): Facts | null {
  // A program may list an element as its own child.
  if (depth === ON_VIEW.depth) return null;
  for (const sibling of siblings.filter(({ rect }) => containsPoint(rect, point)).reverse()) {
    if (isSolid(sibling)) return sibling;
    const children = source.tree(sibling.ref, WITH_CHILDREN).root?.children ?? [];
    const taker = takerAmong(source, children, point, depth + 1);
    if (taker) return taker;
  }
  return null;
}

/** Whether a page means the two as one thing: a field and its label or picture, or a text and what reacts for it. */
function standsFor(hit: Facts, own: Facts): boolean {
  const isNear = (size: 'width' | 'height'): boolean => hit.rect[size] <= own.rect[size] + DECORATION_REACH;
  const isSmall = isNear('width') && isNear('height');
  if (!takesClicks(own)) return isSmall;
  return (
    DECORATED.includes(kindOfElement(own)) && !takesClicks(hit) && (isSmall || kindOfElement(hit) === 'label')
  );
}

/** `line` is what the page found at the point, and what is around that. */
function coverInPage(line: Facts[], own: Facts, isHolder: (one: Facts) => boolean): Facts | undefined {
  const others = line.filter((one) => !isHolder(one));
  const taker = others.find(takesClicks);
  if (others.length > 0) return (taker ? [taker] : others).find((one) => !standsFor(one, own));
  // What is hidden from screen readers, as many a backdrop is, goes by the name of what holds it.
  return takesClicks(own)
    ? line.slice(0, 1).find((one) => !takesClicks(one) && !standsFor(one, own))
    : undefined;
}

/** Throws when the program does not answer. */
export function hindranceAt<Ref>(
  source: ElementSource<Ref>,
  known: Known<Ref>,
  point: Point,
): Hindrance | null {
  const isInPage = known.holders.some(isPage);
  if (isInPage) {
    source.elementsAt(known.holders, point);
    pause(PAGE_ANSWERS_WITHIN);
  }
  const line = source.elementsAt(known.holders, point);
  const isHit = (element: Facts): boolean => line.some((one) => looksLike(one, element));
  const own = line.length > 0 && source.tree(known.ref, ITSELF).root;
  if (own && isHit(own)) return null;
  const levels = levelsAround(source, known);
  const isClipped = levels.some(({ holder }) => clipsAt(holder, point) && !isHit(holder));
  if (isClipped && !isInPage) return 'clipped';
  const isHolder = (one: Facts): boolean => levels.some(({ holder }) => looksLike(holder, one));
  // Outside a page, a panel that is named may lie behind: Windows Forms names the first child that has the point.
  const cover =
    own && isInPage
      ? coverInPage(line, own, isHolder)
      : (line.find((one) => takesClicks(one) && !isHolder(one)) ??
        takerAmong(source, levels.flatMap(siblingsOver), point));
  if (!cover) return isClipped ? 'clipped' : null;
  return isHolder(cover) ? NAMELESS : { className: cover.role, kind: kindOfElement(cover), text: cover.name };
}
