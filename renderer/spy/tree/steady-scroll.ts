import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import type { Row } from '../../state/tree/rows';
import { useTree } from '../../state/tree/tree-store';
import { ROW_HEIGHT } from './TreeRow';

type Scroller = RefObject<HTMLElement | null>;

/** Keeps what is in view where it is while rows come and go above it. */
export function useSteadyScroll(scroller: Scroller, rows: Row[]): void {
  const before = useRef<{ rows: Row[]; scrollTop: number } | null>(null);
  // Noted ahead of the render, in which a list that gets shorter loses its scroll position.
  useEffect(
    () =>
      useTree.subscribe((now, previous) => {
        if (now.rows === previous.rows) return;
        before.current ??= { rows: previous.rows, scrollTop: scroller.current?.scrollTop ?? 0 };
      }),
    [scroller],
  );

  useLayoutEffect(() => {
    const element = scroller.current;
    const last = before.current;
    before.current = null;
    if (!element || !last || last.scrollTop === 0) return;
    const first = Math.floor(last.scrollTop / ROW_HEIGHT);
    const inView = last.rows.slice(first, first + element.clientHeight / ROW_HEIGHT + 1);
    const keys = new Map(inView.map(({ item }, offset) => [item.key, first + offset]));
    const now = rows.findIndex(({ item }) => keys.has(item.key));
    const was = keys.get(rows[now]?.item.key ?? NaN);
    if (was !== undefined && was !== now) element.scrollTo(0, last.scrollTop + (now - was) * ROW_HEIGHT);
  }, [scroller, rows]);
}

/** Scrolls to the selected row when another is selected, when `request` changes, and when the pane resizes. */
export function useSelectedInView(scroller: Scroller, selectedKey: number | null, request: number): void {
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const show = (): void => {
      const row = element.querySelector<HTMLElement>('[aria-selected=true]');
      if (!row) return;
      const top = row.offsetTop - element.scrollTop;
      const isNear = top > -2 * ROW_HEIGHT && top < element.clientHeight + ROW_HEIGHT;
      row.scrollIntoView({ block: isNear ? 'nearest' : 'center' });
    };
    show();
    const observer = new ResizeObserver(show);
    observer.observe(element);
    return () => observer.disconnect();
  }, [scroller, selectedKey, request]);
}
