import type { StackPlace } from '../../interfaces/window-management';
import type { Handle } from '../../model';
import {
  GA_PARENT,
  GetAncestor,
  GetWindow,
  GetWindowLongW,
  GWL_EXSTYLE,
  WS_EX_TOPMOST,
} from '../bindings/user32';
import { HWND_TOPMOST, SWP_NOACTIVATE } from '../bindings/user32-hooks';
import { change, refusal, requireAnswer, SWP_NOMOVE, SWP_NOSIZE } from './change';

const HWND_TOP = 0;
const HWND_BOTTOM = 1;
const HWND_NOTOPMOST = -2;
const GW_HWNDPREV = 3;

function placeAfter(window: Handle, other: number): void {
  change('SetWindowPos', window, other, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
}

function isTopmost(window: Handle): boolean {
  return (GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_TOPMOST) !== 0;
}

export function setTopmost(window: Handle, topmost: boolean): void {
  placeAfter(window, topmost ? HWND_TOPMOST : HWND_NOTOPMOST);
}

export function restack(window: Handle, place: StackPlace): void {
  if (place === 'top') return placeAfter(window, HWND_TOP);
  if (place === 'bottom') return placeAfter(window, HWND_BOTTOM);
  const other = 'above' in place ? place.above : place.below;
  requireAnswer(window);
  if (other === window || GetAncestor(other, GA_PARENT) !== GetAncestor(window, GA_PARENT))
    throw refusal('the other window is gone, or is not its sibling');
  if ('below' in place) return placeAfter(window, other);
  const previous = GetWindow(other, GW_HWNDPREV);
  if (previous === window) return;
  // Going after the last topmost window might make this one topmost too.
  if (previous !== 0 && isTopmost(previous) === isTopmost(other)) return placeAfter(window, previous);
  if (isTopmost(window) !== isTopmost(other)) setTopmost(window, isTopmost(other));
  placeAfter(window, HWND_TOP);
}
