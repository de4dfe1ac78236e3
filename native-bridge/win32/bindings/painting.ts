// Device contexts, and moving pixels between them.
import { windowsDll } from './c-types';
import { integers, structure } from './buffers';
import { gdi32 } from './gdi32';
import { user32 } from './user32';

const ntdll = windowsDll('ntdll.dll');
const shcore = windowsDll('shcore.dll');

export const SRCCOPY = 0x00cc0020;
export const CAPTUREBLT = 0x40000000;
export const DIB_RGB_COLORS = 0;
export const PW_RENDERFULLCONTENT = 0x2;

export const BITMAPINFOHEADER = structure({
  biSize: 'uint32_t',
  biWidth: 'int32_t',
  biHeight: 'int32_t',
  biPlanes: 'uint16_t',
  biBitCount: 'uint16_t',
  unused: integers(6),
});

export const GetDC = user32.fn('intptr_t __stdcall GetDC(intptr_t window)');
export const ReleaseDC = user32.fn('int __stdcall ReleaseDC(intptr_t window, intptr_t context)');
export const PrintWindow = user32.fn(
  'int __stdcall PrintWindow(intptr_t window, intptr_t context, uint32_t flags)',
);
export const GetDpiForWindow = user32.fn('uint32_t __stdcall GetDpiForWindow(intptr_t window)');
export const GetDpiForMonitor = shcore.fn(
  'int __stdcall GetDpiForMonitor(intptr_t monitor, int kind, void *x, void *y)',
);
export const CreateCompatibleDC = gdi32.fn('intptr_t __stdcall CreateCompatibleDC(intptr_t like)');
export const DeleteDC = gdi32.fn('int __stdcall DeleteDC(intptr_t context)');
export const CreateDIBSection = gdi32.fn(
  'intptr_t __stdcall CreateDIBSection(intptr_t context, void *header, uint32_t usage, void *bits, intptr_t section, uint32_t offset)',
);
export const SelectObject = gdi32.fn('intptr_t __stdcall SelectObject(intptr_t context, intptr_t object)');
export const BitBlt = gdi32.fn(
  'int __stdcall BitBlt(intptr_t target, int x, int y, int width, int height, intptr_t source, int sourceX, int sourceY, uint32_t operation)',
);
export const StretchDIBits = gdi32.fn(
  'int __stdcall StretchDIBits(intptr_t target, int x, int y, int width, int height, int sourceX, int sourceY, int sourceWidth, int sourceHeight, void *bits, void *header, uint32_t usage, uint32_t operation)',
);
export const GetPixel = gdi32.fn('uint32_t __stdcall GetPixel(intptr_t context, int x, int y)');
export const GdiFlush = gdi32.fn('int __stdcall GdiFlush()');
export const RtlMoveMemory = ntdll.fn(
  'void __stdcall RtlMoveMemory(void *target, uintptr_t source, size_t size)',
);
