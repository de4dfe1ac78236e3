import type { Handle } from '../../desktop/model';
import { processOf } from '../attributes';
import { isWine } from '../automation/wine';
import {
  IsWow64Process,
  PROCESS_QUERY_LIMITED_INFORMATION,
  PROCESS_VM_READ,
  ReadProcessMemory,
} from '../bindings/kernel32';
import { GetMenuItemCount } from '../bindings/user32-input';
import { withProcess } from '../processes';
import type { MenuSource } from './entry';
import { systemMenus } from './system-menus';
import { wineMenus } from './wine-menus';

/** Lends what can read a menu of a window's program. Null when nothing can. */
export function withMenuSource<T>(window: Handle, menu: number, use: (source: MenuSource) => T): T | null {
  if (menu === 0) return null;
  if (GetMenuItemCount(menu) >= 0) return use(systemMenus);
  if (!isWine()) return null;
  const pid = processOf(window);
  return withProcess(pid, PROCESS_VM_READ | PROCESS_QUERY_LIMITED_INFORMATION, (process) => {
    const is32Bit = new Int32Array(1);
    IsWow64Process(process, is32Bit);
    const read = (address: number, size: number): Buffer | null => {
      const bytes = Buffer.alloc(size);
      const isRead = Number.isSafeInteger(address) && ReadProcessMemory(process, address, bytes, size, null);
      return isRead ? bytes : null;
    };
    return use(wineMenus({ pid, pointerSize: is32Bit[0] ? 4 : 8, read }, window));
  });
}
