import { dll } from '../../ffi/dll';

export const gdi32 = dll('gdi32.dll');

export const RGN_DIFF = 4;

export type GdiObject = number | bigint;

export const CreateSolidBrush = gdi32.fn<(colour: number) => GdiObject>(
  'intptr_t __stdcall CreateSolidBrush(uint32_t colour)',
);
export const CreateRectRgn = gdi32.fn<
  (left: number, top: number, right: number, bottom: number) => GdiObject
>('intptr_t __stdcall CreateRectRgn(int left, int top, int right, int bottom)');
export const CombineRgn = gdi32.fn<
  (result: GdiObject, first: GdiObject, second: GdiObject, mode: number) => number
>('int __stdcall CombineRgn(intptr_t result, intptr_t first, intptr_t second, int mode)');
export const DeleteObject = gdi32.fn<(object: GdiObject) => number>(
  'int __stdcall DeleteObject(intptr_t object)',
);
