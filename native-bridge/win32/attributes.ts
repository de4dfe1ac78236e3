// What Windows keeps about a window, read without its program.
import type { Handle } from '../desktop/model';
import {
  GA_PARENT,
  GetAncestor,
  GetWindowLongW,
  GetWindowThreadProcessId,
  GWL_EXSTYLE,
  GWL_STYLE,
} from './bindings/user32';

const pid = new Uint32Array(1);

export function styleOf(window: Handle): number {
  return GetWindowLongW(window, GWL_STYLE);
}

export function exStyleOf(window: Handle): number {
  return GetWindowLongW(window, GWL_EXSTYLE);
}

/** For a top-level window, the desktop. */
export function parentOf(window: Handle): Handle {
  return GetAncestor(window, GA_PARENT);
}

/** 0 for a window that is gone. */
export function processOf(window: Handle): number {
  return GetWindowThreadProcessId(window, pid) === 0 ? 0 : (pid[0] ?? 0);
}
