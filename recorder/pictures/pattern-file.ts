// What makes a file fit to be looked for.
import { createHash } from 'node:crypto';
import { patternOf, type Pattern } from '../../native-bridge/image/find/pattern';
import { Image } from '../../native-bridge/image/image';

export const MOST_PICTURE_BYTES = 2 * 1024 * 1024;
const LONGEST_SIDE = 1000;
const SIZE_AT = 16;

/** Its message is the end of a sentence. */
export class PictureError extends Error {}

/** Transparent pixels count as background, and the finder lets that be of any colour. */
function onWhite(color: number): number {
  const alpha = (color >>> 24) / 255;
  const channel = (shift: number): number =>
    Math.round(((color >> shift) & 255) * alpha + 255 * (1 - alpha)) << shift;
  return 0xff000000 | channel(16) | channel(8) | channel(0);
}

function decode(png: Buffer): Image {
  try {
    return Image.fromPng(png);
  } catch (error) {
    const { cause } = error as Error;
    throw new PictureError(cause instanceof Error ? cause.message : 'its header is damaged');
  }
}

export function patternOfFile(png: Buffer): Pattern {
  if (png.length > MOST_PICTURE_BYTES) throw new PictureError('it is larger than 2 MB');
  // Before it is unpacked, as a small file can hold a vast picture.
  if (png.length >= SIZE_AT + 8 && png.toString('latin1', SIZE_AT - 4, SIZE_AT) === 'IHDR') {
    const [width, height] = [png.readUInt32BE(SIZE_AT), png.readUInt32BE(SIZE_AT + 4)];
    if (Math.max(width, height) > LONGEST_SIDE)
      throw new PictureError(`it is ${width} by ${height} pixels, and a side may be ${LONGEST_SIDE} at most`);
  }
  const image = decode(png);
  image.data.set(image.data.map(onWhite));
  const pattern = patternOf(image);
  if (!pattern) throw new PictureError('it shows nothing but background and lines');
  return pattern;
}

/** Named after its contents, so that one file serves every step that has the same picture. */
export function pictureName(scriptName: string, png: Uint8Array): string {
  return `${scriptName}.pictures/${createHash('sha256').update(png).digest('hex').slice(0, 8)}.png`;
}

/** The name of a script that has no file yet. */
export const UNTITLED = 'Untitled';
