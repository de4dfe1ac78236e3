// What changing windows needs of user32.
import { characters, integers, structure } from './buffers';
import { user32 } from './user32';

export const WS_MAXIMIZE = 0x01000000;
export const WS_CAPTION = 0x00c00000;
export const WM_CLOSE = 0x10;
export const MONITOR_DEFAULTTONEAREST = 2;

export const MONITORINFOEXW = structure({
  cbSize: 'uint32_t',
  rcMonitor: integers(4),
  rcWork: integers(4),
  dwFlags: 'uint32_t',
  szDevice: characters(32),
});

export const FLASHWINFO = structure({
  cbSize: 'uint32_t',
  hwnd: 'intptr_t',
  dwFlags: 'uint32_t',
  uCount: 'uint32_t',
  dwTimeout: 'uint32_t',
});

export const ShowWindow = user32.fn('int __stdcall ShowWindow(intptr_t window, int command)');
export const EnableWindow = user32.fn('int __stdcall EnableWindow(intptr_t window, int enable)');
export const IsWindowUnicode = user32.fn('int __stdcall IsWindowUnicode(intptr_t window)');
export const GetWindowLongPtrW = user32.fn(
  'uintptr_t __stdcall GetWindowLongPtrW(intptr_t window, int index)',
);
export const SetWindowLongPtrW = user32.fn(
  'uintptr_t __stdcall SetWindowLongPtrW(intptr_t window, int index, uintptr_t value)',
);
export const GetWindowPlacement = user32.fn(
  'int __stdcall GetWindowPlacement(intptr_t window, void *placement)',
);
export const GetLayeredWindowAttributes = user32.fn(
  'int __stdcall GetLayeredWindowAttributes(intptr_t window, void *colourKey, void *alpha, void *flags)',
);
export const FlashWindowEx = user32.fn('int __stdcall FlashWindowEx(void *info)');
export const SendNotifyMessageW = user32.fn(
  'int __stdcall SendNotifyMessageW(intptr_t window, uint32_t message, intptr_t wParam, intptr_t lParam)',
);

export const EnumPropsExW = user32.fn(
  'int __stdcall EnumPropsExW(intptr_t window, void *callback, intptr_t data)',
);
export const SetPropW = user32.fn('int __stdcall SetPropW(intptr_t window, str16 name, uintptr_t value)');
export const RemovePropW = user32.fn('uintptr_t __stdcall RemovePropW(intptr_t window, str16 name)');

export const RemovePropByAtom = user32.fn('uintptr_t __stdcall RemovePropW(intptr_t window, uintptr_t atom)');

export const EnumDisplayMonitors = user32.fn(
  'int __stdcall EnumDisplayMonitors(intptr_t context, void *clip, void *callback, intptr_t data)',
);
export const MonitorFromWindow = user32.fn(
  'intptr_t __stdcall MonitorFromWindow(intptr_t window, uint32_t fallback)',
);
export const GetMonitorInfoW = user32.fn('int __stdcall GetMonitorInfoW(intptr_t monitor, void *info)');
export const InvalidateRect = user32.fn(
  'int __stdcall InvalidateRect(intptr_t window, void *rect, int erase)',
);
