import type { Rect } from '../../geometry';
import type { Canvas } from '../draw';

/** A picture with the lightness of each pixel, from 0 to 255. */
export interface Grey extends Canvas {
  light: Uint8Array;
}

/** Two neighbours that differ in lightness by more than this make an edge. */
export const EDGE = 22;

export function lightOf(color: number): number {
  return (((color >> 16) & 255) * 77 + ((color >> 8) & 255) * 150 + (color & 255) * 29) >> 8;
}

export function greyOf({ width, height, data }: Canvas): Grey {
  const light = new Uint8Array(data.length);
  const colors = new Int32Array(data.buffer, data.byteOffset, data.length);
  for (let at = 0; at < colors.length; at++) light[at] = lightOf(colors[at]!);
  return { width, height, data, light };
}

/** The largest difference in any channel. */
export function colorDistance(a: number, b: number): number {
  const apart = (shift: number): number => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255));
  return Math.max(apart(0), apart(8), apart(16));
}

export interface Palette {
  paper: number;
  /** The colour furthest from the paper in lightness. */
  ink: number;
  /** The ink's lightness less the paper's. */
  contrast: number;
}

/** The paper is the middle colour of the box's left and right sides, which lie just outside its marks. */
export function paletteOf({ width, data, light }: Grey, box: Rect): Palette {
  const sides: number[] = [];
  for (let y = box.y; y < box.y + box.height; y++)
    sides.push(y * width + box.x, y * width + box.x + box.width - 1);
  const paper = sides.sort((a, b) => light[a]! - light[b]!)[box.height]!;
  let [ink, furthest] = [paper, 0];
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let at = y * width + box.x, end = at + box.width; at < end; at++) {
      const apart = Math.abs(light[at]! - light[paper]!);
      if (apart <= furthest) continue;
      ink = at;
      furthest = apart;
    }
  }
  return { paper: data[paper]!, ink: data[ink]!, contrast: light[ink]! - light[paper]! };
}
