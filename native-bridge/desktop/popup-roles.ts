import type { Accessible } from './model';

/** Whether an element is drawn in a window of its own, over the window that it belongs to. */
export function floats({ role }: Pick<Accessible, 'role'>): boolean {
  return role === 'popup menu' || role === 'popover';
}
