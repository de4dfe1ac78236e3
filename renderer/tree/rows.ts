// Flattens the tree into the rows that are shown.
import { search } from './search';
import type { NodeKey, TreeItem } from './window-tree';

export interface Row {
  item: TreeItem;
  /** From 1, as ARIA counts these three. */
  level: number;
  position: number;
  siblings: number;
  /** Undefined for a row with nothing under it. */
  expanded: boolean | undefined;
  matched: boolean;
}

export interface View {
  query: string;
  showHidden: boolean;
  /** What the user has opened or closed. */
  expansion: ReadonlyMap<NodeKey, boolean>;
}

export interface Listing {
  rows: Row[];
  /** Null when nothing is searched for. */
  matches: number | null;
}

export function listRows(processes: TreeItem[], { query, showHidden, expansion }: View): Listing {
  const isShown = (item: TreeItem): boolean =>
    showHidden || (item.type === 'process' ? item.children.some(isShown) : item.info.visible);
  const found = search(processes, query, isShown);
  const leadsToMatch = (item: TreeItem): boolean =>
    !found || found.matches.has(item) || found.above.has(item);
  const rows: Row[] = [];

  function addRows(items: TreeItem[], level: number): void {
    items.forEach((item, index) => {
      const aboveMatch = found?.above.has(item) ?? false;
      // A match with no matches below it can still be opened to all that it holds.
      const keeps = aboveMatch ? leadsToMatch : isShown;
      const expanded = item.children.some(keeps)
        ? (expansion.get(item.key) ?? (aboveMatch || item.type !== 'window'))
        : undefined;
      const matched = found?.matches.has(item) ?? false;
      rows.push({ item, level, position: index + 1, siblings: items.length, expanded, matched });
      if (expanded) addRows(item.children.filter(keeps), level + 1);
    });
  }

  addRows(processes.filter(isShown).filter(leadsToMatch), 1);
  return { rows, matches: found && found.matches.size };
}
