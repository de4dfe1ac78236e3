import type { FrameLayer } from '../desktop/monitoring';
import type { Handle } from '../desktop/model';
import { findWindows } from './find-windows';

export const FRAME_CLASSES: Record<FrameLayer, string> = {
  selection: 'CasementSelectionFrame',
  pick: 'CasementPickFrame',
  matches: 'CasementMatchFrame',
};

/** Found by class, so that the command line also leaves out the frames of a running app. */
export function ownWindows(): Set<Handle> {
  return new Set(Object.values(FRAME_CLASSES).flatMap((className) => findWindows(0, className)));
}
