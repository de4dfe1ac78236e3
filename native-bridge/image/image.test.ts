import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatInfo, PIXEL_FORMATS, scanlineOf } from './formats';
import { Image } from './image';

const [BLACK, WHITE] = [0xff000000, 0xffffffff];
const check = (...property) => fc.assert(fc.property(...property), { seed: 7, numRuns: 60 });
const channels = (pixel) => ({
  a: pixel >>> 24,
  r: (pixel >> 16) & 255,
  g: (pixel >> 8) & 255,
  b: pixel & 255,
});
const pack = (bytes) => bytes.reduce((packed, byte) => packed * 256 + byte, 0);

function imageOf(width, pixels) {
  const image = new Image(width, pixels.length / width);
  image.data.set(pixels);
  return image;
}

const images = fc
  .tuple(fc.integer({ min: 1, max: 37 }), fc.integer({ min: 1, max: 6 }))
  .chain(([width, height]) =>
    fc
      .uint32Array({ minLength: width * height, maxLength: width * height })
      .map((pixels) => imageOf(width, pixels)),
  );
const sketch = (image) =>
  [...image.data]
    .map((p) => (p === BLACK ? '.' : '#'))
    .join('')
    .match(new RegExp(`.{${image.width}}`, 'g'));

describe('size', () => {
  test('a new image is black, and its data is live', () => {
    const image = new Image(4, 6);
    image.data[11] = 0xff3cb43c;
    expect([image.getPixel(3, 2), image.getPixel(0, 0), image.getPixel(4, 0), image.getPixel(-1, 1)]).toEqual(
      [0xff3cb43c, BLACK, null, null],
    );
    expect([image.setPixel(0, 1, 0x01020304), image.setPixel(0.5, 1, 0), image.setPixel(0, 6, 0)]).toEqual([
      true,
      false,
      false,
    ]);
    expect([...image.bytes.subarray(16, 20)]).toEqual([4, 3, 2, 1]);
  });

  test('shrinking keeps the memory and its contents', () => {
    const image = imageOf(2, [1, 2, 3, 4, 5, 6]);
    expect([...image.create(3, 1).data]).toEqual([1, 2, 3]);
    expect([image.capacity, image.clone().capacity, image.create(4, 2).capacity]).toEqual([6, 3, 8]);
    image.destroy();
    expect([image.isEmpty, image.capacity, image.equals(new Image())]).toEqual([true, 0, true]);
  });

  test.each([
    [0, 1],
    [-1, 1],
    [1.5, 1],
    [NaN, 1],
    [65_536, 1],
    [20_000, 20_000],
  ])('%d by %d is refused, and nothing is lost', (width, height) => {
    const image = imageOf(1, [5]);
    expect(() => image.resize(width, height)).toThrow('An image cannot be');
    expect([...image.data]).toEqual([5]);
  });

  test('resizing keeps pixels in their places', () => {
    expect([...imageOf(3, [1, 2, 3, 4, 5, 6]).resize(2, 3).data]).toEqual([1, 2, 4, 5, BLACK, BLACK]);
    expect([...imageOf(1, [1, 2]).resize(2, 1, 9).data]).toEqual([1, 9]);
  });

  test('a copy is equal and independent, and shape counts', () => {
    const image = imageOf(2, [1, 2]);
    expect([
      image.clone().equals(image),
      image.clone().fill(1).equals(image),
      imageOf(1, [1, 2]).equals(image),
    ]).toEqual([true, false, false]);
  });
});

test('every channel order', () => {
  const orders = (letters) =>
    letters ? [...letters].flatMap((l) => orders(letters.replace(l, '')).map((rest) => l + rest)) : [''];
  check(images, (image) => {
    for (const order of orders('argb')) {
      expect(image.clone().swap(order.toUpperCase()).data.join()).toBe(
        image.data.map((p) => pack([...order].map((l) => channels(p)[l]))).join(),
      );
    }
  });
  expect(() => new Image(1, 1).swap('aarg')).toThrow('once each');
});

