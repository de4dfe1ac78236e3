// An action that is in several of Qt's menus is one object, with the place and visibility that it has in the first.
// Only asking a menu what lies at a point tells where it is in that one.
import type { Rect } from '../../desktop/model';
import { containsPoint, middleOf } from '../../geometry';
import { ON_VIEW } from '../source';
import type { Reading } from './facts';
import { addressOf, keyOf, objectAt, type Address } from './objects';
import { refIn, type Node } from './refs';
import { readTree } from './tree';

/** A lower gap between two items holds a separator at most. */
const LOWEST_ITEM = 12;

/** The heights on the screen at which a menu has room for an item that it did not show. */
function gapsIn({ rect, children, ref: { scale } }: Node): number[] {
  const taken = children.map((child) => child.rect).filter((one) => containsPoint(rect, middleOf(one)));
  const starts = [rect.y, ...taken.map(({ y, height }) => y + height)];
  return [...new Set(starts)].flatMap((start) => {
    const end = Math.min(rect.y + rect.height, ...taken.map(({ y }) => y).filter((y) => y >= start));
    const length = Math.floor((end - start) / scale);
    return length < LOWEST_ITEM ? [] : Array.from({ length }, (_, index) => start + index * scale);
  });
}

function foundInGaps({ bus, places }: Reading, menu: Node): { address: Address; rect: Rect }[] {
  const { ref, rect } = menu;
  const { x } = middleOf(rect);
  const asked = bus.askEach(gapsIn(menu), (y) => [
    objectAt(ref, places.inToolkit(ref, { x, y }), ref.inWindow),
  ]);
  const found = new Map<string, { address: Address; rect: Rect }>();
  for (const [y, [answer]] of asked) {
    const address = addressOf(answer);
    if (!address) continue;
    const top = found.get(keyOf(address))?.rect.y ?? y;
    found.set(keyOf(address), { address, rect: { ...rect, y: top, height: y + ref.scale - top } });
  }
  return [...found.values()];
}

/** Gives each open menu under `node` the items that it shares with another. */
export function addSharedItems(reading: Reading, node: Node): void {
  const isOpenMenu = node.role === 'popup menu' && node.visible;
  for (const { address, rect } of isOpenMenu ? foundInGaps(reading, node) : []) {
    const { root: item } = readTree(reading, refIn(node.ref, address), ON_VIEW);
    if (item?.role !== 'menu item') continue;
    const others = node.children.filter(({ key }) => key !== item.key);
    node.children = [...others, { ...item, rect, visible: true }].sort((a, b) => a.rect.y - b.rect.y);
  }
  for (const child of node.children) addSharedItems(reading, child);
}
