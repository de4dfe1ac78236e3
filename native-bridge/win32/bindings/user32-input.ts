// What playback needs of user32: input, activation and menus.
import { user32 } from './user32';

export const WM_SETTEXT = 0xc;
export const WM_NEXTDLGCTL = 0x28;
export const WM_CHAR = 0x102;
export const WM_COMMAND = 0x111;
export const WM_INITMENU = 0x116;
export const WM_INITMENUPOPUP = 0x117;

export const SM_SWAPBUTTON = 23;
export const SW_HIDE = 0;
export const SW_SHOW = 5;
export const SW_MINIMIZE = 6;
export const SW_SHOWNA = 8;
export const SW_RESTORE = 9;
export const MF_BYPOSITION = 0x400;

export const SendInput = user32.fn('uint32_t __stdcall SendInput(uint32_t count, void *inputs, int size)');
export const PostMessageW = user32.fn(
  'int __stdcall PostMessageW(intptr_t window, uint32_t message, intptr_t wParam, intptr_t lParam)',
);
export const MapVirtualKeyExW = user32.fn(
  'uint32_t __stdcall MapVirtualKeyExW(uint32_t code, uint32_t kind, intptr_t layout)',
);
export const GetKeyState = user32.fn('int16_t __stdcall GetKeyState(int virtualKey)');
export const SetKeyboardState = user32.fn('int __stdcall SetKeyboardState(void *keys)');
export const AttachThreadInput = user32.fn(
  'int __stdcall AttachThreadInput(uint32_t from, uint32_t to, int attach)',
);
export const SetCursorPos = user32.fn('int __stdcall SetCursorPos(int x, int y)');
export const GetDoubleClickTime = user32.fn('uint32_t __stdcall GetDoubleClickTime()');

export const SetForegroundWindow = user32.fn('int __stdcall SetForegroundWindow(intptr_t window)');
export const SetFocus = user32.fn('uint32_t __stdcall SetFocus(intptr_t window)');
export const IsIconic = user32.fn('int __stdcall IsIconic(intptr_t window)');
export const SwitchToThisWindow = user32.fn('void __stdcall SwitchToThisWindow(intptr_t window, int altTab)');
export const ShowWindowAsync = user32.fn('int __stdcall ShowWindowAsync(intptr_t window, int command)');

// Menu handles, like window handles, are 32 bits wide.
export const GetMenu = user32.fn('uint32_t __stdcall GetMenu(intptr_t window)');
export const GetMenuItemCount = user32.fn('int __stdcall GetMenuItemCount(intptr_t menu)');
export const GetSubMenu = user32.fn('uint32_t __stdcall GetSubMenu(intptr_t menu, int position)');
export const GetMenuItemID = user32.fn('uint32_t __stdcall GetMenuItemID(intptr_t menu, int position)');
export const GetMenuState = user32.fn(
  'uint32_t __stdcall GetMenuState(intptr_t menu, uint32_t item, uint32_t flags)',
);
export const GetMenuStringW = user32.fn(
  'int __stdcall GetMenuStringW(intptr_t menu, uint32_t item, void *buffer, int capacity, uint32_t flags)',
);
export const LoadMenuW = user32.fn('uint32_t __stdcall LoadMenuW(intptr_t module, intptr_t name)');
export const DestroyMenu = user32.fn('int __stdcall DestroyMenu(intptr_t menu)');
