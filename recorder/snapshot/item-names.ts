// How `SelectItem` names an item: by its text, or in a tree by its path.
import type { Item } from '../../native-bridge/desktop/automation';

export function pathOfItem({ ancestors, text }: Omit<Item, 'id'>): string {
  return [...ancestors, text].join('\\');
}

/** An item at the top of a tree goes before deeper ones of its text, as it has no other name. */
export function itemsCalled(items: Item[], name: string): Item[] {
  const exact = items.filter(({ text }) => text === name);
  const outermost = exact.filter(({ ancestors }) => ancestors.length === 0);
  if (outermost.length > 0) return outermost;
  return exact.length > 0 ? exact : items.filter((item) => pathOfItem(item) === name);
}

/** The shortest name that means this item among these. */
export function nameOfItem(items: Item[], item: Item): string {
  const [first, ...others] = itemsCalled(items, item.text);
  return first?.id === item.id && others.length === 0 ? item.text : pathOfItem(item);
}
