import { ChevronLeft, ChevronRight, Copy, List } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { MenuBar, MenuItem } from '../../../native-bridge/desktop/automation';
import type { ItemPage, ItemRow } from '../../../native-bridge/desktop/window-facts';
import type { Handle } from '../../../native-bridge/desktop/model';
import { api } from '../../state/api';
import { useSelection } from '../../state/selection';
import { Button } from '../../ui/Button';
import { Copyable } from '../../ui/Copyable';
import { EmptyState } from '../../ui/EmptyState';
import { counted, hex } from '../../ui/numbers';
import { Table, type Column } from '../../ui/Table';
import { copyRows } from './copying';
import { Note, Read, Section } from './parts';
import { useReading } from './reading';

const PAGE = 100;
const INDENT = 12;
/** A virtual list may claim millions. */
const MOST_COPIED = 10_000;
const COPY_PAGE = 500;

export function ItemsTab(): ReactNode {
  const handle = useSelection((selection) => selection.handle);
  return <Items key={handle} handle={handle} />;
}

function Items({ handle }: { handle: Handle }): ReactNode {
  const [first, setFirst] = useState(0);
  const reading = useReading(`${handle} ${first}`, () => api.itemsOf(handle, first, PAGE));
  if (reading.value?.type === 'none') {
    return (
      <EmptyState icon={List} title="No items and no menu">
        <p>
          Select a list, combo box, tab control, tree, toolbar or status bar, or a window with a menu bar.
        </p>
      </EmptyState>
    );
  }
  return (
    // Turning a page must leave the focus on its button, so the page before does not count as stale.
    <Read reading={{ ...reading, stale: false }}>
      {(report) => {
        if (report.type === 'menu') return <MenuItems menu={report.menu} />;
        return report.type === 'items' && <ControlItems handle={handle} {...report} onTurn={setFirst} />;
      }}
    </Read>
  );
}

function copyItems(rows: ItemRow[], what: string): void {
  copyRows(
    rows.map(({ cells: [text = '', ...rest], depth }) => ['  '.repeat(depth) + text, ...rest]),
    what,
  );
}

function ItemTable(props: { label: string; titles: string[]; rows: ItemRow[]; first?: number }): ReactNode {
  const { label, titles, rows, first } = props;
  const columns = titles.map((title, index): Column<ItemRow> => ({
    title,
    cell: ({ cells, depth, states }) => (
      <span className="item-cell" style={{ paddingLeft: index === 0 ? depth * INDENT : 0 }}>
        {cells[index] && <Copyable value={cells[index]} />}
        {index === 0 &&
          states.map((state) => (
            <span key={state} className="badge">
              {state}
            </span>
          ))}
      </span>
    ),
  }));
  if (first !== undefined)
    columns.unshift({
      title: '#',
      numeric: true,
      cell: (row) => <span className="muted">{first + rows.indexOf(row)}</span>,
    });
  return <Table label={label} columns={columns} rows={rows} />;
}

interface ControlProps {
  handle: Handle;
  first: number;
  page: ItemPage;
  onTurn(first: number): void;
}

function ControlItems({ handle, first, page: { columns, rows, total }, onTurn }: ControlProps): ReactNode {
  const [copied, setCopied] = useState<number | null>(null);

  async function copyAll(): Promise<void> {
    const all: ItemRow[] = [];
    while (all.length < Math.min(total, MOST_COPIED)) {
      setCopied(all.length);
      const report = await api.itemsOf(handle, all.length, COPY_PAGE);
      if (report?.type !== 'items') throw new Error('The control is gone.');
      if (report.page.rows.length === 0) break;
      all.push(...report.page.rows);
    }
    copyItems(all, `${all.length < total ? 'the first ' : ''}${counted(all.length, 'item')}`);
  }

  const lastPage = Math.max(0, Math.ceil(total / PAGE) - 1) * PAGE;
  const turn = (pages: number, toEnd: boolean): void =>
    onTurn(Math.min(Math.max(first + pages * (toEnd ? total : PAGE), 0), lastPage));
  const tools = (
    <>
      <span className="badge">{total.toLocaleString('en')}</span>
      <span className="muted" role="status">
        {copied !== null && `Read ${copied.toLocaleString('en')}…`}
      </span>
      {(total > PAGE || first > 0) && (
        <>
          <Button
            icon={ChevronLeft}
            title="Previous page; with Shift, the first"
            onClick={(event) => turn(-1, event.shiftKey)}
          />
          <Button
            icon={ChevronRight}
            title="Next page; with Shift, the last"
            onClick={(event) => turn(1, event.shiftKey)}
          />
        </>
      )}
      <Button
        icon={Copy}
        title="Copy all items"
        disabled={total === 0 || copied !== null}
        onClick={() => copyAll().finally(() => setCopied(null))}
      />
    </>
  );
  return (
    <Section title="Items" tools={tools}>
      {total === 0 ? (
        <Note>It is empty.</Note>
      ) : (
        <ItemTable label="Items" titles={columns} rows={rows} first={first} />
      )}
    </Section>
  );
}

function menuRows(items: MenuItem[], depth: number): ItemRow[] {
  return items.flatMap(({ text, id, enabled, checked, children }) => [
    {
      cells: [text, id === 0 ? '' : String(id), id === 0 ? '' : hex(id)],
      depth,
      states: [...(checked ? ['checked'] : []), ...(enabled ? [] : ['disabled'])],
    },
    ...menuRows(children, depth + 1),
  ]);
}

function MenuItems({ menu }: { menu: MenuBar }): ReactNode {
  const rows = menuRows(menu.items, 0);
  const tools = <Button icon={Copy} title="Copy the menu" onClick={() => copyItems(rows, 'the menu')} />;
  return (
    <Section title="Menu" tools={tools}>
      {menu.source === 'file' && (
        <Note>As stored in the program's file: Wine does not show the live menu.</Note>
      )}
      <ItemTable label="Menu" titles={['Text', 'Command', 'In hex']} rows={rows} />
    </Section>
  );
}
