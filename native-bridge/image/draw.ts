import type { Point, Rect } from '../geometry';

export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly data: Uint32Array;
}

function checkCoordinates(...values: number[]): void {
  for (const value of values) {
    if ((value | 0) !== value)
      throw new RangeError(`A coordinate must be a 32-bit whole number, not ${value}.`);
  }
}

export function drawLine({ width, height, data }: Canvas, from: Point, to: Point, color: number): void {
  checkCoordinates(from.x, from.y, to.x, to.y);
  const steep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
  const [along, across] = steep ? (['y', 'x'] as const) : (['x', 'y'] as const);
  // Always walking the same way gives the same pixels whichever end is named first.
  const [first, last] = from[along] <= to[along] ? [from, to] : [to, from];
  const [length, rise] = [last[along] - first[along] || 1, last[across] - first[across]];
  const [alongSize, acrossSize] = steep ? [height, width] : [width, height];
  // Only the steps that can land on the canvas are taken, however far outside the ends lie.
  for (let step = Math.max(0, first[along]); step <= Math.min(alongSize - 1, last[along]); step++) {
    const side = first[across] + Math.round(((step - first[along]) * rise) / length);
    if (side >= 0 && side < acrossSize) data[steep ? step * width + side : side * width + step] = color;
  }
}

export function fillRect({ width, height, data }: Canvas, rect: Rect, color: number): void {
  checkCoordinates(rect.x, rect.y, rect.width, rect.height);
  const [left, right] = [Math.max(0, rect.x), Math.min(width, rect.x + rect.width)];
  if (left >= right) return;
  for (let y = Math.max(0, rect.y); y < Math.min(height, rect.y + rect.height); y++) {
    data.fill(color, y * width + left, y * width + right);
  }
}

export function copyRect(source: Canvas, area: Rect, target: Canvas, to: Point, colorKey?: number): void {
  checkCoordinates(area.x, area.y, area.width, area.height, to.x, to.y);
  const left = Math.max(0, -area.x, -to.x);
  const top = Math.max(0, -area.y, -to.y);
  const right = Math.min(area.width, source.width - area.x, target.width - to.x);
  const bottom = Math.min(area.height, source.height - area.y, target.height - to.y);
  if (left >= right) return;
  // Within one image the two areas may overlap.
  const from = source.data === target.data ? source.data.slice() : source.data;
  for (let y = top; y < bottom; y++) {
    const start = (area.y + y) * source.width + area.x;
    const row = from.subarray(start + left, start + right);
    const at = (to.y + y) * target.width + to.x + left;
    if (colorKey === undefined) target.data.set(row, at);
    else copyUnkeyed(row, target.data, at, colorKey);
  }
}

function copyUnkeyed(row: Uint32Array, target: Uint32Array, at: number, colorKey: number): void {
  for (let x = 0; x < row.length; x++) {
    if (((row[x]! ^ colorKey) & 0xffffff) !== 0) target[at + x] = row[x]!;
  }
}
