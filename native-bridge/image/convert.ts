import { checkLayout, type RawImage } from './formats';
import { READ_ROW, WRITE_ROW } from './rows';

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Signed words stay in integer registers, where unsigned ones above 2^31 would become floating point. */
export function signedWords(pixels: Uint32Array): Int32Array {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function readPixels(source: RawImage, pixels: Uint32Array): void {
  checkLayout(source);
  const { width, height, format, scanline } = source;
  // Converting an image's own bytes in place would overwrite those not yet read.
  const data = source.data.buffer === pixels.buffer ? bytesOf(source.data).slice() : bytesOf(source.data);
  if (format === 'bgra') return copyRows(data, scanline, bytesOf(pixels), width * 4, source);
  const [read, view, words] = [READ_ROW[format], viewOf(data), signedWords(pixels)];
  for (let y = 0; y < height; y++) read(view, y * scanline, words, y * width, (y + 1) * width);
}

export function writePixels(pixels: Uint32Array, target: RawImage): void {
  checkLayout(target);
  const { width, height, format, scanline, data } = target;
  const source = data.buffer === pixels.buffer ? pixels.slice() : pixels;
  if (format === 'bgra') return copyRows(bytesOf(source), width * 4, bytesOf(data), scanline, target);
  const [write, view, words] = [WRITE_ROW[format], viewOf(data), signedWords(source)];
  for (let y = 0; y < height; y++) write(view, y * scanline, words, y * width, (y + 1) * width);
}

function copyRows(from: Uint8Array, fromStep: number, to: Uint8Array, toStep: number, size: RawImage): void {
  const row = size.width * 4;
  if (fromStep === row && toStep === row) return to.set(from.subarray(0, row * size.height));
  for (let y = 0; y < size.height; y++) to.set(from.subarray(y * fromStep, y * fromStep + row), y * toStep);
}
