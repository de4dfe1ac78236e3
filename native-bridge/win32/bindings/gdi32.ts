import { windowsDll } from './c-types';

export const gdi32 = windowsDll('gdi32.dll');

export const RGN_DIFF = 4;

export const CreateSolidBrush = gdi32.fn('intptr_t __stdcall CreateSolidBrush(uint32_t colour)');
export const CreateRectRgn = gdi32.fn(
  'intptr_t __stdcall CreateRectRgn(int left, int top, int right, int bottom)',
);
export const CombineRgn = gdi32.fn(
  'int __stdcall CombineRgn(intptr_t result, intptr_t first, intptr_t second, int mode)',
);
export const DeleteObject = gdi32.fn('int __stdcall DeleteObject(intptr_t object)');
