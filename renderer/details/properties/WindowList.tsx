import { useVirtualizer } from '@tanstack/react-virtual';
import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Handle } from '../../../native-bridge/desktop/model';
import { showLive } from '../../state/snapshots';
import { selectAndReveal } from '../../state/tree/tree-store';

const ROW_HEIGHT = 20;

interface Props<Row> {
  label: string;
  rows: Row[];
  /** It stays at its end as rows are added, until the user scrolls up. */
  following?: boolean;
  children(row: Row): ReactNode;
}

/** Rows of any number, each about a window. A click or an arrow key selects that window. */
export function WindowList<Row extends { handle: Handle }>({
  label,
  rows,
  following,
  children,
}: Props<Row>): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  const [chosen, setChosen] = useState<Row | null>(null);
  const exact = chosen ? rows.indexOf(chosen) : -1;
  const current = exact >= 0 || following ? exact : rows.findIndex(({ handle }) => handle === chosen?.handle);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  useLayoutEffect(() => {
    if (following && atEnd.current) scroller.current?.scrollTo(0, rows.length * ROW_HEIGHT);
  }, [following, rows]);

  function choose(index: number): void {
    const row = rows[index];
    if (!row) return;
    setChosen(row);
    virtualizer.scrollToIndex(index);
    showLive();
    selectAndReveal({ handle: row.handle });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const last = rows.length - 1;
    const to = { ArrowDown: current + 1, ArrowUp: current < 0 ? last : current - 1, Home: 0, End: last }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    choose(to);
  }

  const visible = virtualizer.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="window-list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={visible.some(({ index }) => index === current) ? `${id}${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        atEnd.current = scrollHeight - scrollTop - clientHeight < ROW_HEIGHT;
      }}
    >
      <div role="none" style={{ height: virtualizer.getTotalSize() }}>
        {visible.map(({ index, start }) => (
          <div
            key={index}
            id={`${id}${index}`}
            role="option"
            aria-selected={index === current}
            aria-posinset={index + 1}
            aria-setsize={rows.length}
            style={{ top: start, height: ROW_HEIGHT }}
            onMouseDown={() => choose(index)}
          >
            {rows[index] && children(rows[index])}
          </div>
        ))}
      </div>
    </div>
  );
}
