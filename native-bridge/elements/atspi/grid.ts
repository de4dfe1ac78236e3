// A table whose children are its headers and then bare cells, row after row, as in GTK 3 and Qt.
import type { Rect } from '../../desktop/model';
import { readAll, type Reading } from './facts';
import {
  addressesOf,
  addressOf,
  childAt,
  extents,
  method,
  offers,
  property,
  rectOf,
  type Address,
} from './objects';
import { refIn, type Node, type Read } from './refs';

export interface Grid {
  reading: Reading;
  table: Node;
  rows: number;
  columns: number;
  /** Children before the first row, and before the first cell of each. */
  lead: { rows: number; columns: number };
  /** One for each column, shown or not; none if it has no headers. */
  headers: (Node | undefined)[];
  isTree: boolean;
  /** Where rows show. */
  view: Rect;
  /** By child index. Qt's trees make a new object whenever they are asked, and never free it. */
  addresses: Map<number, Address | undefined>;
}

export interface GridCell extends Read {
  column: number;
  /** Its own, or that of the first piece that has one. */
  text: string;
  /** The cell or the piece of it that is a check box. */
  toggle?: Node;
}

export interface Row {
  index: number;
  /** Qt's tables have one. */
  header?: Node;
  cells: GridCell[];
}

const MOST_COLUMNS = 100;
const TABLE_ROLES = ['table', 'tree table', 'tree', 'list'];
/** Qt draws its scroll bars inside a view, and does not list them. */
const QT_BAR = 16;
const GTK_EXPANDER = 18;

function viewOf({ rect, ref }: Node, headers: Node[]): Rect {
  const shown = headers.filter(({ visible, rect: own }) => visible && own.width > 0);
  const top = Math.max(rect.y, ...shown.map(({ rect: own }) => own.y + own.height));
  const isTooWide = headers.some(({ rect: own }) => own.x + own.width > rect.x + rect.width);
  const bottom = rect.y + rect.height - (ref.toolkit === 'qt' && isTooWide ? QT_BAR * ref.scale : 0);
  return { ...rect, y: top, height: Math.max(0, bottom - top) };
}

/** Null for any other element. */
export function gridOf(reading: Reading, { node: table, childCount }: Read): Grid | null {
  const { bus } = reading;
  const { ref, role } = table;
  if (!['gtk3', 'qt'].includes(ref.toolkit) || !TABLE_ROLES.includes(role)) return null;
  if (!offers(bus.call(method(ref, 'Accessible.GetInterfaces')), 'Table')) return null;
  const sizes = bus.callAll(['NRows', 'NColumns'].map((name) => property(ref, 'Table', name)));
  const [rows = 0, columns = 0] = sizes.map(Number);
  const lead = [
    { rows: 0, columns: 0 },
    { rows: 1, columns: 0 },
    { rows: 1, columns: 1 },
  ].find((each) => (rows + each.rows) * (columns + each.columns) === childCount);
  if (!lead || columns < 1) return null;
  const count = lead.rows * Math.min(columns, MOST_COLUMNS);
  const found = bus.callAll(Array.from({ length: count }, (_, at) => childAt(ref, lead.columns + at)));
  const refs = found.map((each) => refIn(ref, addressOf(each) ?? ref));
  const headers = readAll(reading, refs).map((read) =>
    read?.node.role.endsWith('column header') ? read.node : undefined,
  );
  const view = viewOf(
    table,
    headers.filter((header) => header !== undefined),
  );
  const isTree = role.startsWith('tree');
  const grid: Grid = { reading, table, rows, columns, lead, headers, isTree, view, addresses: new Map() };
  if (ref.toolkit === 'qt' && rows > 0) scrollHeaders(grid);
  return grid;
}

/** Qt gives headers the places that they have before anything is scrolled. */
function scrollHeaders(grid: Grid): void {
  const { reading, table, headers, view } = grid;
  const column = headers.findLastIndex((header) => header && header.rect.width > 0);
  const last = headers[column]?.rect;
  const [cell] = last ? cellsAt(grid, [{ row: 0, column }]) : [];
  const own = cell && rectOf(reading.bus.call(extents(cell, table.ref.inWindow)));
  const below = own && own.width > 0 && reading.places.onScreen(table.ref, own);
  if (!last || !below) return;
  const shift = Math.min(0, below.x + below.width + table.ref.scale - last.x - last.width);
  for (const header of headers) if (header) header.rect.x += shift;
  // The headers of the rows lie over the cells that are scrolled to the left.
  const left = Math.min(...headers.flatMap((header) => (header?.rect.width ? header.rect.x - shift : [])));
  Object.assign(view, { x: left, width: view.x + view.width - left });
}

