// What list views, list boxes and tab controls share: their items are numbered, and have no other identity.
import type { Handle } from '../../desktop/model';
import type { Control } from './control';
import type { Family, Piece } from './piece';
import { Recent } from './recent';
import { RowSearch } from './row-search';
import { RowTracker, type Rows, type SeenRow } from './row-tracker';

export type Row = Omit<Piece, 'key'>;

/** One list, for the time of one reading. */
export interface List {
  total: number;
  /** The columns whose texts a row is known by, the one with its name first. */
  columns: number[];
  /** Undefined when it has none of that name. Without a name, the column of the rows' own texts. */
  columnCalled(name?: string): number | undefined;
  cells(wanted: { index: number; column: number }[]): string[];
  /** The rows that may have this text, in order, if the list can tell them itself. */
  lookUp?(text: string, most: number): number[] | undefined;
  onView(): number[];
  describe(rows: SeenRow[]): Row[];
}

const MOST_LISTS = 64;
const memories = new Recent<Handle, { tracker: RowTracker; search: RowSearch }>(MOST_LISTS);

function memoryOf({ handle }: Control): { tracker: RowTracker; search: RowSearch } {
  return memories.set(handle, memories.get(handle) ?? { tracker: new RowTracker(), search: new RowSearch() });
}

/** Asks for no cell twice. */
function rowsOf(list: List): Rows {
  const known = new Map<number, string[]>();
  const read = (indexes: number[], columns: number[]): string[][] => {
    const missing = indexes.flatMap((index) =>
      columns.slice(known.get(index)?.length ?? 0).map((column) => ({ index, column })),
    );
    const texts = list.cells(missing);
    missing.forEach(({ index }, at) => known.set(index, [...(known.get(index) ?? []), texts[at] ?? '']));
    return indexes.map((index) => known.get(index) ?? []);
  };
  return {
    total: list.total,
    names: (indexes) => read(indexes, list.columns.slice(0, 1)).map(([name = '']) => name),
    texts: (indexes) => read(indexes, list.columns),
  };
}

function piecesAt(control: Control, list: List, indexes: number[]): Piece[] {
  const rows = rowsOf(list);
  const texts = rows.texts(indexes);
  const seen = indexes.map((index, at) => ({ index, texts: texts[at] ?? [] }));
  const keys = memoryOf(control).tracker.keysOf(seen, rows);
  return list.describe(seen).map((row, at) => ({ ...row, key: keys[at] ?? '' }));
}

export function rowFamily(
  open: (control: Control) => List,
  rest: Pick<Family, 'view' | 'show'>,
): Family & Required<Pick<Family, 'find'>> {
  return {
    ...rest,
    read(control) {
      const list = open(control);
      return piecesAt(control, list, list.onView());
    },
    again(control, key) {
      const list = open(control);
      const seen = memoryOf(control).tracker.follow(key, rowsOf(list));
      const [row] = list.describe(seen ? [seen] : []);
      return row ? { ...row, key } : null;
    },
    find(control, search) {
      const list = open(control);
      const column = list.columnCalled(search.column);
      if (column === undefined) return { pieces: [], cut: false };
      const told = search.exact ? list.lookUp?.(search.exact, search.most) : undefined;
      if (told)
        return {
          pieces: piecesAt(control, list, told).filter(({ name }) => search.passes(name)),
          cut: false,
        };
      const { indexes, cut } = memoryOf(control).search.run(search, list.total, (some) =>
        list.cells(some.map((index) => ({ index, column }))),
      );
      return { pieces: piecesAt(control, list, indexes), cut };
    },
  };
}
