// What reading a window's class and scroll bars needs of user32.
import { user32 } from './user32';

export const GetClassLongPtrW = user32.fn('uintptr_t __stdcall GetClassLongPtrW(intptr_t window, int index)');
export const GetClassLongW = user32.fn('uint32_t __stdcall GetClassLongW(intptr_t window, int index)');
export const GetScrollInfo = user32.fn('int __stdcall GetScrollInfo(intptr_t window, int bar, void *info)');
export const GetWindowDpiAwarenessContext = user32.fn(
  'intptr_t __stdcall GetWindowDpiAwarenessContext(intptr_t window)',
);
export const AreDpiAwarenessContextsEqual = user32.fn(
  'int __stdcall AreDpiAwarenessContextsEqual(intptr_t a, intptr_t b)',
);
