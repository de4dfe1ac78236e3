import type { Handle } from '../desktop/model';
import { FindWindowExW } from './bindings/user32';

/** A parent's children of one class, or of any. A window that moves during the walk may come round again. */
export function findWindows(parent: number, className: string | null): Handle[] {
  const found = new Set<Handle>();
  let window = FindWindowExW(parent, 0, className, null);
  while (window && !found.has(window)) {
    found.add(window);
    window = FindWindowExW(parent, window, className, null);
  }
  return [...found];
}
