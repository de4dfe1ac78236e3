// The texts of a table's rows and the nesting of a tree's, with as few questions about each row as will do.
import { cellsAt, columnsOf, range, readRows, type Grid } from './grid';
import type { Call, Value } from './libdbus';
import { addressesOf, extents, listOf, method, offers, property, rectOf, textOf } from './objects';
import type { Address } from './objects';

/** What all rows have in common. */
export interface Columns {
  /** Those that may give a row its text, in order. */
  naming: number[];
  /** The one that is indented. */
  tree: number;
}

export interface Line {
  /** The rows above it, outermost first. */
  above: number[];
  place: number;
}

const RELATION_CHILD_OF = 7;

function askCells(
  grid: Grid,
  rows: number[],
  column: number,
  question: (cell: Address) => Call,
): (Value | undefined)[] {
  const cells = cellsAt(
    grid,
    rows.map((row) => ({ row, column })),
  );
  return grid.reading.bus.askEach(cells, (cell) => (cell ? [question(cell)] : [])).map(([, [each]]) => each);
}

export function columnsIn(grid: Grid): Columns {
  const { bus } = grid.reading;
  const cells = (grid.rows > 0 && readRows(grid, [0])[0]?.cells) || [];
  if (grid.table.ref.toolkit === 'qt') {
    // A hidden row hides every cell.
    return { naming: cells.length > 0 ? cells.map(({ column }) => column) : columnsOf(grid), tree: 0 };
  }
  const opener = cells.find(({ node }) => node.states.some((state) => /expanded|collapsed/.test(state)));
  const asked = bus.askEach(cells, ({ node }) => [
    method(node.ref, 'Accessible.GetInterfaces'),
    ...(grid.isTree && !opener ? [method(node.ref, 'Accessible.GetRelationSet')] : []),
  ]);
  const related = asked.find(([, [, all]]) =>
    listOf(all).some((one) => listOf(one)[0] === RELATION_CHILD_OF),
  );
  return {
    naming: asked
      .filter(([{ node, toggle }, [interfaces]]) => toggle !== node && !offers(interfaces, 'Image'))
      .map(([{ column }]) => column),
    tree: (opener ?? related?.[0])?.column ?? 0,
  };
}

function textsIn(grid: Grid, rows: number[], column: number): string[] {
  const nameOf = (cell: Address): Call => property(cell, 'Accessible', 'Name');
  const texts = askCells(grid, rows, column, nameOf).map(textOf);
  if (grid.table.ref.toolkit === 'qt') return texts;
  const blank = range(0, rows.length).filter((at) => texts[at] === '');
  const blankRows = blank.flatMap((at) => rows[at] ?? []);
  const pieces = askCells(grid, blankRows, column, (cell) => method(cell, 'Accessible.GetChildren'));
  grid.reading.bus
    .askEach(pieces, (all) => addressesOf(all).map(nameOf))
    .forEach(([, names], index) => (texts[blank[index] ?? 0] = names.map(textOf).find(Boolean) ?? ''));
  return texts;
}

/** For each row, the first text in these columns. */
export function textsOf(grid: Grid, rows: number[], columns: number[]): Map<number, string> {
  const texts = new Map(rows.map((row) => [row, '']));
  for (const column of columns) {
    const blank = rows.filter((row) => texts.get(row) === '');
    textsIn(grid, blank, column).forEach((text, at) => texts.set(blank[at] ?? 0, text));
  }
  return texts;
}

/** Larger for a deeper row. GTK gives a row that is out of view no place, but it does give it a width. */
export function indentsOf(grid: Grid, rows: number[], { tree }: Columns): number[] {
  const { toolkit, inWindow } = grid.table.ref;
  return askCells(grid, rows, tree, (cell) => extents(cell, inWindow))
    .map(rectOf)
    .map(({ x, width }) => (toolkit === 'qt' ? x : -width));
}

/** Follows a tree from one of its outermost rows downwards. The rows before that count as outermost too. */
export class Outline {
  readonly lines = new Map<number, Line>();
  private readonly open: { row: number; indent: number; children: number }[] = [];
  private outermost: number;

  constructor(private next: number) {
    this.outermost = next;
  }

  add(indents: number[]): void {
    for (const indent of indents) {
      while ((this.open.at(-1)?.indent ?? -Infinity) >= indent) this.open.pop();
      const parent = this.open.at(-1);
      const place = parent ? ++parent.children : ++this.outermost;
      this.lines.set(this.next, { above: this.open.map(({ row }) => row), place });
      this.open.push({ row: this.next++, indent, children: 0 });
    }
  }
}
