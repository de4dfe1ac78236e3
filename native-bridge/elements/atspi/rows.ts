// Makes items and cells of a table's bare cells.
import { containsPoint, intersection, middleOf } from '../../geometry';
import type { ElementState, Part, Rect } from '../../desktop/model';
import type { Grid, GridCell, Row } from './grid';
import type { Node } from './refs';

/** Where an item stands in its list or tree. */
export type Standing = Pick<Part, 'place' | 'ancestors'>;

/** The width of a check box or an expander in the toolkits' usual styles. Neither tells. */
const SIGN = 16;
const ROW_STATES: ElementState[] = ['selected', 'expanded', 'collapsed'];
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

function opens({ node }: GridCell): boolean {
  return node.states.includes('expanded') || node.states.includes('collapsed');
}

function expanderOf({ view }: Grid, { node: { rect, ref, visible } }: GridCell): Rect | undefined {
  const width = SIGN * ref.scale;
  const beside = { ...rect, x: rect.x - width - ref.scale, width };
  return visible && middleOf(beside).x >= view.x ? beside : undefined;
}

/** Qt does not tell which cells have a box. One that has it draws it first. */
function tickOf({ node, toggle }: GridCell): Rect | undefined {
  const { rect, ref } = node;
  if (ref.toolkit !== 'qt') return toggle?.rect;
  return { ...rect, x: rect.x + 2 * ref.scale, width: Math.min(SIGN * ref.scale, rect.width) };
}

function isTicked({ node, toggle = node }: GridCell): boolean {
  return toggle.states.includes('checked');
}

/** As much of the row's width as shows. A click on its middle must not tick it. */
function rectOfRow({ view }: Grid, cells: GridCell[], named: GridCell): Rect {
  const placed = cells.map(({ node }) => node.rect).filter(({ width }) => width > 0);
  const [first] = placed;
  if (!first) return NOWHERE;
  const left = Math.max(view.x, Math.min(...placed.map(({ x }) => x)));
  const right = Math.min(view.x + view.width, Math.max(...placed.map(({ x, width }) => x + width)));
  if (right <= left) return first;
  // The line between two rows takes clicks too.
  const { scale, toolkit } = named.node.ref;
  const line = toolkit === 'gtk3' ? scale : 0;
  const whole = { x: left, y: first.y - line, width: right - left, height: first.height + 2 * line };
  const ticks = cells.some(({ toggle }) => toggle && containsPoint(toggle.rect, middleOf(whole)));
  return ticks ? named.node.rect : whole;
}

function asPart(grid: Grid, node: Node, part: Part): Node {
  const { to, path } = grid.table.ref;
  const visible = grid.table.visible && intersection(node.rect, grid.view) !== null;
  return { ...node, visible, part, ref: { ...node.ref, part, table: { to, path } } };
}

function labelOf({ headers }: Grid, { column }: GridCell): string {
  return headers[column]?.name ?? '';
}

function cellOf(grid: Grid, cell: GridCell, rowKey: string): Node {
  const { node, column, text, toggle } = cell;
  const part: Part = { type: 'cell', place: column + 1, label: labelOf(grid, cell) };
  if (toggle) part.tick = toggle.rect;
  const states = isTicked(cell) ? [...new Set([...node.states, 'checked' as const])] : node.states;
  // A selector for a table cell with this text means the piece that has it.
  const role = node.children.length > 0 ? 'cell' : node.role;
  const children = node.children.filter(({ visible }) => visible);
  return asPart(grid, { ...node, key: `${rowKey} ${column}`, role, name: text, states, children }, part);
}

/** A row's address is that of the cell which opens it, else of the one which names it. */
export function itemOf(grid: Grid, { cells, header }: Row, standing: Standing): Node | null {
  const named = cells.find(({ text }) => text !== '') ?? cells[0];
  if (!named) return null;
  const opener = cells.find(opens);
  const { node } = opener ?? named;
  const isQt = node.ref.toolkit === 'qt';
  const box = cells.find((cell) => cell.toggle) ?? cells.find(isTicked) ?? (isQt ? cells[0] : undefined);
  const part: Part = { type: 'item', ...standing };
  const [tick, expander] = [box && tickOf(box), opener && expanderOf(grid, opener)];
  Object.assign(part, tick && { tick }, expander && { expander });
  const states = ROW_STATES.filter((state) => cells.some((cell) => cell.node.states.includes(state)));
  if (box && isTicked(box)) states.push('checked');
  else if (isQt) part.mayLackTick = true;
  if (node.role === 'list item') return asPart(grid, { ...node, key: `${node.key} row` }, part);

  part.cells = cells.map((cell) => ({ column: labelOf(grid, cell), text: cell.text }));
  const own = isQt && grid.isTree ? JSON.stringify([standing, named.text]) : cells[0]?.node.key;
  const key = `${grid.table.key} ${own}`;
  const rect = rectOfRow(grid, cells, named);
  const number = header?.visible ? [{ ...header, rect: { ...header.rect, y: rect.y } }] : [];
  const children = [...number, ...cells.map((cell) => cellOf(grid, cell, key))];
  return asPart(grid, { ...node, key, role: 'table row', name: named.text, states, rect, children }, part);
}

export function headersOf(grid: Grid): Node[] {
  const { headers, table, view } = grid;
  return headers.flatMap((header, column) => {
    if (!header?.visible || header.rect.width === 0) return [];
    const keyed = { ...header, key: `${table.key} header ${column}` };
    const visible = table.visible && containsPoint(view, { ...middleOf(view), x: middleOf(header.rect).x });
    return { ...asPart(grid, keyed, { type: 'header', place: column + 1 }), visible };
  });
}
