// A menu's entries, whichever way they were read.
import type { Rect } from '../../desktop/model';
import { MF_CHECKED, MF_HILITE, UNAVAILABLE } from '../bindings/menus';

export interface MenuEntry {
  /** With its mnemonic mark, without its shortcut. Empty for a separator, and for most painted items. */
  text: string;
  id: number;
  /** 0 for none. */
  submenu: number;
  isSeparator: boolean;
  enabled: boolean;
  checked: boolean;
  lit: boolean;
}

/** An open menu, on the screen. */
export interface ShownMenu {
  entries: (MenuEntry & { rect: Rect })[];
  /** The part that shows entries, if it scrolls. */
  view?: Rect;
}

export interface MenuSource {
  /** Null for a menu that it cannot read. */
  entries(menu: number): MenuEntry[] | null;
  /** `frame` is the rectangle of the popup's window. */
  shown(menu: number, frame: Rect): ShownMenu | null;
  /** Drops what it has kept, as the program has changed its menus. */
  forget?(): void;
}

/** In UTF-16 units. */
export const LONGEST_TEXT = 512;

export function describeEntry(
  stored: string,
  state: number,
): Pick<MenuEntry, 'text' | 'enabled' | 'checked' | 'lit'> {
  return {
    // A shortcut follows a tab, or a backspace if it is flush right.
    text: stored.split(/[\t\b]/, 1)[0] ?? '',
    enabled: (state & UNAVAILABLE) === 0,
    checked: (state & MF_CHECKED) !== 0,
    lit: (state & MF_HILITE) !== 0,
  };
}
