import type { Rect } from '../../geometry';
import { bytesOf } from '../convert';
import type { Canvas } from '../draw';
import { converter } from '../kernels';

/** A picture with the lightness of each pixel, from 0 to 255. */
export interface Grey extends Canvas {
  light: Uint8Array;
  /** The pixels, in order, that make an edge with the next. The next may be the first of another row. */
  edges: Int32Array;
}

/** Two neighbours that differ in lightness by more than this make an edge. */
export const EDGE = 22;

export function lightOf(color: number): number {
  return (((color >> 16) & 255) * 77 + ((color >> 8) & 255) * 150 + (color & 255) * 29) >> 8;
}

/** Most of a window is flat, so four pixels are passed over at a time. */
function edgesOf(light: Uint8Array): Int32Array {
  const words = new Int32Array(light.buffer);
  let [edges, count] = [new Int32Array(light.length >> 3), 0];
  for (let word = 0; word * 4 < light.length; word++) {
    const four = words[word]!;
    const start = word * 4;
    if (four === words[word + 1] && four >>> 8 === (four & 0xffffff)) continue;
    if (count + 4 > edges.length) {
      const larger = new Int32Array(2 * edges.length + 4);
      larger.set(edges);
      edges = larger;
    }
    for (let at = start; at < start + 4 && at + 1 < light.length; at++) {
      const step = light[at + 1]! - light[at]!;
      if (step > EDGE || step < -EDGE) edges[count++] = at;
    }
  }
  return edges.subarray(0, count);
}

export function greyOf({ width, height, data }: Canvas): Grey {
  const light = new Uint8Array(new ArrayBuffer((data.length + 8) & ~3), 0, data.length);
  converter({ kernel: 'lightness', inputDepth: 32, outputDepth: 8, order: [] })(
    bytesOf(data),
    light,
    data.length,
  );
  return { width, height, data, light, edges: edgesOf(light) };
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
