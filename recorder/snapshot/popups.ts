// How a script names the items of open popups. Recording, the spy and playback all go by this.
import { containsPoint } from '../../native-bridge/geometry';
import type { Popup, PopupItem } from '../../native-bridge/desktop/automation';
import type { Point } from '../../native-bridge/desktop/model';
import { fold, shownText } from './text';

/** An item's text, or its place, counting from 1. */
export type PopupName = string | number;

/** An item, and the index of its popup among those that are open. */
export interface PopupSpot {
  depth: number;
  item: PopupItem;
}

export function withoutEllipsis(text: string): string {
  return text.replace(/\s*(\.\.\.|…)\s*$/, '');
}

/** Case and a closing ellipsis make no difference to the name of a menu item. */
export function plainName(shown: string): string {
  return fold(withoutEllipsis(shown).trim());
}

export function popupItemsNamed(items: PopupItem[], name: PopupName): PopupItem[] {
  if (typeof name === 'number') return items.filter((_item, index) => index + 1 === name);
  const tests = [
    (text: string): boolean => text === name,
    (text: string): boolean => plainName(text) === plainName(name),
    (text: string): boolean => plainName(text) === plainName(shownText(name)),
  ];
  const found = tests.map((passes) => items.filter(({ text }) => text !== null && passes(text)));
  return found.find((some) => some.length > 0) ?? [];
}

/** Its text where that means no other item, and else its place. */
export function popupName(items: PopupItem[], item: PopupItem): PopupName {
  const texts = item.text?.trim() ? [withoutEllipsis(item.text), item.text] : [];
  const isItsOwn = (text: string): boolean => {
    const [first, other] = popupItemsNamed(items, text);
    return text !== '' && first === item && !other;
  };
  return texts.find(isItsOwn) ?? items.indexOf(item) + 1;
}

/** The item of `popup` that `submenu` hangs from, if that can be told. */
export function openerOf(popup: Popup, submenu: Popup): PopupItem | undefined {
  const openers = popup.items.filter(({ opensSubmenu }) => opensSubmenu);
  const lit = openers.find((item) => item.lit);
  if (lit || openers.length === 1) return lit ?? openers[0];
  // A submenu begins level with its item. One that the screen's edge has pushed up is level only by chance.
  const top = submenu.items[0]?.rect.y ?? submenu.rect.y;
  return openers.find(({ rect }) => Math.abs(rect.y - top) < rect.height / 4);
}

/** A submenu lies over its menu. Null on a separator or a border, and outside. */
export function popupItemAt(popups: Popup[], point: Point): PopupSpot | null {
  const depth = popups.findLastIndex(({ rect }) => containsPoint(rect, point));
  const popup = popups[depth];
  if (!popup || !containsPoint(popup.view ?? popup.rect, point)) return null;
  const item = popup.items.find(({ rect }) => containsPoint(rect, point));
  return item ? { depth, item } : null;
}

/** From the outermost popup down to the item. Null when the way cannot be told. */
export function popupPath(popups: Popup[], { depth, item }: PopupSpot): PopupName[] | null {
  const path: PopupName[] = [];
  for (const [level, popup] of popups.slice(0, depth + 1).entries()) {
    const submenu = popups[level + 1];
    const step = level < depth && submenu ? openerOf(popup, submenu) : item;
    if (!step) return null;
    path.push(popupName(popup.items, step));
  }
  return path;
}

/** The same as `SelectMenu` says it, for a menu of the bar in which every item on the way has a name. */
export function barPath([outermost]: Popup[], path: PopupName[]): string[] | null {
  const texts = path.filter((name) => typeof name === 'string');
  return outermost?.barItem !== undefined && texts.length === path.length
    ? [withoutEllipsis(shownText(outermost.barItem)), ...texts]
    : null;
}
