import type { FrameLayer } from '../desktop/monitoring';
import type { Handle } from '../desktop/model';
import { FindWindowExW } from './bindings/user32';

export const FRAME_CLASSES: Record<FrameLayer, string> = {
  selection: 'CasementSelectionFrame',
  pick: 'CasementPickFrame',
  matches: 'CasementMatchFrame',
};

/** Found by class, so that the command line also leaves out the frames of a running app. */
export function ownWindows(): Set<Handle> {
  const found = new Set<Handle>();
  for (const className of Object.values(FRAME_CLASSES)) {
    let window = FindWindowExW(0, 0, className, null);
    while (window && !found.has(window)) {
      found.add(window);
      window = FindWindowExW(0, window, className, null);
    }
  }
  return found;
}
