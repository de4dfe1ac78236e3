// Scrolls a part into view without choosing it.
import { AutomationError } from '../../desktop/automation';
import type { Point, Rect } from '../../desktop/model';
import { soon } from '../../ffi/blocking-wait';
import { middleOf, relativeTo } from '../../geometry';
import { ANSWER_TIMEOUT, ITSELF, ON_VIEW } from '../source';
import { readAll, type Reading } from './facts';
import { placeOf, readRows, type Grid, type Row } from './grid';
import { gridAt, readGridPart, rowsOnView } from './grid-view';
import type { Hands } from './hands';
import { addressesOf, addressOf, method, property } from './objects';
import { refIn, type AtspiRef, type Read } from './refs';
import { readTree } from './tree';
import { shiftValue } from './values';
import { hasState } from './vocabulary';

type Axis = 'x' | 'y';

/** Where a part is or would be, and where it can be seen. */
interface Sight {
  rect: Rect;
  view: Rect;
  /** Where the thumb of a table's scroll bar would be if the row showed. */
  thumb?: Point;
}

const SIZE = { x: 'width', y: 'height' } as const;
/** GTK measures rows only as they come near the view, so one scroll may fall short. */
const MOST_MOVES = 12;
/** From a view's edge to the middle of its scroll bar. */
const ON_BAR = 7;
/** A bar's arrow and half of its smallest thumb. */
const BAR_END = 28;
/** A row that is more views away than this is not worth reaching by the wheel alone. */
const FAR = 50;
const GONE = 'The item is no longer there.';

/** How far to scroll; 0 when its middle shows, with some room around it. */
function gapOf({ rect, view }: Sight, axis: Axis): number {
  const offset = relativeTo(middleOf(view), middleOf(rect))[axis];
  const margin = Math.min(rect.height / 2, view[SIZE[axis]] / 4);
  return Math.abs(offset) <= view[SIZE[axis]] / 2 - margin + 1 ? 0 : offset;
}

/** GTK gives a cell that is out of view no place, so it is counted from one that has. */
function estimate(grid: Grid, { index, cells }: Row, column: number): Rect | null {
  const placed = rowsOnView(grid).flatMap((row) => {
    const cell = row.cells.find(({ node }) => node.visible);
    return cell ? [{ index: row.index, column: cell.column, ...cell.node.rect }] : [];
  });
  const [first, last] = [placed[0], placed.at(-1)];
  if (!first || !last) return null;
  const pitch = last === first ? first.height : (last.y - first.y) / (last.index - first.index);
  const widthBefore = (end: number): number =>
    cells.reduce((sum, cell) => sum + (cell.column < end ? cell.extents.width * cell.node.ref.scale : 0), 0);
  return {
    x: first.x + widthBefore(column) - widthBefore(first.column),
    y: Math.round(first.y + (index - first.index) * pitch),
    width: widthBefore(column + 1) - widthBefore(column),
    height: first.height,
  };
}

function thumbFor({ table, view, rows }: Grid, row: number): Point {
  const end = BAR_END * table.ref.scale;
  const [top, bottom] = [table.rect.y + end, view.y + view.height - end];
  return { x: view.x + view.width - ON_BAR, y: Math.round(top + ((bottom - top) * row) / rows) };
}

function sightInGrid(reading: Reading, ref: AtspiRef): Sight | null {
  const grid = ref.table && gridAt(reading, ref, ref.table);
  const header = grid && ref.part?.type === 'header' && readGridPart(grid, ref);
  if (header) return { rect: { ...header.rect, y: middleOf(grid.view).y, height: 1 }, view: grid.view };
  const place = grid && placeOf(grid, ref);
  const [row] = grid && place ? readRows(grid, [place.row]) : [];
  if (!grid || !place || !row) throw new AutomationError(GONE);
  const own = row.cells.find(({ column }) => column === place.column)?.node.rect;
  const rect = own && own.width > 0 ? own : estimate(grid, row, place.column);
  // Of a wide cell, its start will do.
  const start = rect && { ...rect, width: Math.min(rect.width, grid.view.width) };
  return start && { rect: start, view: grid.view, thumb: thumbFor(grid, place.row) };
}

function scrollPaneAround(reading: Reading, inner: AtspiRef): Read | null {
  let ref = inner;
  for (let depth = 0; depth < ON_VIEW.depth; depth++) {
    const parent = addressOf(reading.bus.call(property(ref, 'Accessible', 'Parent')));
    if (!parent) return null;
    ref = refIn(inner, parent);
    const [read] = readAll(reading, [ref]);
    if (!read || ['frame', 'application'].includes(read.node.role)) return null;
    if (read.node.role === 'scroll pane') return read;
  }
  return null;
}

function barOf(reading: Reading, { node: { ref } }: Read, axis: Axis): AtspiRef | undefined {
  const children = addressesOf(reading.bus.call(method(ref, 'Accessible.GetChildren')));
  const refs = children.map((child) => refIn(ref, child));
  return readAll(reading, refs).find(
    (read) => read?.node.role === 'scroll bar' && hasState(read.stateWords, 'vertical') === (axis === 'y'),
  )?.node.ref;
}

/** `read` gives a fresh reading, as places change with every move. */
export function show(read: () => Reading, hands: Hands, ref: AtspiRef): void {
  const pane = ref.toolkit === 'qt' ? null : scrollPaneAround(read(), refIn(ref, ref.table ?? ref));
  const look = (): Sight | null => {
    if (ref.table) return sightInGrid(read(), ref);
    const { root } = readTree(read(), ref, ITSELF);
    if (!root) throw new AutomationError(GONE);
    return pane && root.rect.height > 0 ? { rect: root.rect, view: pane.node.rect } : null;
  };
  const pixelsPerNotch: Partial<Point> = {};

  /** Qt's views list no scroll bars. The wheel is turned over one, where no cell's editor can take it. */
  function turnWheel({ view }: Sight, axis: Axis, gap: number): number {
    const corner = { x: view.x + view.width - ON_BAR, y: view.y + view.height + ON_BAR };
    const point = axis === 'y' ? { ...middleOf(view), x: corner.x } : { ...middleOf(view), y: corner.y };
    const notches = Math.round(gap / (pixelsPerNotch[axis] ?? Math.abs(gap))) || Math.sign(gap);
    hands.scroll(ref.window, point, notches);
    return notches;
  }

  const first = ref.toolkit === 'qt' ? look() : null;
  // A middle click on a bar puts its thumb there.
  if (first?.thumb && Math.abs(gapOf(first, 'y')) > FAR * first.view.height)
    hands.click(ref.window, first.thumb, 'middle');

  for (const axis of ['y', 'x'] as const) {
    for (let moves = 0, sight = look(); sight && moves < MOST_MOVES; moves++) {
      const [before, gap] = [sight.rect[axis], gapOf(sight, axis)];
      if (gap === 0) break;
      const bar = pane && barOf(read(), pane, axis);
      const notches = ref.toolkit === 'qt' ? turnWheel(sight, axis, gap) : 0;
      if (notches === 0 && !(bar && shiftValue(read().bus, bar, gap / ref.scale))) break;
      sight = soon(ANSWER_TIMEOUT / 2, () => {
        const now = look();
        return now?.rect[axis] !== before && now;
      });
      if (sight && notches !== 0) pixelsPerNotch[axis] = Math.abs((sight.rect[axis] - before) / notches);
    }
  }
}