export function columnsOf(grid: Grid): number[] {
  return Array.from({ length: Math.min(grid.columns, MOST_COLUMNS) }, (_, column) => column);
}

/** Column -1 is that of the rows' headers. */
export function cellsAt(grid: Grid, places: { row: number; column: number }[]): (Address | undefined)[] {
  const { reading, table, lead, columns, addresses } = grid;
  const indexes = places.map(
    ({ row, column }) => (row + lead.rows) * (columns + lead.columns) + lead.columns + column,
  );
  const unknown = indexes.filter((index) => !addresses.has(index));
  for (const [index, [cell]] of reading.bus.askEach(unknown, (each) => [childAt(table.ref, each)]))
    addresses.set(index, addressOf(cell));
  return indexes.map((index) => addresses.get(index));
}

/** Null for a cell that is no longer in the table. */
export function placeOf(grid: Grid, cell: Address): { row: number; column: number } | null {
  const { reading, lead, columns, rows } = grid;
  const index = reading.bus.call(method(cell, 'Accessible.GetIndexInParent'));
  if (typeof index !== 'number' || index < 0) return null;
  const row = Math.floor(index / (columns + lead.columns)) - lead.rows;
  return row >= 0 && row < rows ? { row, column: (index % (columns + lead.columns)) - lead.columns } : null;
}

/** In GTK a cell with a picture and a text has no name, but a piece for each. */
function readPieces(reading: Reading, cells: GridCell[]): void {
  const { bus } = reading;
  const holders = cells.filter(({ childCount }) => childCount > 0);
  const pieces = bus
    .askEach(holders, ({ node }) => [method(node.ref, 'Accessible.GetChildren')])
    .flatMap(([cell, [all]]) => addressesOf(all).map((at) => ({ cell, ref: refIn(cell.node.ref, at) })));
  const refs = pieces.map(({ ref }) => ref);
  readAll(reading, refs).forEach((piece, index) => {
    if (piece) pieces[index]?.cell.node.children.push(piece.node);
  });
  for (const cell of holders) cell.text ||= cell.node.children.find(({ name }) => name !== '')?.name ?? '';

  const blanks = cells.flatMap((cell) =>
    (cell.childCount > 0 ? cell.node.children : [cell.node])
      .filter(({ name, ref }) => name === '' && ref.toolkit === 'gtk3')
      .map((node) => ({ cell, node })),
  );
  const actions = bus.askEach(blanks, ({ node }) => [method(node.ref, 'Action.GetName', { int: 0 })]);
  for (const [{ cell, node }, [action]] of actions) if (action === 'toggle') cell.toggle ??= node;
}

/** GTK takes the expander's width off a cell that it has already taken it off. */
function restoreIndented({ view }: Grid, { cells }: Row): void {
  let edge = view.x;
  for (const { node } of cells.filter((cell) => cell.node.visible)) {
    const lost = GTK_EXPANDER * node.ref.scale;
    if (node.rect.x - edge >= lost) {
      for (const piece of node.children) piece.rect.x -= lost;
      node.rect = { ...node.rect, x: node.rect.x - lost, width: node.rect.width + lost };
      return;
    }
    edge = node.rect.x + node.rect.width;
  }
}

/** Hidden columns are left out. */
export function readRows(grid: Grid, indexes: number[]): Row[] {
  const { reading, table, lead } = grid;
  const columns = [...(lead.columns > 0 ? [-1] : []), ...columnsOf(grid)];
  const rows = new Map(indexes.map((index): [number, Row] => [index, { index, cells: [] }]));
  const places = indexes.flatMap((row) => columns.map((column) => ({ row, column })));
  const found = cellsAt(grid, places).flatMap((address, at) => {
    const place = places[at];
    return address && place ? [{ ...place, ref: refIn(table.ref, address) }] : [];
  });
  const refs = found.map(({ ref }) => ref);
  readAll(reading, refs).forEach((read, at) => {
    const { row: index = -1, column = -1 } = found[at] ?? {};
    const row = rows.get(index);
    if (!read || !row || read.extents.width === 0) return;
    if (column < 0) row.header = read.node;
    else row.cells.push({ ...read, column, text: read.node.name });
  });
  const filled = [...rows.values()].filter(({ cells }) => cells.length > 0);
  readPieces(
    reading,
    filled.flatMap(({ cells }) => cells),
  );
  if (grid.isTree && table.ref.toolkit === 'gtk3') for (const row of filled) restoreIndented(grid, row);
  return filled;
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
}
