// Completion of a menu's path, one level at a time.
import { stringValue, type Token } from '../lexer';

/** An item of a real menu. A number is the place of one that has no text of its own. */
export interface MenuOffer {
  name: string | number;
  enabled: boolean;
  opensSubmenu: boolean;
  items: MenuOffer[];
}

export interface MenuContext {
  command: 'SelectMenu' | 'SelectPopup';
  /** What is written before the caret's own item. */
  path: (string | number)[];
}

/** From the tokens before the caret, without comments. */
export function menuContextOf(before: Token[]): MenuContext | undefined {
  const start = before.findLastIndex(({ type }) => type !== 'string' && type !== 'number');
  const command = before[start]?.word?.name;
  if (command !== 'SelectMenu' && command !== 'SelectPopup') return undefined;
  const path = before
    .slice(start + 1)
    .map((token) => (token.type === 'string' ? stringValue(token) : Number(token.text)));
  return { command, path };
}

/** As loosely as a run compares them. */
function plain(name: string | number): string {
  return String(name)
    .replace(/&|(\.\.\.|…)\s*$/g, '')
    .trim()
    .toLowerCase();
}

export function itemsAfter(items: MenuOffer[], [name, ...rest]: MenuContext['path']): MenuOffer[] {
  if (name === undefined) return items;
  const named = items.filter((item, index) =>
    typeof name === 'number' ? index + 1 === name : plain(item.name) === plain(name),
  );
  const submenus = named.flatMap((item) => item.items);
  return itemsAfter(submenus, rest);
}
