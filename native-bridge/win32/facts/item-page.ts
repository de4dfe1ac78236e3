import type { ItemPage } from '../../desktop/window-facts';
import type { Handle } from '../../desktop/model';

/** Reads one page of one kind of control. Throws when the control does not answer. */
export type PageReader = (control: Handle, first: number, count: number) => ItemPage;

export function indexesOnPage(total: number, first: number, count: number): number[] {
  return Array.from({ length: Math.min(count, Math.max(total - first, 0)) }, (_, index) => first + index);
}

export function statesIn(bits: number, names: Record<string, number>): string[] {
  return Object.entries(names).flatMap(([name, bit]) => (bits & bit ? name : []));
}
