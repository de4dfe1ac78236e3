// The menus that are open. Each is a window of the system's, which tells the menu that it shows.
import { orNull, type Popup, type PopupItem } from '../../desktop/automation';
import type { Handle, Rect } from '../../desktop/model';
import { processOf } from '../attributes';
import { isWine } from '../automation/wine';
import { IsWindowVisible } from '../bindings/user32';
import { GetMenu } from '../bindings/user32-input';
import { ofScreen } from '../capture/screen';
import { findWindows } from '../find-windows';
import { sendMessage } from '../messages';
import { windows } from '../windows';
import type { ShownMenu } from './entry';
import { menuMetrics } from './metrics';
import { paintedRows } from './painted-rows';
import { withMenuSource } from './source';

export const MENU_CLASS = '#32768';
const MN_GETHMENU = 0x1e1;
/** A hook asks too, and Windows drops one that takes 300 ms. */
export const HOOK_PATIENCE = 200;

/** The windows of a class that a process shows, from the back. */
export function shownWindows(pid: number, className: string): Handle[] {
  return findWindows(0, className)
    .filter((handle) => IsWindowVisible(handle) && processOf(handle) === pid)
    .reverse();
}

function itemOf(entry: ShownMenu['entries'][number]): PopupItem {
  const { text, rect, enabled, checked, lit, submenu } = entry;
  const mnemonic = /&(.)/u.exec(text.replaceAll('&&', ''))?.[1]?.toLowerCase();
  return {
    text: text.replace(/&(.|$)/gs, '$1') || null,
    ...{ rect, enabled, checked, lit, opensSubmenu: submenu !== 0 },
    ...(mnemonic && { mnemonic }),
  };
}

/** Only the window in front can have a menu of its bar open. */
function barItemAbove(popup: Handle, menu: number): string | undefined {
  const front = windows.foreground();
  const bar = processOf(front) === processOf(popup) ? GetMenu(front) : 0;
  const entries = withMenuSource(front, bar, (source) => source.entries(bar));
  return entries?.find(({ lit, submenu }) => lit && submenu === menu)?.text || undefined;
}

function itemsByPixels(rect: Rect): PopupItem[] {
  return (isWine() && orNull(() => paintedRows(ofScreen(rect), rect, menuMetrics()))) || [];
}

function readPopup(window: Handle, isOutermost: boolean): Popup | null {
  const menu = (sendMessage(window, MN_GETHMENU, 0, 0, HOOK_PATIENCE) ?? 0) >>> 0;
  const rect = windows.rect(window);
  if (!rect || !IsWindowVisible(window)) return null;
  const shown = withMenuSource(window, menu, (source) => source.shown(menu, rect));
  // One that did not answer may be half painted.
  if (!shown) return { rect, items: menu === 0 ? [] : itemsByPixels(rect) };
  const barItem = isOutermost && barItemAbove(window, menu);
  return {
    rect,
    items: shown.entries.filter(({ isSeparator }) => !isSeparator).map(itemOf),
    ...(shown.view && { view: shown.view }),
    ...(barItem && { barItem }),
  };
}

/** Outermost first. One that cannot be read has no items. */
export function popupMenus(pid: number): Popup[] {
  return shownWindows(pid, MENU_CLASS).flatMap((window, depth) => readPopup(window, depth === 0) ?? []);
}
