import { AutomationError, type MenuBar, type MenuItem, type Menus } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import {
  GetMenu,
  GetMenuItemCount,
  WM_COMMAND,
  WM_INITMENU,
  WM_INITMENUPOPUP,
} from '../bindings/user32-input';
import { sendMessage } from '../messages';
import { processes } from '../processes';
import { windows } from '../windows';
import { readMenuItems } from './menu-items';
import { menusInFile } from './menu-resources';
import type { Receipt } from '../input/receipt';

function fromFile(window: Handle): MenuBar {
  const path = processes.path(windows.info(window)?.pid ?? 0);
  const items = path === null ? [] : menusInFile(path);
  if (items.length > 0) return { source: 'file', items };
  throw new AutomationError(
    'The menu cannot be read: Wine does not show it to other programs, and it is not stored in the program\'s file. Use its keys instead, as in SendKeys ALT+f "s".',
  );
}

function read(window: Handle, options?: { refresh: boolean }): MenuBar | null {
  const bar = GetMenu(window);
  if (bar === 0) return null;
  if (GetMenuItemCount(bar) < 0) return fromFile(window);
  if (!options?.refresh) return { source: 'live', items: readMenuItems(bar) };
  // Programs enable items, and fill lists of recent files, only as a menu opens.
  sendMessage(window, WM_INITMENU, bar);
  const opening = (submenu: number, position: number): unknown =>
    sendMessage(window, WM_INITMENUPOPUP, submenu, position);
  return { source: 'live', items: readMenuItems(bar, opening) };
}

export function createMenus(receipt: Receipt): Menus {
  return {
    read,
    invoke: (window: Handle, { id }: MenuItem): void => receipt.post(window, [WM_COMMAND, id & 0xffff, 0]),
  };
}
