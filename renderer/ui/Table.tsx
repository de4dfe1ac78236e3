import './table.css';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** With it, a click on the title sorts by this column. */
  sortBy?(row: Row): string | number | bigint;
  numeric?: boolean;
}

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
}

interface Order {
  column: number;
  descending: boolean;
}

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

function compare(a: string | number | bigint, b: string | number | bigint): number {
  if (typeof a === 'string' && typeof b === 'string') return collator.compare(a, b);
  return Number(a > b) - Number(a < b);
}

/** A third click brings back the order in which the rows were given. */
function nextOrder(order: Order | null, column: number): Order | null {
  if (order?.column !== column) return { column, descending: false };
  return order.descending ? null : { column, descending: true };
}

export function Table<Row>({ label, columns, rows }: Props<Row>): ReactNode {
  const [order, setOrder] = useState<Order | null>(null);
  const sortBy = order && columns[order.column]?.sortBy;
  const sign = order?.descending ? -1 : 1;
  const sorted = sortBy ? [...rows].sort((a, b) => sign * compare(sortBy(a), sortBy(b))) : rows;
  const [Arrow, direction] = sign < 0 ? [ArrowDown, 'descending' as const] : [ArrowUp, 'ascending' as const];
  return (
    <table className="table" aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ title, sortBy: sortable, numeric }, index) => (
            <th
              key={index}
              className={numeric ? 'numeric' : undefined}
              aria-sort={order?.column === index ? direction : undefined}
            >
              {sortable ? (
                <button type="button" onClick={() => setOrder(nextOrder(order, index))}>
                  {title}
                  {order?.column === index && <Arrow size={11} aria-hidden />}
                </button>
              ) : (
                title
              )}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sorted.map((row, index) => (
          <tr key={index}>
            {columns.map(({ cell, numeric }, column) => (
              <td key={column} className={numeric ? 'numeric' : undefined}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