test('flipping mirrors', () => {
  check(images, fc.boolean(), fc.boolean(), (image, horizontal, vertical) => {
    const { width, height } = image;
    const expected = image.data.map((_, i) => {
      const [x, y] = [i % width, Math.floor(i / width)];
      return image.getPixel(horizontal ? width - 1 - x : x, vertical ? height - 1 - y : y);
    });
    expect(image.flip(horizontal, vertical).data).toEqual(expected);
  });
});

describe('formats', () => {
  test.each([
    ['rgb', [0xfe, 0x40, 0x20]],
    ['bgr', [0x20, 0x40, 0xfe]],
    ['argb', [0x80, 0xfe, 0x40, 0x20]],
    ['bgra', [0x20, 0x40, 0xfe, 0x80]],
    ['argb-premultiplied', [0x80, 0x7f, 0x20, 0x10]],
    ['bgra-premultiplied', [0x10, 0x20, 0x7f, 0x80]],
  ])('%s has its bytes in order, where its masks say', (format, bytes) => {
    expect([...imageOf(1, [0x80fe4020]).toRaw(format).data]).toEqual(bytes);
    const { masks, shifts, depth, premultiplied } = formatInfo(format);
    const value = (channel) => (pack(bytes.toReversed()) & masks[channel]) >>> shifts[channel];
    expect(['red', 'green', 'blue'].map(value)).toEqual(
      premultiplied ? [0x7f, 0x20, 0x10] : [0xfe, 0x40, 0x20],
    );
    expect(value('alpha')).toBe(depth === 32 ? 0x80 : 0);
  });

  const isLight = ({ r, g, b }) => r * 77 + g * 150 + b * 29 >= 32_768;
  const survivors = {
    argb: (p) => p,
    bgra: (p) => p,
    rgb: (p) => p | BLACK,
    bgr: (p) => p | BLACK,
    bitmap: (p) => (isLight(channels(p)) ? WHITE : BLACK),
  };

  test.each(PIXEL_FORMATS)('%s makes the round trip with any padding and start', (format) => {
    check(images, fc.constantFrom(1, 2, 4, 7, 16), (image, alignment) => {
      const raw = image.toRaw(format, alignment);
      expect(raw.scanline % alignment).toBe(0);
      const back = Image.fromRaw({ ...raw, data: Uint8Array.of(0, ...raw.data).subarray(1) });
      expect(back.toRaw(format, alignment).data.join()).toBe(raw.data.join());
      if (survivors[format]) expect(back.data.join()).toBe(image.data.map(survivors[format]).join());
      const dirty = new Uint8Array(raw.data.length).fill(7);
      image.copyTo(dirty, format, raw.scanline);
      expect(dirty.join()).toBe(
        raw.data.map((byte, i) => (i % raw.scanline < scanlineOf(image.width, format) ? byte : 7)).join(),
      );
    });
  });

  test('an image larger than any working buffer is converted whole', () => {
    for (const [width, height] of [
      [65_535, 2],
      [301, 500],
    ]) {
      const image = imageOf(
        width,
        new Uint32Array(width * height).map((_, i) => Math.imul(i, 0x9e3779b1)),
      );
      for (const [format, survivor] of Object.entries(survivors)) {
        expect(Image.fromRaw(image.toRaw(format, 4)).equals(imageOf(width, image.data.map(survivor)))).toBe(
          true,
        );
      }
      expect(
        image
          .clone()
          .swap('rgba')
          .equals(
            imageOf(
              width,
              image.data.map((p) => (p << 8) | (p >>> 24)),
            ),
          ),
      ).toBe(true);
    }
  });

  test('premultiplying rounds to nearest, and undoing it loses nothing more, for every alpha and value', () => {
    const image = imageOf(
      256,
      new Uint32Array(65_536).map((_, i) => ((i >> 8) << 24) | ((i & 255) * 0x010101)),
    );
    const raw = image.toRaw('bgra-premultiplied');
    const expected = image.bytes.map((byte, i) =>
      i % 4 === 3 ? byte : Math.round((byte * (i >> 10)) / 255),
    );
    expect(Buffer.compare(raw.data, expected)).toBe(0);
    expect(Buffer.compare(Image.fromRaw(raw).toRaw('bgra-premultiplied').data, expected)).toBe(0);
  });

  test('a channel above its alpha is clamped, and alpha 0 has no colour', () => {
    expect([
      ...new Image(2, 1).copyFrom(Uint8Array.of(1, 255, 0, 1, 0, 9, 9, 9), 'argb-premultiplied').data,
    ]).toEqual([0x01ff00ff, 0]);
  });

  test('a bitmap starts at the highest bit', () => {
    expect([...imageOf(9, [WHITE, 0, 0, 0, 0, 0, WHITE, 0, WHITE]).toRaw('bitmap', 4).data]).toEqual([
      0x82, 0x80, 0, 0,
    ]);
  });

  test("an image's own bytes can be the source", () => {
    const image = imageOf(2, [0x04030201, 0x08070605]);
    expect([...image.copyFrom(image.bytes, 'rgb').data]).toEqual([0xff010203, 0xff040506]);
  });

  test('a wrong layout is named', () => {
    const image = new Image(2, 2);
    expect(() => image.copyFrom(new Uint8Array(11), 'rgb')).toThrow('take 12 bytes, but there are only 11');
    expect(() => image.copyFrom(new Uint8Array(99), 'rgb', 5)).toThrow('the scanline is 5');
    expect(() => image.toRaw('cmyk')).toThrow('not a pixel format');
    expect(() => image.fill(2 ** 32)).toThrow('A colour is');
  });
});

