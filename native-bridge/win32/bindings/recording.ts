// What watching the user's input needs of Windows.
import type { Handle } from '../../desktop/model';
import { gdi32 } from './gdi32';
import { user32 } from './user32';

type Word = number | bigint;

export const ToUnicodeEx = user32.fn<
  (
    virtualKey: number,
    scanCode: number,
    keys: Uint8Array,
    text: Buffer,
    capacity: number,
    flags: number,
    layout: Word,
  ) => number
>(
  'int __stdcall ToUnicodeEx(uint32_t virtualKey, uint32_t scanCode, void *keys, void *text, int capacity, uint32_t flags, intptr_t layout)',
);
export const GetLastInputInfo = user32.fn<(info: Uint32Array) => number>(
  'int __stdcall GetLastInputInfo(void *info)',
);
export const SetTimer = user32.fn<(window: Handle, id: number, interval: number, callback: bigint) => Word>(
  'uintptr_t __stdcall SetTimer(intptr_t window, uintptr_t id, uint32_t interval, void *callback)',
);
export const KillTimer = user32.fn<(window: Handle, id: Word) => number>(
  'int __stdcall KillTimer(intptr_t window, uintptr_t id)',
);
export const SystemParametersInfoW = user32.fn<
  (action: number, size: number, data: Buffer, flags: number) => number
>('int __stdcall SystemParametersInfoW(uint32_t action, uint32_t size, void *data, uint32_t flags)');

export const CreateFontIndirectW = gdi32.fn<(font: Buffer) => Word>(
  'intptr_t __stdcall CreateFontIndirectW(void *font)',
);
export const GetTextExtentPoint32W = gdi32.fn<
  (context: Word, text: string, length: number, size: Int32Array) => number
>('int __stdcall GetTextExtentPoint32W(intptr_t context, str16 text, int length, void *size)');
