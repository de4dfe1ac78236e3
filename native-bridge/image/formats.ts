/** Named by the order of the bytes in memory. A `bitmap` has one bit a pixel, leftmost highest, 1 for white. */
export type PixelFormat =
  'rgb' | 'bgr' | 'argb' | 'bgra' | 'argb-premultiplied' | 'bgra-premultiplied' | 'bitmap';

export interface Channels {
  red: number;
  green: number;
  blue: number;
  alpha: number;
}

/** Shifts and masks apply to a pixel's bytes read as a little-endian number. An absent channel has mask 0. */
export interface FormatInfo {
  depth: 1 | 24 | 32;
  premultiplied: boolean;
  shifts: Readonly<Channels>;
  masks: Readonly<Channels>;
}

/** Pixels in any format. `scanline` is the distance between rows in bytes, padding included. */
export interface RawImage {
  width: number;
  height: number;
  format: PixelFormat;
  scanline: number;
  data: Uint8Array;
}

function fromByteOrder(order: string, premultiplied = false): FormatInfo {
  const shift = (letter: string): number => Math.max(0, order.indexOf(letter)) * 8;
  const mask = (letter: string): number => (order.includes(letter) ? (0xff << shift(letter)) >>> 0 : 0);
  const each = (of: (letter: string) => number): Readonly<Channels> =>
    Object.freeze({ red: of('r'), green: of('g'), blue: of('b'), alpha: of('a') });
  return { depth: order.length === 3 ? 24 : 32, premultiplied, shifts: each(shift), masks: each(mask) };
}

const FORMATS: Record<PixelFormat, FormatInfo> = {
  rgb: fromByteOrder('rgb'),
  bgr: fromByteOrder('bgr'),
  argb: fromByteOrder('argb'),
  bgra: fromByteOrder('bgra'),
  'argb-premultiplied': fromByteOrder('argb', true),
  'bgra-premultiplied': fromByteOrder('bgra', true),
  bitmap: {
    depth: 1,
    premultiplied: false,
    shifts: Object.freeze({ red: 0, green: 0, blue: 0, alpha: 0 }),
    masks: Object.freeze({ red: 1, green: 1, blue: 1, alpha: 0 }),
  },
};

export const PIXEL_FORMATS = Object.keys(FORMATS) as readonly PixelFormat[];

export function formatInfo(format: PixelFormat): FormatInfo {
  if (!PIXEL_FORMATS.includes(format)) {
    throw new TypeError(`"${format}" is not a pixel format. Use one of: ${PIXEL_FORMATS.join(', ')}.`);
  }
  return { ...FORMATS[format] };
}

/** The bytes in a row, padded to a multiple of `alignment`. Windows bitmaps and X11 images align to 4. */
export function scanlineOf(width: number, format: PixelFormat, alignment = 1): number {
  if (!Number.isInteger(alignment) || alignment < 1 || alignment > 4096) {
    throw new RangeError(`Rows align to a whole number of bytes from 1 to 4096, not ${alignment}.`);
  }
  return Math.ceil((width * formatInfo(format).depth) / 8 / alignment) * alignment;
}

export function checkLayout({ width, height, format, scanline, data }: RawImage): void {
  const row = scanlineOf(width, format);
  if (!Number.isInteger(scanline) || scanline < row) {
    throw new RangeError(
      `A row of ${width} ${format} pixels takes ${row} bytes, but the scanline is ${scanline}.`,
    );
  }
  // The last row needs no padding, so a part of a larger picture can be passed as it lies.
  const needed = scanline * (height - 1) + row;
  if (data.byteLength < needed) {
    throw new RangeError(
      `${width} by ${height} ${format} pixels take ${needed} bytes, but there are only ${data.byteLength}.`,
    );
  }
}
