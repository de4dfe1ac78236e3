import type { StackPlace } from '../../desktop/window-management';
import type { Handle } from '../../desktop/model';
import { exStyleOf, parentOf } from '../attributes';
import { isWine } from '../automation/wine';
import { GetWindow, WS_EX_TOPMOST, WS_POPUP } from '../bindings/user32';
import {
  CreateWindowExW,
  DestroyWindow,
  HWND_TOP,
  HWND_TOPMOST,
  SWP_NOACTIVATE,
} from '../bindings/user32-hooks';
import { change, refusal, requireAnswer, SWP_NOMOVE, SWP_NOSIZE } from './change';

const HWND_BOTTOM = 1;
const HWND_NOTOPMOST = -2;
const GW_HWNDPREV = 3;

function placeAfter(window: Handle, other: number): void {
  change('SetWindowPos', window, other, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
}

function isTopmost(window: Handle): boolean {
  return (exStyleOf(window) & WS_EX_TOPMOST) !== 0;
}

/**
 * Wine moves an owner's windows first, hidden ones too, and then puts the owner behind them. That makes it topmost
 * only if the next window is, so one of ours stands there meanwhile.
 */
function liftOwner(window: Handle): void {
  const backing = CreateWindowExW(WS_EX_TOPMOST, 'Static', null, WS_POPUP, 0, 0, 0, 0, 0, 0, 0, null);
  try {
    placeAfter(window, HWND_TOPMOST);
  } finally {
    DestroyWindow(backing);
  }
}

export function setTopmost(window: Handle, topmost: boolean): void {
  placeAfter(window, topmost ? HWND_TOPMOST : HWND_NOTOPMOST);
  if (topmost && !isTopmost(window) && isWine()) liftOwner(window);
  if (isTopmost(window) !== topmost) throw refusal(`it ${topmost ? 'does not become' : 'stays'} topmost`);
}

export function restack(window: Handle, place: StackPlace): void {
  if (place === 'top') return placeAfter(window, HWND_TOP);
  if (place === 'bottom') return placeAfter(window, HWND_BOTTOM);
  const other = 'above' in place ? place.above : place.below;
  requireAnswer(window);
  if (other === window || parentOf(other) !== parentOf(window))
    throw refusal('the other window is gone, or is not its sibling');
  if ('below' in place) return placeAfter(window, other);
  const previous = GetWindow(other, GW_HWNDPREV);
  if (previous === window) return;
  // Going after the last topmost window might make this one topmost too.
  if (previous !== 0 && isTopmost(previous) === isTopmost(other)) return placeAfter(window, previous);
  if (isTopmost(window) !== isTopmost(other)) setTopmost(window, isTopmost(other));
  placeAfter(window, HWND_TOP);
}
