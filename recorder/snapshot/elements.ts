// Where accessible elements differ from controls: neither their order nor their nesting says where they are.
import { areaOf, containsPoint, middleOf } from '../../native-bridge/geometry';
import type { Point, Rect, WindowInfo } from '../../native-bridge/desktop/model';

/** Elements are listed after the controls. */
export function hasElements(all: WindowInfo[]): boolean {
  return all.at(-1)?.element !== undefined;
}

/** The same array when it holds no element, since names are remembered by array. */
export function realControls(all: WindowInfo[]): WindowInfo[] {
  return hasElements(all) ? all.filter(({ element }) => !element) : all;
}

function showsAt({ visible, rect, exposure }: WindowInfo, point: Point): boolean {
  const has = (area: Rect): boolean => containsPoint(area, point);
  return visible && has(rect) && (!exposure || (has(exposure.within) && !exposure.under.some(has)));
}

/** The smallest, and of equals the innermost. A page lies outside the rectangle of its tab. */
export function elementAt(all: WindowInfo[], point: Point): WindowInfo | null {
  let smallest: WindowInfo | null = null;
  for (const each of all) {
    if (!each.element || !showsAt(each, point)) continue;
    // The picture and the text on a button are the button.
    if (smallest?.kind === 'button' && each.parent === smallest.handle) continue;
    if (!smallest || areaOf(each.rect) <= areaOf(smallest.rect)) smallest = each;
  }
  return smallest;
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
