// What must be known about a PNG file before its decoder may allocate anything.
import { inflateSync } from 'node:zlib';
import crc32 from 'crc-32';
import { hasPngSignature } from 'fast-png';
import { checkSize } from './limits';

const SIGNATURE_SIZE = 8;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;

const COLOR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

type Grid = readonly [x: number, y: number, stepX: number, stepY: number];
const WHOLE: Grid = [0, 0, 1, 1];
const ADAM7: Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** A smaller picture whose pixels are spread over the whole on a grid. */
export interface Pass {
  grid: Grid;
  width: number;
  height: number;
  /** Its rows, each with a filter byte, take this many bytes. */
  size: number;
}

export interface PngFile {
  width: number;
  height: number;
  header: Buffer;
  /** Red, green and blue bytes, if the pixels are indexes. */
  palette: Buffer | null;
  passes: Pass[];
  transparency: Buffer | undefined;
  /** All passes, inflated. */
  rows: Buffer;
}

function splitChunks(file: Buffer): Map<string, Buffer[]> {
  const chunks = new Map<string, Buffer[]>();
  for (let at = SIGNATURE_SIZE; !chunks.has('IEND');) {
    const end = at + CHUNK_FRAME + (at + 4 <= file.length ? file.readUInt32BE(at) : 0);
    if (end > file.length) throw new Error('it is cut off');
    const checksum = crc32.buf(file.subarray(at + 4, end - 4));
    if (checksum !== file.readInt32BE(end - 4)) throw new Error(`it is damaged after byte ${at}`);
    const type = file.toString('latin1', at + 4, at + 8);
    const sameType = chunks.get(type) ?? [];
    sameType.push(file.subarray(at + 8, end - 4));
    chunks.set(type, sameType);
    at = end;
  }
  return chunks;
}

function passesOf(width: number, height: number, bitsPerPixel: number, interlaced: boolean): Pass[] {
  return (interlaced ? ADAM7 : [WHOLE]).flatMap((grid) => {
    const [x, y, stepX, stepY] = grid;
    const [columns, rows] = [Math.ceil((width - x) / stepX), Math.ceil((height - y) / stepY)];
    const size = rows * (1 + Math.ceil((columns * bitsPerPixel) / 8));
    return columns > 0 && rows > 0 ? [{ grid, width: columns, height: rows, size }] : [];
  });
}

function inflateExactly(data: Buffer, size: number): Buffer {
  try {
    const rows = inflateSync(data, { maxOutputLength: size });
    if (rows.length === size) return rows;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw new Error('its pixel data is damaged', { cause });
  }
  throw new Error('its pixel data does not fit its width and height');
}

export function inspectPng(bytes: Uint8Array): PngFile {
  if (!hasPngSignature(bytes)) throw new Error('it is not a PNG file');
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const chunks = splitChunks(file);
  const all = (type: string): Buffer[] => chunks.get(type) ?? [];
  const [header, secondHeader] = all('IHDR');
  if (header?.length !== 13 || secondHeader) throw new Error('its header is damaged');
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  checkSize(width, height);
  const [depth, colorType] = [header.readUInt8(8), header.readUInt8(9)];
  const kind = COLOR_TYPES[colorType];
  if (!kind?.depths.includes(depth)) throw new Error(`PNG has no colour type ${colorType} of depth ${depth}`);
  if (header.readUInt8(12) > 1) throw new Error('its interlace method is unknown');
  const passes = passesOf(width, height, depth * kind.channels, header.readUInt8(12) === 1);
  const size = passes.reduce((sum, pass) => sum + pass.size, 0);
  return {
    width,
    height,
    header,
    palette: colorType === 3 ? Buffer.concat(all('PLTE')) : null,
    passes,
    transparency: all('tRNS')[0],
    rows: inflateExactly(Buffer.concat(all('IDAT')), size),
  };
}
