// What open menus need of Windows.
import { kernel32 } from './kernel32';
import { user32 } from './user32';

export const MF_CHECKED = 0x8;
export const MF_HILITE = 0x80;
export const MF_SEPARATOR = 0x800;
/** MF_GRAYED or MF_DISABLED. */
export const UNAVAILABLE = 0x3;

export const GetMenuItemRect = user32.fn(
  'int __stdcall GetMenuItemRect(intptr_t window, intptr_t menu, uint32_t position, void *rect)',
);
export const K32EnumProcessModules = kernel32.fn(
  'int __stdcall K32EnumProcessModules(intptr_t process, void *modules, uint32_t capacity, void *size)',
);
