// The rows of a table that are on view, found without a look at the others.
import { containsPoint, intersection, middleOf } from '../../geometry';
import type { Point } from '../../desktop/model';
import { readAll, type Reading } from './facts';
import { gridOf, placeOf, range, readRows, type Grid, type Row } from './grid';
import { addressOf, objectAt, type Address } from './objects';
import { columnsIn, indentsOf, Outline, textsOf, type Columns, type Line } from './outline';
import { refIn, type AtspiRef, type Node } from './refs';
import { headersOf, itemOf, type Standing } from './rows';

const FIRST_ROWS = 3;
const MOST_ON_VIEW = 300;
/** So many rows above the view are counted for a tree item's place, and so many searched for its ancestors. */
const LOOK_BACK = { least: 100, most: 5000 };

function isOnView({ view }: Grid, { cells }: Row): boolean {
  return cells.some(({ node }) => intersection(node.rect, view));
}

/** Several points are tried, as there are gaps between icons. */
function someRowOnView(grid: Grid): number {
  const { reading, table, view } = grid;
  const points = [4, 24, 48].flatMap((down): Point[] =>
    [view.x + 48, middleOf(view).x].map((x) => ({ x, y: view.y + down * table.ref.scale })),
  );
  for (const point of points) {
    const own = reading.places.inToolkit(table.ref, point);
    const cell = addressOf(reading.bus.call(objectAt(table.ref, own, table.ref.inWindow)));
    const place = cell && placeOf(grid, cell);
    if (place) return place.row;
  }
  return 0;
}

export function rowsOnView(grid: Grid): Row[] {
  const { rows: count, view } = grid;
  let from = Math.max(0, someRowOnView(grid) - 1);
  let to = Math.min(count, from + FIRST_ROWS);
  let rows = readRows(grid, range(from, to));
  for (let step = FIRST_ROWS; from > 0 && rows[0] && isOnView(grid, rows[0]); step *= 2) {
    if (to - from > MOST_ON_VIEW) break;
    rows = [...readRows(grid, range(Math.max(0, from - step), from)), ...rows];
    from = Math.max(0, from - step);
  }
  while (to < count && to - from < MOST_ON_VIEW) {
    const last = rows.at(-1);
    if (last && !isOnView(grid, last) && rows.some((row) => isOnView(grid, row))) break;
    const { y = view.y, height = view.height } =
      last?.cells.find(({ node }) => node.visible)?.node.rect ?? {};
    const fitting = Math.ceil((view.y + view.height - y) / Math.max(1, height));
    const end = Math.min(count, to + Math.max(FIRST_ROWS, fitting));
    rows.push(...readRows(grid, range(to, end)));
    to = end;
  }
  return rows.filter((row) => isOnView(grid, row));
}

/** `lines` are those of a tree. */
export function itemsOf(grid: Grid, rows: Row[], columns: Columns | null, lines?: Map<number, Line>): Node[] {
  const above = [...new Set(rows.flatMap(({ index }) => lines?.get(index)?.above ?? []))];
  const texts = textsOf(grid, above, columns?.naming ?? []);
  return rows.flatMap((row) => {
    const line = lines?.get(row.index);
    const standing: Standing = line
      ? { place: line.place, ancestors: line.above.map((index) => texts.get(index) ?? '') }
      : { place: row.index + 1 };
    return itemOf(grid, row, standing) ?? [];
  });
}

/** For rows that lie close together. */
export function itemsAmong(grid: Grid, rows: Row[]): Node[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!grid.isTree || !first || !last) return itemsOf(grid, rows, null);
  const columns = columnsIn(grid);
  const [outermost = 0] = indentsOf(grid, [0], columns);
  let from = first.index;
  let indents = indentsOf(grid, range(from, last.index + 1), columns);
  const hasTop = (): boolean => indents.slice(0, first.index - from + 1).some((each) => each <= outermost);
  do {
    const start = Math.max(0, from - LOOK_BACK.least);
    indents = [...indentsOf(grid, range(start, from), columns), ...indents];
    from = start;
  } while (from > 0 && !hasTop() && first.index - from < LOOK_BACK.most);
  const outline = new Outline(from);
  outline.add(indents);
  return itemsOf(grid, rows, columns, outline.lines);
}

function withoutHidden(item: Node): Node {
  return { ...item, children: item.children.filter(({ visible }) => visible) };
}

export function childrenOnView(grid: Grid): Node[] {
  return [...headersOf(grid), ...itemsAmong(grid, rowsOnView(grid)).map(withoutHidden)];
}

export function gridAt(reading: Reading, within: AtspiRef, table: Address): Grid | null {
  const [read] = readAll(reading, [refIn(within, table)]);
  return read ? gridOf(reading, read) : null;
}

/** A header, a row or a cell as it is now, which counts as visible if a click on its middle would reach it. */
export function readGridPart(grid: Grid, ref: AtspiRef): Node | null {
  if (ref.part?.type === 'header')
    return headersOf(grid).find(({ part }) => part?.place === ref.part?.place) ?? null;
  const place = placeOf(grid, ref);
  const [row] = place ? readRows(grid, [place.row]) : [];
  if (!place || !row) return null;
  const { place: sibling = 1, ancestors } = ref.part ?? {};
  const item = itemOf(grid, row, grid.isTree ? { place: sibling, ancestors } : { place: row.index + 1 });
  const isIt = ({ part }: Node): boolean => part?.type === 'cell' && part.place === place.column + 1;
  const found = ref.part?.type === 'cell' ? item?.children.find(isIt) : item;
  if (!found) return null;
  return {
    ...withoutHidden(found),
    visible: found.visible && containsPoint(grid.view, middleOf(found.rect)),
  };
}
