// What changing windows needs of user32.
import koffi from 'koffi';
import type { Handle } from '../../desktop/model';
import { structure } from './buffers';
import { user32 } from './user32';

export const WS_MAXIMIZE = 0x01000000;
export const WS_CAPTION = 0x00c00000;
export const WM_CLOSE = 0x10;

type Word = number | bigint;
type WithNumber = (window: Handle, value: number) => number;

export const MONITORINFOEXW = structure<{
  cbSize: number;
  rcMonitor: Int32Array;
  rcWork: Int32Array;
  dwFlags: number;
  szDevice: string;
}>({
  cbSize: 'uint32_t',
  rcMonitor: koffi.array('int32_t', 4),
  rcWork: koffi.array('int32_t', 4),
  dwFlags: 'uint32_t',
  szDevice: koffi.array('char16_t', 32, 'String'),
});

export const FLASHWINFO = structure<{
  cbSize: number;
  hwnd: Handle;
  dwFlags: number;
  uCount: number;
  dwTimeout: number;
}>({ cbSize: 'uint32_t', hwnd: 'intptr_t', dwFlags: 'uint32_t', uCount: 'uint32_t', dwTimeout: 'uint32_t' });

export const ShowWindow = user32.fn<WithNumber>('int __stdcall ShowWindow(intptr_t window, int command)');
export const EnableWindow = user32.fn<WithNumber>('int __stdcall EnableWindow(intptr_t window, int enable)');
export const IsWindowUnicode = user32.fn<(window: Handle) => number>(
  'int __stdcall IsWindowUnicode(intptr_t window)',
);
export const GetWindowLongPtrW = user32.fn<(window: Handle, index: number) => Word>(
  'uintptr_t __stdcall GetWindowLongPtrW(intptr_t window, int index)',
);
export const SetWindowLongPtrW = user32.fn<(window: Handle, index: number, value: Word) => Word>(
  'uintptr_t __stdcall SetWindowLongPtrW(intptr_t window, int index, uintptr_t value)',
);
export const GetWindowPlacement = user32.fn<(window: Handle, placement: Int32Array) => number>(
  'int __stdcall GetWindowPlacement(intptr_t window, void *placement)',
);
export const GetLayeredWindowAttributes = user32.fn<
  (window: Handle, colourKey: Uint32Array, alpha: Uint8Array, flags: Uint32Array) => number
>('int __stdcall GetLayeredWindowAttributes(intptr_t window, void *colourKey, void *alpha, void *flags)');
export const FlashWindowEx = user32.fn<(info: Buffer) => number>('int __stdcall FlashWindowEx(void *info)');
export const SendNotifyMessageW = user32.fn<
  (window: Handle, message: number, wParam: Word, lParam: Word) => number
>('int __stdcall SendNotifyMessageW(intptr_t window, uint32_t message, intptr_t wParam, intptr_t lParam)');

export const EnumPropsExW = user32.fn<(window: Handle, callback: bigint, data: number) => number>(
  'int __stdcall EnumPropsExW(intptr_t window, void *callback, intptr_t data)',
);
export const SetPropW = user32.fn<(window: Handle, name: string, value: bigint) => number>(
  'int __stdcall SetPropW(intptr_t window, str16 name, uintptr_t value)',
);
export const RemovePropW = user32.fn<(window: Handle, name: string) => Word>(
  'uintptr_t __stdcall RemovePropW(intptr_t window, str16 name)',
);

export const RemovePropByAtom = user32.fn<(window: Handle, atom: number) => Word>(
  'uintptr_t __stdcall RemovePropW(intptr_t window, uintptr_t atom)',
);

export const EnumDisplayMonitors = user32.fn<
  (context: 0, clip: null, callback: bigint, data: number) => number
>('int __stdcall EnumDisplayMonitors(intptr_t context, void *clip, void *callback, intptr_t data)');
export const MonitorFromWindow = user32.fn<(window: Handle, fallback: number) => Word>(
  'intptr_t __stdcall MonitorFromWindow(intptr_t window, uint32_t fallback)',
);
export const GetMonitorInfoW = user32.fn<(monitor: Word, info: Buffer) => number>(
  'int __stdcall GetMonitorInfoW(intptr_t monitor, void *info)',
);
export const InvalidateRect = user32.fn<(window: Handle, rect: null, erase: number) => number>(
  'int __stdcall InvalidateRect(intptr_t window, void *rect, int erase)',
);