describe('drawing', () => {
  test('lines include both ends and are clipped', () => {
    const line = (x, y, x2, y2) => sketch(new Image(4, 3).drawLine({ x, y }, { x: x2, y: y2 }, WHITE));
    expect(line(0, 0, 3, 1)).toEqual(['##..', '..##', '....']);
    expect(line(1, 2, 0, 0)).toEqual(['#...', '.#..', '.#..']);
    expect(line(2, 1, 2, 1)).toEqual(['....', '..#.', '....']);
    expect(line(-2e9, -2e9, 2e9, 2e9)).toEqual(['#...', '.#..', '..#.']);
    expect(() => line(0, 0, Infinity, 0)).toThrow('A coordinate');
  });

  test('rectangles are clipped', () => {
    const rect = (x, y, width, height) => sketch(new Image(3, 2).fillRect({ x, y, width, height }, WHITE));
    expect(rect(1, -5, 9, 6)).toEqual(['.##', '...']);
    expect(rect(-3, 0, 2, 2)).toEqual(['...', '...']);
  });

  test('copying honours the area, the edges and the colour key, also within one image', () => {
    const near = fc.integer({ min: -3, max: 6 });
    const area = fc.record({ x: near, y: near, width: fc.nat(20), height: fc.nat(8) });
    check(
      images,
      fc.option(images),
      area,
      fc.record({ x: near, y: near }),
      fc.boolean(),
      (target, other, area, to, keyed) => {
        const source = other ?? target;
        const colorKey = keyed ? source.data[source.data.length >> 1] & 0xffffff : undefined;
        const expected = target.clone();
        for (let i = 0; i < area.width * area.height; i++) {
          const [x, y] = [i % area.width, Math.floor(i / area.width)];
          const pixel = source.getPixel(area.x + x, area.y + y);
          if (pixel !== null && (pixel & 0xffffff) !== colorKey) expected.setPixel(to.x + x, to.y + y, pixel);
        }
        expect(target.drawImage(source, to, { area, colorKey }).data).toEqual(expected.data);
      },
    );
    expect([
      ...imageOf(2, [7, 7]).drawImage(imageOf(2, [0x80ff00ff, 5]), { x: 0, y: 0 }, { colorKey: 0xff00ff })
        .data,
    ]).toEqual([7, 5]);
  });
});

test('PNG makes the round trip', () => {
  check(images, (image) => Image.fromPng(image.toPng()).equals(image));
});
