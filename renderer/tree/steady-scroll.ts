import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import type { Row } from './rows';
import { ROW_HEIGHT } from './TreeRow';

type Scroller = RefObject<HTMLElement | null>;

/** Keeps what is in view where it is while rows come and go above it. */
export function useSteadyScroll(scroller: Scroller, rows: Row[]): void {
  const previous = useRef(rows);
  useLayoutEffect(() => {
    const before = previous.current;
    previous.current = rows;
    const element = scroller.current;
    if (!element || element.scrollTop === 0) return;
    const was = Math.floor(element.scrollTop / ROW_HEIGHT);
    const key = before[was]?.item.key;
    const now = rows.findIndex(({ item }) => item.key === key);
    if (now >= 0 && now !== was) element.scrollBy(0, (now - was) * ROW_HEIGHT);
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
