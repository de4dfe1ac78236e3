import { AutomationError, type MenuBar, type MenuItem, type Menus } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { GetMenu, WM_COMMAND, WM_INITMENU, WM_INITMENUPOPUP } from '../bindings/user32-input';
import { sendMessage } from '../messages';
import { processes } from '../processes';
import { windows } from '../windows';
import type { Receipt } from '../input/receipt';
import { readMenuItems } from './items';
import { popupAccess } from './popups';
import { menusInFile } from './resources';
import { withMenuSource } from './source';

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
  const items = withMenuSource(window, bar, (source) => {
    if (!source.entries(bar)) return null;
    if (!options?.refresh) return readMenuItems(source, bar);
    // Programs enable items, and fill lists of recent files, only as a menu opens.
    const announce = (message: number, menu: number, position: number = 0): void => {
      sendMessage(window, message, menu, position);
      source.forget?.();
    };
    announce(WM_INITMENU, bar);
    return readMenuItems(source, bar, (submenu, position) => announce(WM_INITMENUPOPUP, submenu, position));
  });
  return items ? { source: 'live', items } : fromFile(window);
}

export function createMenus(receipt: Receipt): Menus {
  return {
    ...popupAccess(receipt),
    read,
    invoke: (window: Handle, { id }: MenuItem): void => receipt.post(window, [WM_COMMAND, id & 0xffff, 0]),
  };
}
