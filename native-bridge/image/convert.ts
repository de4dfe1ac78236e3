import { checkLayout, formatInfo, type PixelFormat, type RawImage } from './formats';
import { ABSENT, converter, type Converter } from './kernels';

/** The channels in the order of a packed ARGB pixel's bytes. */
const PACKED = ['blue', 'green', 'red', 'alpha'] as const;

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

const copy: Converter = (input, output, pixelCount) => output.set(input.subarray(0, pixelCount * 4));

function converterFrom(format: PixelFormat): Converter {
  if (format === 'bgra') return copy;
  const { depth, premultiplied, masks, shifts } = formatInfo(format);
  const order = PACKED.map((channel) => (masks[channel] ? shifts[channel] / 8 : ABSENT));
  const kernel = depth === 1 ? 'unpackBits' : premultiplied ? 'unpremultiply' : 'reorder';
  return converter({ kernel, inputDepth: depth, outputDepth: 32, order });
}

function converterTo(format: PixelFormat): Converter {
  if (format === 'bgra') return copy;
  const { depth, premultiplied, shifts } = formatInfo(format);
  const order = Array.from({ length: depth >> 3 }, (_, byte) =>
    PACKED.findIndex((channel) => shifts[channel] === byte * 8),
  );
  const kernel = depth === 1 ? 'packBits' : premultiplied ? 'premultiply' : 'reorder';
  return converter({ kernel, inputDepth: 32, outputDepth: depth, order });
}

function convertRows(convert: Converter, source: RawImage, target: RawImage): void {
  checkLayout(source);
  checkLayout(target);
  const { width, height } = source;
  const output = bytesOf(target.data);
  // Converting an image's own bytes in place would overwrite those not yet read.
  const input = source.data.buffer === output.buffer ? bytesOf(source.data).slice() : bytesOf(source.data);
  const isUnpadded = ({ format, scanline }: RawImage): boolean =>
    scanline * 8 === width * formatInfo(format).depth;
  if (isUnpadded(source) && isUnpadded(target)) return convert(input, output, width * height);
  for (let y = 0; y < height; y++)
    convert(input.subarray(y * source.scanline), output.subarray(y * target.scanline), width);
}

function packed({ width, height }: RawImage, pixels: Uint32Array): RawImage {
  return { width, height, format: 'bgra', scanline: width * 4, data: bytesOf(pixels) };
}

export function readPixels(source: RawImage, pixels: Uint32Array): void {
  convertRows(converterFrom(source.format), source, packed(source, pixels));
}

export function writePixels(pixels: Uint32Array, target: RawImage): void {
  convertRows(converterTo(target.format), packed(target, pixels), target);
}
