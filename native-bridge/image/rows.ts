// One row at a time between packed ARGB and each format. A DataView reads unaligned words in either byte
// order with one instruction, so no loop here touches single bytes more than it must.
import type { PixelFormat } from './formats';

/** Moves the pixels from `start` up to `end` to or from the row that begins at byte `at`. */
type RowCopy = (bytes: DataView, at: number, pixels: Int32Array, start: number, end: number) => void;

const OPAQUE = 0xff000000 | 0;

function premultiply(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255) return pixel;
  // Red and blue share a multiplication; (n + (n >> 8)) >> 8 divides by 255.
  const redBlue = (Math.imul(pixel & 0xff00ff, alpha) + 0x800080) | 0;
  const green = ((pixel >> 8) & 0xff) * alpha + 0x80;
  return (
    (pixel & OPAQUE) |
    (((redBlue + ((redBlue >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) |
    ((green + (green >> 8)) & 0xff00)
  );
}

/** The straight value of a premultiplied channel, at `alpha * 256 + channel`. */
const STRAIGHT = new Uint8ClampedArray(65_536);
for (let i = 256; i < STRAIGHT.length; i++) STRAIGHT[i] = ((i & 0xff) * 255) / (i >> 8);

function unpremultiply(pixel: number): number {
  const row = (pixel >>> 24) << 8;
  if (row === 0xff00) return pixel;
  return (
    (pixel & OPAQUE) |
    (STRAIGHT[row | ((pixel >> 16) & 0xff)]! << 16) |
    (STRAIGHT[row | ((pixel >> 8) & 0xff)]! << 8) |
    STRAIGHT[row | (pixel & 0xff)]!
  );
}

/** 1 when the pixel's Rec. 601 brightness is at least half. */
function lightBit(pixel: number): number {
  return (((pixel >> 16) & 0xff) * 77 + ((pixel >> 8) & 0xff) * 150 + (pixel & 0xff) * 29) >> 15;
}

// The three-byte formats move a word for each pixel but the last, where a word would pass the end of the row.
export const READ_ROW: Record<Exclude<PixelFormat, 'bgra'>, RowCopy> = {
  rgb(bytes, at, pixels, start, end) {
    for (let i = start; i < end - 1; i++, at += 3) pixels[i] = OPAQUE | (bytes.getInt32(at) >> 8);
    pixels[end - 1] = OPAQUE | (bytes.getUint16(at) << 8) | bytes.getUint8(at + 2);
  },
  bgr(bytes, at, pixels, start, end) {
    for (let i = start; i < end - 1; i++, at += 3) pixels[i] = OPAQUE | bytes.getInt32(at, true);
    pixels[end - 1] = OPAQUE | bytes.getUint16(at, true) | (bytes.getUint8(at + 2) << 16);
  },
  argb(bytes, at, pixels, start, end) {
    for (let i = start; i < end; i++, at += 4) pixels[i] = bytes.getInt32(at);
  },
  'argb-premultiplied'(bytes, at, pixels, start, end) {
    for (let i = start; i < end; i++, at += 4) pixels[i] = unpremultiply(bytes.getInt32(at));
  },
  'bgra-premultiplied'(bytes, at, pixels, start, end) {
    for (let i = start; i < end; i++, at += 4) pixels[i] = unpremultiply(bytes.getInt32(at, true));
  },
  bitmap(bytes, at, pixels, start, end) {
    for (let i = start; i < end; at++) {
      let bits = bytes.getUint8(at) << 24;
      for (const stop = Math.min(i + 8, end); i < stop; i++, bits <<= 1) pixels[i] = OPAQUE | (bits >> 31);
    }
  },
};

export const WRITE_ROW: Record<Exclude<PixelFormat, 'bgra'>, RowCopy> = {
  rgb(bytes, at, pixels, start, end) {
    for (let i = start; i < end - 1; i++, at += 3) bytes.setInt32(at, pixels[i]! << 8);
    bytes.setUint16(at, pixels[end - 1]! >> 8);
    bytes.setUint8(at + 2, pixels[end - 1]!);
  },
  bgr(bytes, at, pixels, start, end) {
    for (let i = start; i < end - 1; i++, at += 3) bytes.setInt32(at, pixels[i]!, true);
    bytes.setUint16(at, pixels[end - 1]!, true);
    bytes.setUint8(at + 2, pixels[end - 1]! >> 16);
  },
  argb(bytes, at, pixels, start, end) {
    for (let i = start; i < end; i++, at += 4) bytes.setInt32(at, pixels[i]!);
  },
  'argb-premultiplied'(bytes, at, pixels, start, end) {
    for (let i = start; i < end; i++, at += 4) bytes.setInt32(at, premultiply(pixels[i]!));
  },
  'bgra-premultiplied'(bytes, at, pixels, start, end) {
    for (let i = start; i < end; i++, at += 4) bytes.setInt32(at, premultiply(pixels[i]!), true);
  },
  bitmap(bytes, at, pixels, start, end) {
    for (let i = start; i < end; at++) {
      const count = Math.min(8, end - i);
      let bits = 0;
      for (const stop = i + count; i < stop; i++) bits = (bits << 1) | lightBit(pixels[i]!);
      bytes.setUint8(at, bits << (8 - count));
    }
  },
};
