import { bytesOf } from './convert';
import { converter } from './kernels';

export function isChannelOrder(order: string): boolean {
  return [...order.toLowerCase()].sort().join('') === 'abgr';
}

/** Puts the channel that `order` names first in the highest byte, and so on down. */
export function swapChannels(pixels: Uint32Array, order: string): void {
  const sources = [...order.toLowerCase()].reverse().map((letter) => 'bgra'.indexOf(letter));
  const reorder = converter({ kernel: 'reorder', inputDepth: 32, outputDepth: 32, order: sources });
  reorder(bytesOf(pixels), bytesOf(pixels), pixels.length);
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
