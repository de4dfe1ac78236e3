import type { MenuItem } from '../../desktop/automation';
import type { MenuSource } from './entry';

/** A menu can be made to hold itself. */
const DEEPEST_MENU = 16;

/** `opening` is called before each submenu is read. Separators and painted items have no text and are left out. */
export function readMenuItems(
  source: MenuSource,
  menu: number,
  opening?: (submenu: number, position: number) => void,
  depth: number = 0,
): MenuItem[] {
  const entries = (depth < DEEPEST_MENU && source.entries(menu)) || [];
  return entries.flatMap(({ text, id, submenu, enabled, checked }, position) => {
    if (text === '') return [];
    if (submenu !== 0) opening?.(submenu, position);
    const children = submenu === 0 ? [] : readMenuItems(source, submenu, opening, depth + 1);
    return { text, position, id, enabled, checked, children };
  });
}

/** The stored texts of the items that are lit, from this menu down. */
export function litPath(source: MenuSource, menu: number, depth: number = 0): string[] {
  const entry = menu !== 0 && depth < DEEPEST_MENU && source.entries(menu)?.find(({ lit }) => lit);
  return entry && entry.text !== '' ? [entry.text, ...litPath(source, entry.submenu, depth + 1)] : [];
}
