// What watching the user's input needs of Windows.
import { gdi32 } from './gdi32';
import { user32 } from './user32';

export const ToUnicodeEx = user32.fn(
  'int __stdcall ToUnicodeEx(uint32_t virtualKey, uint32_t scanCode, void *keys, void *text, int capacity, uint32_t flags, intptr_t layout)',
);
export const GetLastInputInfo = user32.fn('int __stdcall GetLastInputInfo(void *info)');
export const SetTimer = user32.fn(
  'uintptr_t __stdcall SetTimer(intptr_t window, uintptr_t id, uint32_t interval, void *callback)',
);
export const KillTimer = user32.fn('int __stdcall KillTimer(intptr_t window, uintptr_t id)');
export const SystemParametersInfoW = user32.fn(
  'int __stdcall SystemParametersInfoW(uint32_t action, uint32_t size, void *data, uint32_t flags)',
);

export const CreateFontIndirectW = gdi32.fn('intptr_t __stdcall CreateFontIndirectW(void *font)');
export const GetTextExtentPoint32W = gdi32.fn(
  'int __stdcall GetTextExtentPoint32W(intptr_t context, str16 text, int length, void *size)',
);
