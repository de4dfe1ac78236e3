// Bundled by a test and run in each JavaScript engine that Casement runs in.
import { createHash } from 'node:crypto';
import { PIXEL_FORMATS } from '../../native-bridge/image/formats';
import { Image } from '../../native-bridge/image/image';

/** A hash of the result of each WebAssembly loop. */
export function convertAll() {
  const image = new Image(131, 67);
  image.data.forEach((_, at) => (image.data[at] = Math.imul(at + 1, 0x9e3779b1)));
  const hash = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
  const both = PIXEL_FORMATS.map((format) => image.toRaw(format, 4)).map((raw) => [
    raw.data,
    Image.fromRaw(raw).bytes,
  ]);
  return [...both.flat(), Image.fromPng(image.toPng()).swap('grab').bytes].map(hash);
}
