import type { Handle } from '../../desktop/model';
import { processOf } from '../attributes';
import { isWine } from '../automation/wine';
import { wideText } from '../bindings/buffers';
import { IsWow64Process, PROCESS_VM_READ, ReadProcessMemory, type KernelHandle } from '../bindings/kernel32';
import { K32EnumProcessModules } from '../bindings/menus';
import { K32GetMappedFileNameW, PROCESS_QUERY_INFORMATION } from '../bindings/process-facts';
import { GetMenuItemCount } from '../bindings/user32-input';
import { withProcess } from '../processes';
import type { MenuSource } from './entry';
import { systemMenus } from './system-menus';
import { wineMenus } from './wine-menus';

const MOST_MODULES = 1024;

/** Wine's Toolhelp does not list the modules of a 32-bit program to a 64-bit one. */
function baseOf(process: KernelHandle, library: string): number | undefined {
  const [bases, size, path] = [new BigUint64Array(MOST_MODULES), new Uint32Array(1), Buffer.alloc(2048)];
  if (!K32EnumProcessModules(process, bases, bases.byteLength, size)) return undefined;
  const base = bases.subarray(0, (size[0] ?? 0) / bases.BYTES_PER_ELEMENT).find((one) => {
    const length = K32GetMappedFileNameW(process, one, path, path.length / 2);
    return wideText(path, length).toLowerCase().endsWith(`\\${library}`);
  });
  return base === undefined ? undefined : Number(base);
}

/** Lends what can read a menu of a window's program. Null when nothing can. */
export function withMenuSource<T>(window: Handle, menu: number, use: (source: MenuSource) => T): T | null {
  if (menu === 0) return null;
  if (GetMenuItemCount(menu) >= 0) return use(systemMenus);
  if (!isWine()) return null;
  const pid = processOf(window);
  return withProcess(pid, PROCESS_VM_READ | PROCESS_QUERY_INFORMATION, (process) => {
    const is32Bit = new Int32Array(1);
    IsWow64Process(process, is32Bit);
    const read = (address: number, size: number): Buffer | null => {
      const bytes = Buffer.alloc(size);
      const isRead = Number.isSafeInteger(address) && ReadProcessMemory(process, address, bytes, size, null);
      return isRead ? bytes : null;
    };
    const pointerSize = is32Bit[0] ? 4 : 8;
    return use(wineMenus({ pid, pointerSize, read, baseOf: (library) => baseOf(process, library) }, window));
  });
}
