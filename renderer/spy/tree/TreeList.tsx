import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { holdOutline } from '../../state/outline';
import { select } from '../../state/selecting';
import { useSelection } from '../../state/selection';
import { focusSearch, TREE_ID } from '../../shell/layout/tree-focus';
import { moveFor } from './keyboard';
import { useSelectedInView, useSteadyScroll } from './steady-scroll';
import { keyOf, selectItem, setExpanded, useTree } from '../../state/tree/tree-store';
import { ROW_HEIGHT, rowId, TreeRow } from './TreeRow';

const OVERSCAN = 4;

export function TreeList(): ReactNode {
  const { rows, revealed, loaded } = useTree();
  const selectedKey = useSelection(keyOf);
  const selected = useMemo(() => rows.findIndex(({ item }) => item.key === selectedKey), [rows, selectedKey]);
  const scroller = useRef<HTMLDivElement>(null);

  // The selected row is always rendered, because a screen reader follows it by its ID.
  const rangeExtractor = useCallback(
    (range: Range): number[] => {
      const indexes = defaultRangeExtractor(range);
      return selected < 0 || indexes.includes(selected) ? indexes : [...indexes, selected];
    },
    [selected],
  );
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
    rangeExtractor,
  });

  // Rows take turns in the same elements: after a long jump, building them anew is most of the work.
  const inView = virtualizer.getVirtualItems();
  const first = inView[0]?.index ?? 0;
  const slots = Math.ceil((virtualizer.scrollRect?.height ?? 0) / ROW_HEIGHT) + 2 * OVERSCAN + 2;
  const slotOf = (index: number): number => (index < first || index >= first + slots ? -1 : index % slots);

  useSteadyScroll(scroller, rows);
  useSelectedInView(scroller, selectedKey, revealed);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (event.key === 'Escape') return select({ handle: 0, pid: 0 });
    const pageSize = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1;
    const move = moveFor(event.key, rows, selected, Math.max(1, pageSize));
    // Typing goes on in the search box.
    if (!move) return event.key.length === 1 ? focusSearch() : undefined;
    event.preventDefault();
    const item = rows['to' in move ? move.to : selected]?.item;
    if (!item) return;
    if ('to' in move) selectItem(item);
    else setExpanded(item, move.expand, move.deep);
  }

  return (
    <div
      ref={scroller}
      id={TREE_ID}
      className="tree"
      role="tree"
      aria-label="Windows"
      aria-busy={!loaded}
      aria-activedescendant={selected < 0 || selectedKey === null ? undefined : rowId(selectedKey)}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={() => holdOutline(true)}
      onBlur={() => holdOutline(false)}
    >
      <div role="none" style={{ height: virtualizer.getTotalSize() }}>
        {inView.map(({ index }) => {
          const row = rows[index];
          return row && <TreeRow key={slotOf(index)} row={row} index={index} selected={index === selected} />;
        })}
      </div>
    </div>
  );
}
