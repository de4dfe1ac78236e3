// Menus by the functions that Windows has for them. Under Wine 8 these know only our own.
import type { Rect } from '../../desktop/model';
import { rectOfEdges, wideText } from '../bindings/buffers';
import { GetMenuItemRect, MF_SEPARATOR } from '../bindings/menus';
import {
  GetMenuItemCount,
  GetMenuItemID,
  GetMenuState,
  GetMenuStringW,
  GetSubMenu,
  MF_BYPOSITION,
} from '../bindings/user32-input';
import { describeEntry, LONGEST_TEXT, type MenuEntry, type MenuSource, type ShownMenu } from './entry';

const textBuffer = Buffer.alloc(LONGEST_TEXT * 2);

function entryAt(menu: number, position: number): MenuEntry {
  const length = GetMenuStringW(menu, position, textBuffer, LONGEST_TEXT, MF_BYPOSITION);
  const state = GetMenuState(menu, position, MF_BYPOSITION);
  const submenu = GetSubMenu(menu, position);
  return {
    ...describeEntry(wideText(textBuffer, length), state),
    id: submenu === 0 ? GetMenuItemID(menu, position) : 0,
    submenu,
    // For a submenu, the second byte is a count of items instead.
    isSeparator: submenu === 0 && (state & MF_SEPARATOR) !== 0,
  };
}

function entries(menu: number): MenuEntry[] | null {
  const length = GetMenuItemCount(menu);
  return length < 0 ? null : Array.from({ length }, (_, position) => entryAt(menu, position));
}

function shown(menu: number, frame: Rect): ShownMenu | null {
  const placed: ShownMenu['entries'] = [];
  const edges = new Int32Array(4);
  const all = entries(menu);
  if (!all) return null;
  for (const [position, entry] of all.entries()) {
    // Given no window, it finds the popup's.
    if (!GetMenuItemRect(0, menu, position, edges)) return null;
    placed.push({ ...entry, rect: rectOfEdges(edges) });
  }
  const scrolls = placed.some(
    ({ rect }) => rect.y < frame.y || rect.y + rect.height > frame.y + frame.height,
  );
  if (!scrolls) return { entries: placed };
  // Nothing tells the height of the arrows at both ends, which is under that of an item.
  const arrow = placed.find(({ isSeparator }) => !isSeparator)?.rect.height ?? 0;
  return { entries: placed, view: { ...frame, y: frame.y + arrow, height: frame.height - 2 * arrow } };
}

export const systemMenus: MenuSource = { entries, shown };
