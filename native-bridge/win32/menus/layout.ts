// Wine 8 does not tell which menu item is at a point. Its menus have a simple layout, though, and those in
// a program's file can be laid out again. An answer counts only if each open menu has the place and the
// height that were worked out, which it has not if the program has changed it.
import { containsPoint } from '../../geometry';
import type { MenuItem } from '../../desktop/automation';
import type { Point, Rect } from '../../desktop/model';

export interface MenuMetrics {
  rowHeight: number;
  separatorHeight: number;
  /** Above the first row and below the last. */
  margin: number;
  barItemWidth(text: string): number;
}

const TOLERANCE = 2;

function topOf(items: MenuItem[], index: number, metrics: MenuMetrics): number {
  const separators = (items[index]?.position ?? index) - index;
  return metrics.margin + index * metrics.rowHeight + separators * metrics.separatorHeight;
}

function fits(items: MenuItem[], menu: Rect, metrics: MenuMetrics): boolean {
  const height = topOf(items, items.length - 1, metrics) + metrics.rowHeight + metrics.margin;
  return items.length > 0 && Math.abs(height - menu.height) <= TOLERANCE;
}

function pathsIn(
  items: MenuItem[],
  [menu, ...deeper]: Rect[],
  point: Point,
  metrics: MenuMetrics,
): string[][] {
  if (!menu || !fits(items, menu, metrics)) return [];
  const inSubmenu = deeper.some((rect) => containsPoint(rect, point));
  // A submenu opens level with its item.
  const y = inSubmenu ? (deeper[0]?.y ?? 0) + metrics.rowHeight / 2 : point.y;
  const item = items.find((_item, index) => {
    const offset = y - menu.y - topOf(items, index, metrics);
    return offset >= 0 && offset < metrics.rowHeight;
  });
  if (!item) return [];
  return (inSubmenu ? pathsIn(item.children, deeper, point, metrics) : [[]]).map((rest) => [
    item.text,
    ...rest,
  ]);
}

/** `bars` are the top items of all the menus in a file, `open` the open menus, outermost first. */
export function menuPathAt(
  bars: MenuItem[],
  barLeft: number,
  open: Rect[],
  point: Point,
  metrics: MenuMetrics,
): string[] | null {
  const paths = new Map<string, string[]>();
  let left = barLeft;
  for (const item of bars) {
    if (item.position === 0) left = barLeft;
    if (open[0] && Math.abs(open[0].x - left) <= TOLERANCE) {
      for (const rest of pathsIn(item.children, open, point, metrics))
        paths.set([item.text, ...rest].join('\n'), [item.text, ...rest]);
    }
    left += metrics.barItemWidth(item.text);
  }
  const [path, other] = paths.values();
  return path && !other ? path : null;
}
