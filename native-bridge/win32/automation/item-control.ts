import type { Item } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import type { Receipt } from '../input/receipt';

/** One kind of control that has items. Each method throws when the control does not answer. */
export interface ItemControl {
  items(control: Handle): Item[];
  chosen(control: Handle): Item[];
  choose(control: Handle, item: Item, receipt: Receipt): void;
}

/** A virtual list may claim millions of rows. */
export const MOST_ITEMS = 20_000;

export function indexesUpTo(count: number): number[] {
  return Array.from({ length: Math.min(Math.max(count, 0), MOST_ITEMS) }, (_, index) => index);
}
