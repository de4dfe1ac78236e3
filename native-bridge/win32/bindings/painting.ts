// Device contexts, and moving pixels between them.
import koffi from 'koffi';
import type { Handle } from '../../desktop/model';
import { dll } from '../../ffi/dll';
import { structure } from './buffers';
import { gdi32, type GdiObject } from './gdi32';
import { user32 } from './user32';

const ntdll = dll('ntdll.dll');
const shcore = dll('shcore.dll');

export const SRCCOPY = 0x00cc0020;
export const CAPTUREBLT = 0x40000000;
export const DIB_RGB_COLORS = 0;
export const PW_RENDERFULLCONTENT = 0x2;

export const BITMAPINFOHEADER = structure<{
  biSize: number;
  biWidth: number;
  biHeight: number;
  biPlanes: number;
  biBitCount: number;
  unused: number[];
}>({
  biSize: 'uint32_t',
  biWidth: 'int32_t',
  biHeight: 'int32_t',
  biPlanes: 'uint16_t',
  biBitCount: 'uint16_t',
  unused: koffi.array('uint32_t', 6),
});

type Box = [x: number, y: number, width: number, height: number];

export const GetDC = user32.fn<(window: Handle) => GdiObject>('intptr_t __stdcall GetDC(intptr_t window)');
export const ReleaseDC = user32.fn<(window: Handle, context: GdiObject) => number>(
  'int __stdcall ReleaseDC(intptr_t window, intptr_t context)',
);
export const PrintWindow = user32.fn<(window: Handle, context: GdiObject, flags: number) => number>(
  'int __stdcall PrintWindow(intptr_t window, intptr_t context, uint32_t flags)',
);
export const GetDpiForWindow = user32.fn<(window: Handle) => number>(
  'uint32_t __stdcall GetDpiForWindow(intptr_t window)',
);
export const GetDpiForMonitor = shcore.fn<
  (monitor: number | bigint, kind: number, x: Uint32Array, y: Uint32Array) => number
>('int __stdcall GetDpiForMonitor(intptr_t monitor, int kind, void *x, void *y)');
export const CreateCompatibleDC = gdi32.fn<(like: GdiObject) => GdiObject>(
  'intptr_t __stdcall CreateCompatibleDC(intptr_t like)',
);
export const DeleteDC = gdi32.fn<(context: GdiObject) => number>('int __stdcall DeleteDC(intptr_t context)');
export const CreateDIBSection = gdi32.fn<
  (
    context: GdiObject,
    header: Buffer,
    usage: number,
    bits: BigUint64Array,
    section: 0,
    offset: 0,
  ) => GdiObject
>(
  'intptr_t __stdcall CreateDIBSection(intptr_t context, void *header, uint32_t usage, void *bits, intptr_t section, uint32_t offset)',
);
export const SelectObject = gdi32.fn<(context: GdiObject, object: GdiObject) => GdiObject>(
  'intptr_t __stdcall SelectObject(intptr_t context, intptr_t object)',
);
export const BitBlt = gdi32.fn<
  (
    ...args: [target: GdiObject, ...to: Box, source: GdiObject, x: number, y: number, operation: number]
  ) => number
>(
  'int __stdcall BitBlt(intptr_t target, int x, int y, int width, int height, intptr_t source, int sourceX, int sourceY, uint32_t operation)',
);
export const StretchDIBits = gdi32.fn<
  (
    ...args: [
      target: GdiObject,
      ...to: Box,
      ...from: Box,
      bits: Uint8Array,
      header: Buffer,
      usage: number,
      operation: number,
    ]
  ) => number
>(
  'int __stdcall StretchDIBits(intptr_t target, int x, int y, int width, int height, int sourceX, int sourceY, int sourceWidth, int sourceHeight, void *bits, void *header, uint32_t usage, uint32_t operation)',
);
export const GetPixel = gdi32.fn<(context: GdiObject, x: number, y: number) => number>(
  'uint32_t __stdcall GetPixel(intptr_t context, int x, int y)',
);
export const GdiFlush = gdi32.fn<() => number>('int __stdcall GdiFlush()');
export const RtlMoveMemory = ntdll.fn<(target: Uint8Array, source: bigint, size: number) => void>(
  'void __stdcall RtlMoveMemory(void *target, uintptr_t source, size_t size)',
);
