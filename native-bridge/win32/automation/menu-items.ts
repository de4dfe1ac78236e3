import type { MenuItem } from '../../desktop/automation';
import { wideText } from '../bindings/buffers';
import {
  GetMenuItemCount,
  GetMenuItemID,
  GetMenuState,
  GetMenuStringW,
  GetSubMenu,
  MF_BYPOSITION,
} from '../bindings/user32-input';

/** MF_GRAYED or MF_DISABLED. */
const UNAVAILABLE = 0x3;
const MF_CHECKED = 0x8;
/** A menu can be made to hold itself. */
const DEEPEST = 16;
const CAPACITY = 512;

const textBuffer = Buffer.alloc(CAPACITY * 2);

/** `opening` is called before each submenu is read. Separators and painted items have no text and are left out. */
export function readMenuItems(
  menu: number,
  opening?: (submenu: number, position: number) => void,
  depth: number = 0,
): MenuItem[] {
  const items: MenuItem[] = [];
  const count = depth < DEEPEST ? GetMenuItemCount(menu) : 0;
  for (let position = 0; position < count; position++) {
    const stored = wideText(textBuffer, GetMenuStringW(menu, position, textBuffer, CAPACITY, MF_BYPOSITION));
    const [text = ''] = stored.split('\t', 1);
    if (text === '') continue;
    const state = GetMenuState(menu, position, MF_BYPOSITION);
    const submenu = GetSubMenu(menu, position);
    if (submenu !== 0) opening?.(submenu, position);
    items.push({
      text,
      position,
      id: submenu === 0 ? GetMenuItemID(menu, position) : 0,
      enabled: (state & UNAVAILABLE) === 0,
      checked: (state & MF_CHECKED) !== 0,
      children: submenu === 0 ? [] : readMenuItems(submenu, opening, depth + 1),
    });
  }
  return items;
}
