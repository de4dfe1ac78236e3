// The keys of an ARIA tree.
import type { Row } from '../../state/tree/rows';

export type TreeMove = { to: number } | { expand: boolean; deep?: boolean };

/** What a key does when the row at `index` is selected, or -1 for none. Null for a key that is not ours. */
export function moveFor(key: string, rows: Row[], index: number, pageSize: number): TreeMove | null {
  const row = rows[index];
  const to = (target: number): TreeMove => ({ to: Math.max(0, Math.min(rows.length - 1, target)) });
  switch (key) {
    case 'ArrowDown':
      return to(index + 1);
    case 'ArrowUp':
      return to(index - 1);
    case 'PageDown':
      return to(index + pageSize);
    case 'PageUp':
      return to(index - pageSize);
    case 'Home':
      return to(0);
    case 'End':
      return to(rows.length);
    case 'ArrowRight':
      return row?.expanded === false ? { expand: true } : to(row?.expanded ? index + 1 : index);
    case 'ArrowLeft':
      if (row?.expanded) return { expand: false };
      return to(row?.item.parent ? rows.findIndex(({ item }) => item === row.item.parent) : index);
    case 'Enter':
    case ' ':
      return row?.expanded === undefined ? to(index) : { expand: !row.expanded };
    case '*':
      return { expand: true, deep: true };
    default:
      return null;
  }
}
