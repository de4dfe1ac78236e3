import { deflateSync } from 'node:zlib';
import { decode, encode, type DecodedPng } from 'fast-png';
import { bytesOf } from './convert';
import type { Canvas } from './draw';
import { inspectPng, type Pass, type PngFile } from './png-chunks';
import { swapChannels } from './rearrange';

export function encodePng({ width, height, data }: Canvas): Uint8Array {
  const rgba = data.slice();
  swapChannels(rgba, 'abgr');
  return encode({ width, height, data: bytesOf(rgba), channels: 4, depth: 8 });
}

export function decodePng(bytes: Uint8Array): Canvas {
  try {
    const file = inspectPng(bytes);
    const canvas = {
      width: file.width,
      height: file.height,
      data: new Uint32Array(file.width * file.height),
    };
    for (const [png, grid] of decodeParts(file)) paint(canvas, grid, png, colorReader(file, png));
    return canvas;
  } catch (cause) {
    if (cause instanceof RangeError || !(cause instanceof Error)) throw cause;
    throw new Error(`Cannot read the picture: ${cause.message}.`, { cause });
  }
}

function* decodeParts(file: PngFile): Generator<[DecodedPng, Pass['grid']]> {
  if (file.depth >= 8 || file.passes.length === 1) {
    yield [decode(file.essentials, { checkCrc: true }), [0, 0, 1, 1]];
    return;
  }
  // fast-png misreads interlaced files of under 8 bits a pixel, so it gets each pass as a file of its own.
  let at = 0;
  for (const pass of file.passes) {
    yield [decode(fileOfPass(file.essentials, pass, file.rows.subarray(at, at + pass.size))), pass.grid];
    at += pass.size;
  }
}

/** The checksums of the result are not valid. */
function fileOfPass(whole: Buffer, pass: Pass, rows: Buffer): Buffer {
  const headerEnd = 33;
  const hasPalette = whole.toString('latin1', headerEnd + 4, headerEnd + 8) === 'PLTE';
  const head = Buffer.from(
    whole.subarray(0, headerEnd + (hasPalette ? 12 + whole.readUInt32BE(headerEnd) : 0)),
  );
  head.writeUInt32BE(pass.width, 16);
  head.writeUInt32BE(pass.height, 20);
  head.writeUInt8(0, 28);
  const data = deflateSync(rows, { level: 0 });
  const frame = Buffer.from('\0\0\0\0IDAT', 'latin1');
  frame.writeUInt32BE(data.length);
  return Buffer.concat([head, frame, data, Buffer.alloc(4), whole.subarray(-12)]);
}

type ColorReader = (x: number, y: number) => number;

function paint(
  canvas: Canvas,
  [left, top, stepX, stepY]: Pass['grid'],
  png: DecodedPng,
  colorAt: ColorReader,
): void {
  for (let y = 0; y < png.height; y++) {
    const row = (top + y * stepY) * canvas.width + left;
    for (let x = 0; x < png.width; x++) canvas.data[row + x * stepX] = colorAt(x, y);
  }
}

function sampleReader({
  data,
  depth,
  width,
  channels,
}: DecodedPng): (x: number, y: number, channel: number) => number {
  if (depth >= 8) return (x, y, channel) => data[(y * width + x) * channels + channel]!;
  const rowSize = Math.ceil((width * depth) / 8);
  return (x, y) =>
    (data[y * rowSize + ((x * depth) >> 3)]! >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1);
}

function colorReader({ indexed, transparency }: PngFile, png: DecodedPng): ColorReader {
  const sample = sampleReader(png);
  if (indexed) {
    const colors = (png.palette ?? []).map(
      ([red = 0, green = 0, blue = 0], index) =>
        ((transparency?.[index] ?? 255) << 24) | (red << 16) | (green << 8) | blue,
    );
    return (x, y) => {
      const color = colors[sample(x, y, 0)];
      if (color === undefined) throw new Error('a pixel has a colour that its palette lacks');
      return color;
    };
  }
  const { channels } = png;
  const full = 2 ** png.depth - 1;
  const toByte = Uint8Array.from({ length: full + 1 }, (_, value) => Math.round((value * 255) / full));
  const [greenAt, blueAt] = channels < 3 ? [0, 0] : [1, 2];
  const [clearRed, clearGreen, clearBlue] = [0, greenAt, blueAt].map((channel) =>
    transparency?.length === channels * 2 ? transparency.readUInt16BE(channel * 2) : -1,
  );
  return (x, y) => {
    const red = sample(x, y, 0);
    const green = sample(x, y, greenAt);
    const blue = sample(x, y, blueAt);
    const clear = red === clearRed && green === clearGreen && blue === clearBlue;
    const alpha = channels % 2 === 0 ? sample(x, y, channels - 1) : clear ? 0 : full;
    return (toByte[alpha]! << 24) | (toByte[red]! << 16) | (toByte[green]! << 8) | toByte[blue]!;
  };
}
