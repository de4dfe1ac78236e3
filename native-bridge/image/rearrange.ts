import { signedWords } from './convert';

export function isChannelOrder(order: string): boolean {
  return [...order.toLowerCase()].sort().join('') === 'abgr';
}

/** Puts the channel that `order` names first in the highest byte, and so on down. */
export function swapChannels(pixels: Uint32Array, order: string): void {
  // Each channel reaches its place by a rotation of 0 to 3 bytes; a mask for each rotation picks those that do.
  const masks = [0, 0, 0, 0];
  [...order.toLowerCase()].forEach((letter, place) => {
    masks[('argb'.indexOf(letter) - place) & 3]! |= 0xff000000 >>> (place * 8);
  });
  const [stay = 0, by8 = 0, by16 = 0, by24 = 0] = masks;
  if (stay === -1) return;
  const words = signedWords(pixels);
  // Short runs let the compiler optimise the loop as a whole function during the first call.
  for (let start = 0; start < words.length; start += 4096) {
    const end = Math.min(start + 4096, words.length);
    if ((by8 | by24) === 0) rotateHalves(words, start, end, by16);
    else rotateBytes(words, start, end, stay, by8, by16, by24);
  }
}

/** The usual case, red for blue, needs one rotation. */
function rotateHalves(words: Int32Array, start: number, end: number, mask: number): void {
  for (let i = start; i < end; i++) {
    const pixel = words[i]!;
    words[i] = pixel ^ ((pixel ^ ((pixel << 16) | (pixel >>> 16))) & mask);
  }
}

function rotateBytes(
  words: Int32Array,
  start: number,
  end: number,
  stay: number,
  by8: number,
  by16: number,
  by24: number,
): void {
  for (let i = start; i < end; i++) {
    const pixel = words[i]!;
    words[i] =
      (pixel & stay) |
      (((pixel << 8) | (pixel >>> 24)) & by8) |
      (((pixel << 16) | (pixel >>> 16)) & by16) |
      (((pixel << 24) | (pixel >>> 8)) & by24);
  }
}

export function flipPixels(pixels: Uint32Array, width: number, horizontal: boolean, vertical: boolean): void {
  if (horizontal && vertical) {
    pixels.reverse();
  } else if (horizontal) {
    for (let row = 0; row < pixels.length; row += width) pixels.subarray(row, row + width).reverse();
  } else if (vertical) {
    const spare = new Uint32Array(width);
    for (let top = 0, bottom = pixels.length - width; top < bottom; top += width, bottom -= width) {
      spare.set(pixels.subarray(top, top + width));
      pixels.copyWithin(top, bottom, bottom + width);
      pixels.set(spare, bottom);
    }
  }
}
