// Where accessible elements differ from controls: neither their order nor their nesting says where they are.
import { areaOf, containsPoint, middleOf } from '../../native-bridge/geometry';
import { isItem, kindOfElement, takesClicks } from '../../native-bridge/desktop/element-roles';
import { floats } from '../../native-bridge/desktop/popup-roles';
import type { Handle, Point, Rect, WindowInfo } from '../../native-bridge/desktop/model';

/** Elements are listed after the controls. */
export function hasElements(all: WindowInfo[]): boolean {
  return all.at(-1)?.element !== undefined;
}

/** The parts of standard controls do not count: they are quick to read, and never have the focus. */
export function drawsElements(all: WindowInfo[]): boolean {
  return all.some(({ element }) => element && !element.part);
}

/** The same array when it holds no element, since names are remembered by array. */
export function realControls(all: WindowInfo[]): WindowInfo[] {
  return hasElements(all) ? all.filter(({ element }) => !element) : all;
}

function showsAt({ visible, rect, exposure, element }: WindowInfo, point: Point): boolean {
  const has = (area: Rect): boolean => containsPoint(area, point);
  const expander = element?.part?.expander;
  const isOnIt = has(rect) || (expander !== undefined && has(expander));
  return visible && isOnIt && (!exposure || (has(exposure.within) && !exposure.under.some(has)));
}

/** The innermost popup at a point, with all that is in it. It lies over the rest. */
export function popupAt(all: WindowInfo[], point: Point): WindowInfo[] {
  const popup = all.findLast((each) => each.element && floats(each.element) && showsAt(each, point));
  if (!popup) return [];
  const inside = new Set([popup.handle]);
  return all.filter((each) => each === popup || (inside.has(each.parent) && inside.add(each.handle)));
}

/** The picture and the text on a button are the button, and those in a row or a tab are that. */
function belongsTo({ element }: WindowInfo, outer: WindowInfo, point: Point): boolean {
  if (!element || floats(element)) return false;
  const { cells = [], tick } = outer.element?.part ?? {};
  // A row is named rather than its only cell, or the cell with its check box.
  if (element.part?.type === 'cell') return cells.length === 1 || (!!tick && containsPoint(tick, point));
  if (element.part) return false;
  if (outer.kind === 'button') return kindOfElement(element) !== 'edit';
  return outer.element?.part !== undefined && (!takesClicks(element) || isItem(element));
}

/** The smallest, and of equals the innermost. A page lies outside the rectangle of its tab. */
function smallestAt(all: WindowInfo[], point: Point): WindowInfo | null {
  const absorbed = new Set<Handle>();
  let smallest: WindowInfo | null = null;
  for (const each of all) {
    if (!each.element || !showsAt(each, point)) continue;
    if (smallest && each.parent === smallest.handle && belongsTo(each, smallest, point))
      absorbed.add(each.handle);
    else if (absorbed.has(each.parent) && !each.element.part) absorbed.add(each.handle);
    else if (!smallest || areaOf(each.rect) <= areaOf(smallest.rect)) smallest = each;
  }
  return smallest;
}

/** A popover's rectangle takes in its shadow, which lies over its button and lets clicks through. */
export function elementAt(all: WindowInfo[], point: Point): WindowInfo | null {
  const [popup, ...inside] = popupAt(all, point);
  return smallestAt(inside, point) ?? smallestAt(popup ? all.filter((each) => each !== popup) : all, point);
}

/** The label of a field that has no name: the nearest thing to its left, else the nearest above, if a label. */
export function labelBeside(all: WindowInfo[], field: WindowInfo): WindowInfo | undefined {
  const { x, y, width, height } = field.rect;
  const others = all.filter(
    (each) => each.element && each.visible && each !== field && each.kind !== 'other',
  );
  const nearest = (gapOf: (other: WindowInfo) => number | null): WindowInfo | undefined =>
    others
      .map((other) => ({ other, gap: gapOf(other) ?? -1 }))
      .filter(({ gap }) => gap >= 0)
      .sort((a, b) => a.gap - b.gap)[0]?.other;
  const left = nearest(({ rect }) => {
    const middle = middleOf(rect).y;
    return middle >= y && middle < y + height ? x - rect.x - rect.width : null;
  });
  const above = nearest(({ rect }) => {
    const gap = y - rect.y - rect.height;
    return rect.x < x + width && rect.x + rect.width > x && gap <= rect.height ? gap : null;
  });
  return [left, above].find((each) => each?.kind === 'label' && each.text !== '');
}
