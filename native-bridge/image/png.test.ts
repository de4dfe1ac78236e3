import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Image } from './image';

const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];
const numbers = (size, ...values) =>
  Buffer.from(values.map((v) => v.toString(16).padStart(size * 2, '0')).join(''), 'hex');
const upTo = (count) => [...Array(count).keys()];

function chunk(type, body) {
  const named = Buffer.concat([Buffer.from(type), body]);
  // A gzip stream ends with the same checksum, then the length.
  return Buffer.concat([numbers(4, body.length), named, gzipSync(named).subarray(-8, -4).reverse()]);
}

function file({ width, height, depth = 8, type = 0, interlace = 0, extra = [] }, rows) {
  const header = Buffer.concat([numbers(4, width, height), numbers(1, depth, type, 0, 0, interlace)]);
  const data = deflateSync(rows);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    ...extra,
    chunk('IDAT', data.subarray(0, 5)),
    chunk('IDAT', data.subarray(5)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function rowsOf({ width, height, depth, interlace }, samplesAt) {
  const rows = (interlace ? [...'1234567'] : [null]).flatMap((pass) =>
    upTo(height).map((y) =>
      upTo(width)
        .filter((x) => !pass || ADAM7[y % 8][x % 8] === pass)
        .flatMap((x) => samplesAt(x, y)),
    ),
  );
  return Buffer.from(
    rows
      .filter((row) => row.length > 0)
      .flatMap((row) => {
        const bits = row.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
        return [0, ...bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2))];
      }),
  );
}

const KINDS = [
  [0, 1, [1, 2, 4, 8, 16]],
  [2, 3, [8, 16]],
  [3, 1, [1, 2, 4, 8]],
  [4, 2, [8, 16]],
  [6, 4, [8, 16]],
];

describe.each([0, 1])('interlace method %i', (interlace) => {
  test.each(KINDS.flatMap(([type, channels, depths]) => depths.map((depth) => [type, depth, channels])))(
    'colour type %i of depth %i',
    (type, depth, channels) => {
      const full = 2 ** depth - 1;
      const samplesAt = (x, y) =>
        upTo(channels).map((c) => (x * 7919 + y * 104_729 + c * 30_011 + x * y) % (full + 1));
      const palette = upTo(Math.min(256, full + 1)).map((i) => [i, 255 - i, (i * 7) % 256]);
      const extras = {
        0: [chunk('tRNS', numbers(2, ...samplesAt(0, 0)))],
        3: [chunk('PLTE', Buffer.from(palette.flat())), chunk('tRNS', numbers(1, 9))],
      };
      const colorAt = (x, y) => {
        const samples = samplesAt(x, y);
        if (type === 3) return [samples[0] === 0 ? 9 : 255, ...palette[samples[0]]];
        const bytes = samples.map((sample) => Math.round((sample / full) * 255));
        const alpha = type >= 4 ? bytes.at(-1) : `${samples}` === `${samplesAt(0, 0)}` ? 0 : 255;
        return [alpha, ...(channels < 3 ? [bytes[0], bytes[0], bytes[0]] : bytes.slice(0, 3))];
      };
      for (const [width, height] of [
        [1, 1],
        [3, 2],
        [19, 11],
      ]) {
        const header = { width, height, depth, type, interlace, extra: extras[type === 2 ? 0 : type] };
        const image = Image.fromPng(file(header, rowsOf(header, samplesAt)));
        expect([...image.toRaw('argb').data]).toEqual(
          upTo(height).flatMap((y) => upTo(width).flatMap((x) => colorAt(x, y))),
        );
      }
    },
  );
});

test.each([
  ['An image cannot be 60000 by 60000', file({ width: 60_000, height: 60_000 }, Buffer.alloc(9))],
  ['does not fit its width and height', file({ width: 1, height: 1 }, Buffer.alloc(1_000_000))],
  ['does not fit its width and height', file({ width: 9, height: 1 }, Buffer.alloc(5))],
  ['no colour type 2 of depth 4', file({ width: 1, height: 1, type: 2, depth: 4 }, Buffer.alloc(3))],
  ['its palette lacks', file({ width: 1, height: 1, type: 3 }, Buffer.alloc(2))],
  ['not a PNG file', Buffer.from('GIF89a')],
  ['cut off', new Image(9, 9).toPng().subarray(0, 50)],
])('refuses a file: %s', (message, bytes) => {
  expect(() => Image.fromPng(bytes)).toThrow(message);
});

test('a changed byte never gives another picture', () => {
  const header = {
    width: 9,
    height: 9,
    depth: 2,
    type: 3,
    extra: [chunk('PLTE', Buffer.from(upTo(12))), chunk('tRNS', numbers(1, 9))],
  };
  fc.assert(
    fc.property(fc.nat(1), fc.nat(), fc.integer({ min: 1, max: 255 }), (interlace, at, change) => {
      const bytes = file(
        { ...header, interlace },
        rowsOf({ ...header, interlace }, (x, y) => [(x + y) % 4]),
      );
      bytes[at % bytes.length] ^= change;
      expect(() => Image.fromPng(bytes)).toThrow(/^Cannot read the picture/);
    }),
    { seed: 7, numRuns: 300 },
  );
});
