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
    let at = 0;
    for (const pass of file.passes) {
      const png = decode(fileOfPass(file.header, pass, file.rows.subarray(at, at + pass.size)));
      paint(canvas, pass.grid, png, colorReader(file, png));
      at += pass.size;
    }
    return canvas;
  } catch (cause) {
    if (cause instanceof RangeError || !(cause instanceof Error)) throw cause;
    throw new Error(`Cannot read the picture: ${cause.message}.`, { cause });
  }
}

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

/** The checksum is left blank, as the decoder is not asked to check it. */
function chunk(type: string, body: Buffer): Buffer[] {
  const start = Buffer.from(`size${type}`);
  start.writeUInt32BE(body.length);
  return [start, body, Buffer.alloc(4)];
}

/**
 * fast-png inflates without a limit and misreads interlaced files of under 8 bits a pixel. So it gets each
 * pass, already inflated and measured, as a plain file of its own.
 */
function fileOfPass(wholeHeader: Buffer, pass: Pass, rows: Buffer): Buffer {
  const header = Buffer.from(wholeHeader);
  header.writeUInt32BE(pass.width, 0);
  header.writeUInt32BE(pass.height, 4);
  header.writeUInt8(0, 12);
  const stored = deflateSync(rows, { level: 0 });
  return Buffer.concat([
    SIGNATURE,
    ...chunk('IHDR', header),
    ...chunk('IDAT', stored),
    ...chunk('IEND', Buffer.alloc(0)),
  ]);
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

function colorReader({ palette, transparency }: PngFile, png: DecodedPng): ColorReader {
  const sample = sampleReader(png);
  if (palette) {
    const colors = Array.from(
      { length: Math.min(256, Math.floor(palette.length / 3)) },
      (_, index) => ((transparency?.[index] ?? 255) << 24) | palette.readUIntBE(index * 3, 3),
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
