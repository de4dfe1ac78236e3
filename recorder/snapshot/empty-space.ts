import type { Point, Rect, WindowInfo } from '../../native-bridge/desktop/model';
import { containsPoint } from '../../native-bridge/geometry';
import { ancestorsOf } from './parts';

/** Pixels between the points that are tried, and around what they must miss. */
const STEP = 6;
const MARGIN = 3;

function widened({ x, y, width, height }: Rect): Rect {
  return { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
}

/** A point of `area` on nothing that the control holds: below its items if there is room, else to their right. */
export function emptySpaceIn(all: WindowInfo[], control: WindowInfo, area: Rect): Point | null {
  const taken = all
    .filter((one) => one.visible && ancestorsOf(all, one).some(({ handle }) => handle === control.handle))
    .map(({ rect }) => widened(rect));
  const bottom = Math.max(area.y, ...taken.map(({ y, height }) => y + height));
  const room = area.y + area.height - bottom;
  if (room > STEP) return { x: area.x + Math.floor(area.width / 2), y: bottom + Math.floor(room / 2) };
  // To a tree, and to a list box, the whole width of a row is its item.
  if (control.kind !== 'listview') return null;
  const x = area.x + area.width - STEP;
  for (let y = area.y + area.height - STEP; y > area.y; y -= STEP)
    if (!taken.some((rect) => containsPoint(rect, { x, y }))) return { x, y };
  return null;
}
