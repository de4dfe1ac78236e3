// Finds the items of a list, table or tree, on view or not.
import type { ItemSearch } from '../../desktop/elements';
import { ALL_ITEMS } from '../source';
import type { Reading } from './facts';
import { columnsOf, range, readRows, type Grid } from './grid';
import { itemsAmong, itemsOf, rowsOnView } from './grid-view';
import { method, numbersOf } from './objects';
import { columnsIn, indentsOf, Outline, textsOf } from './outline';
import type { Node } from './refs';
import { readTree } from './tree';

export interface Found {
  items: Node[];
  cut: boolean;
}

/** The first batch is small, so that a search with little time gets somewhere. */
const BATCH = { first: 50, most: 1000 };
const LONGEST_SEARCH = 60_000;
const MOST_CHOSEN = 1000;

export function pathOf({ name, part }: Node): string {
  return [...(part?.ancestors ?? []), name].join('\\');
}

function isSame(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

/** No toolkit searches for us, so each row is asked for one text, a thousand rows at a time. */
export function searchGrid(grid: Grid, search: ItemSearch): Found {
  const deadline = performance.now() + (search.milliseconds ?? LONGEST_SEARCH);
  const columns = columnsIn(grid);
  const { column: wanted } = search;
  const isWanted = (column: number): boolean => isSame(grid.headers[column]?.name ?? '', wanted ?? '');
  const tried = wanted === undefined ? columns.naming : columnsOf(grid).filter(isWanted);
  const [outline, texts, hits] = [new Outline(0), new Map<number, string>(), [] as number[]];
  const passes = (row: number): boolean => {
    const above = wanted === undefined ? (outline.lines.get(row)?.above ?? []) : [];
    const path = (): string => [...above, row].map((each) => texts.get(each)).join('\\');
    return search.passes(texts.get(row) ?? '') || (above.length > 0 && search.passes(path()));
  };
  let [next, size] = [tried.length > 0 ? 0 : grid.rows, BATCH.first];
  while (next < grid.rows && hits.length < search.most && (next === 0 || performance.now() < deadline)) {
    const rows = range(next, Math.min(grid.rows, next + size));
    for (const [row, text] of textsOf(grid, rows, tried)) texts.set(row, text);
    if (grid.isTree) outline.add(indentsOf(grid, rows, columns));
    hits.push(...rows.filter(passes));
    [next, size] = [next + rows.length, Math.min(BATCH.most, size * 2)];
  }
  const rows = readRows(grid, hits.slice(0, search.most));
  return {
    items: itemsOf(grid, rows, columns, grid.isTree ? outline.lines : undefined),
    cut: next < grid.rows && hits.length < search.most,
  };
}

export function chosenIn(grid: Grid): Node[] {
  const chosen = numbersOf(grid.reading.bus.call(method(grid.table.ref, 'Table.GetSelectedRows')));
  const indexes = chosen.filter((row) => row >= 0 && row < grid.rows).sort((a, b) => a - b);
  // Qt counts only rows that are chosen whole.
  const mayChooseCells = indexes.length === 0 && grid.table.ref.toolkit === 'qt';
  const rows = mayChooseCells ? rowsOnView(grid) : readRows(grid, indexes.slice(0, MOST_CHOSEN));
  return itemsAmong(
    grid,
    rows.filter(({ cells }) => cells.some(({ node }) => node.states.includes('selected'))),
  );
}

function itemsUnder({ children }: Node): Node[] {
  return children.flatMap((child) => {
    if (child.part?.type !== 'item') return itemsUnder(child);
    return child.role === 'tree item' ? [child, ...itemsUnder(child)] : [child];
  });
}

/** For a list whose items are objects of their own. */
export function searchList(reading: Reading, list: Node, search: ItemSearch): Found {
  const { column, milliseconds = ALL_ITEMS.milliseconds } = search;
  // The children of a tab in GTK 3 are its whole page.
  const depth = list.role === 'page tab list' && list.ref.toolkit !== 'gtk4' ? 1 : ALL_ITEMS.depth;
  const { root, cut } = readTree(reading, list.ref, { ...ALL_ITEMS, depth, milliseconds });
  const textsToTry = (item: Node): string[] =>
    column === undefined
      ? [item.name, pathOf(item)]
      : (item.part?.cells ?? []).filter((cell) => isSame(cell.column, column)).map(({ text }) => text);
  const items = (root ? itemsUnder(root) : []).filter((item) => textsToTry(item).some(search.passes));
  return { items: items.slice(0, search.most), cut };
}
