// Flattens the tree into the rows that are shown.
import { search, type Found } from './search';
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

const NOT_FOUND: Omit<Found, 'item'> = { matched: false, below: [] };

/** Its program is asked only when it is opened. */
export function mayHoldElements(item: TreeItem): boolean {
  return item.type === 'window' && item.info.visible && !item.reading;
}

export function listRows(processes: TreeItem[], { query, showHidden, expansion }: View): Listing {
  const isShown = (item: TreeItem): boolean =>
    showHidden || (item.type === 'process' ? item.children.some(isShown) : item.info.visible);
  const rows: Row[] = [];

  function addRows(items: TreeItem[], level: number, found?: Found[]): void {
    items.forEach((item, index) => {
      const { matched, below } = found?.[index] ?? NOT_FOUND;
      const aboveMatch = below.length > 0;
      const opens = aboveMatch || item.children.some(isShown) || mayHoldElements(item);
      const expanded = opens
        ? (expansion.get(item.key) ?? (aboveMatch || item.type !== 'window'))
        : undefined;
      rows.push({ item, level, position: index + 1, siblings: items.length, expanded, matched });
      if (expanded && aboveMatch) addFound(below, level + 1);
      // A match with no matches below it opens to all that it holds.
      else if (expanded) addRows(item.children.filter(isShown), level + 1);
    });
  }

  function addFound(found: Found[], level: number): void {
    const items = found.map(({ item }) => item);
    addRows(items, level, found);
  }

  const result = search(processes, query, isShown);
  if (result) addFound(result.found, 1);
  else addRows(processes.filter(isShown), 1);
  return { rows, matches: result && result.matches };
}
