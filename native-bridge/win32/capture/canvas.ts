import { Image } from '../../image/image';
import { makeOpaque } from '../../image/opaque';
import { AutomationError } from '../../desktop/automation';
import type { Word } from '../bindings/c-types';
import { DeleteObject } from '../bindings/gdi32';
import {
  BITMAPINFOHEADER,
  CreateCompatibleDC,
  CreateDIBSection,
  DeleteDC,
  DIB_RGB_COLORS,
  GdiFlush,
  RtlMoveMemory,
  SelectObject,
} from '../bindings/painting';

interface Size {
  width: number;
  height: number;
}

/** Describes an `Image`'s bytes to GDI. A negative height puts the top row first. */
export function headerFor({ width, height }: Size): Buffer {
  const biSize = BITMAPINFOHEADER.size;
  return BITMAPINFOHEADER.encode({ biSize, biWidth: width, biHeight: -height, biPlanes: 1, biBitCount: 32 });
}

/** Lends a black device context, and gives what was painted on it. Null when `paint` says it failed. */
export function paintedImage(size: Size, paint: (context: Word) => boolean): Image | null {
  const bits = new BigUint64Array(1);
  const bitmap = CreateDIBSection(0, headerFor(size), DIB_RGB_COLORS, bits, 0, 0);
  if (!bitmap) throw new AutomationError(`Windows has no room for ${size.width} by ${size.height} pixels.`);
  const context = CreateCompatibleDC(0);
  try {
    SelectObject(context, bitmap);
    if (!paint(context)) return null;
    GdiFlush();
    const image = new Image().create(size.width, size.height);
    RtlMoveMemory(image.bytes, bits[0]!, image.bytes.length);
    return makeOpaque(image);
  } finally {
    DeleteDC(context);
    DeleteObject(bitmap);
  }
}
