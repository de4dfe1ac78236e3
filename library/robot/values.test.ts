import { expect, test } from 'vitest';
import { Bounds } from './bounds';
import { Color } from './color';
import { Image } from './image';
import { Point } from './point';
import { Size } from './size';

test.each([[Point], [Size], [Bounds], [Color], [Image]])(
  '%#: works with and without new, and clones',
  (Type) => {
    const value = Type(3);
    expect([
      value instanceof Type,
      value.constructor === Type,
      value.eq(new Type(3)),
      value.ne(Type()),
    ]).toEqual([true, true, true, true]);
    expect(value.clone()).not.toBe(value);
    expect(value.clone().eq(value)).toBe(true);
    for (const wrong of ['1', null, {}, true]) {
      expect(() => Type(wrong)).toThrow(TypeError);
      expect(() => value.eq(wrong)).toThrow(TypeError);
    }
  },
);

test('points and sizes', () => {
  expect(
    [
      Point(),
      Point(2),
      Point({ x: 1, y: 2 }).add(3, 4),
      Point(1, 2).sub(1),
      Point(1, 0).neg(),
      Size(4, 5).toPoint(),
    ].join(''),
  ).toBe('[0, 0][2, 2][4, 6][0, 1][-1, 0][4, 5]');
  expect([Size({ w: 1, h: 2 }).add(1), Size(5).sub(1, 2), Point(7, 8).toSize()].join('')).toBe(
    '[2, 3][4, 3][7, 8]',
  );
  expect([
    Point().isZero(),
    Point(0, 1).isZero(),
    Size(0, 1).isZero(),
    Size(0, 1).isEmpty(),
    Size(-1).isEmpty(),
  ]).toEqual([true, false, false, true, false]);
  expect([Point.normalize(1), Size.normalize(1, 2)]).toEqual([
    { x: 1, y: 1 },
    { w: 1, h: 2 },
  ]);
});

test('colours', () => {
  expect([Color(), Color(0x80010203), Color(1, 2, 3), Color({ r: 1, g: 2, b: 3, a: 0 })].join('')).toBe(
    '[0, 0, 0, 0][1, 2, 3, 128][1, 2, 3, 255][1, 2, 3, 0]',
  );
  const color = Color();
  color.setARGB(0xfe0000fd);
  expect([color.getARGB(), color.eq(0, 0, 253, 254)]).toEqual([0xfe0000fd, true]);
  expect(() => color.setARGB('red')).toThrow(TypeError);
});

test('bounds are made and changed in each way', () => {
  for (const args of [
    [1, 2, 3, 4],
    [Point(1, 2), Size(3, 4)],
    [{ x: 1, y: 2, w: 3, h: 4 }],
    [{ l: 1, t: 2, r: 4, b: 6 }],
  ]) {
    expect(`${Bounds(...args)}`).toBe('[1, 2, 3, 4]');
  }
  const bounds = Bounds(1, 5);
  const after = (method, ...args) => (bounds[method](...args), `${bounds}`);
  expect([after('setLeft', 2), after('setTop', 3), after('setRight', 4), after('setBottom', 9)]).toEqual([
    '[2, 1, 5, 5]',
    '[2, 3, 5, 5]',
    '[2, 3, 2, 5]',
    '[2, 3, 2, 6]',
  ]);
  expect([after('setPoint', 0), after('setSize', 1, 2), after('setLTRB', 9, 9, 4, 2)]).toEqual([
    '[0, 0, 2, 6]',
    '[0, 0, 1, 2]',
    '[9, 9, -5, -7]',
  ]);
  expect([bounds.isValid(), bounds.isEmpty(), bounds.isZero(), `${bounds.getCenter()}`]).toEqual([
    false,
    false,
    false,
    '[7, 6]',
  ]);
  expect([after('normalize'), bounds.getLTRB()]).toEqual(['[4, 2, 5, 7]', { l: 4, t: 2, r: 9, b: 9 }]);
  expect(() => bounds.setLTRB(1, 2, 3)).toThrow(TypeError);
});

test('edges count unless the last argument is false', () => {
  const box = Bounds(10, 10, -10, -10);
  expect([
    box.containsP(10, 5),
    box.containsP(10, 5, false),
    box.containsP(Point(5), false),
    box.containsP(11),
  ]).toEqual([true, false, true, false]);
  expect([box.containsB(0, 10), box.containsB(0, 10, false), box.containsB(5, 0)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([box.intersects(10, 2), box.intersects(10, 2, false), box.intersects(11, 2)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(
    [box.unite(20, 5), box.unite(), Bounds().unite(box), box.intersect(5, 20), box.intersect(20, 5)].join(''),
  ).toBe('[0, 0, 25, 25][0, 0, 10, 10][0, 0, 10, 10][5, 5, 5, 5][0, 0, 0, 0]');
});

test('an image keeps its memory, and its data is live', () => {
  const image = Image(Size(4, 6));
  expect([image.create(4, 2), image.create(0, 1), image.create(70_000), `${image}`]).toEqual([
    true,
    false,
    false,
    '[4x2 - 8/24]',
  ]);
  expect(image.fill(255, 255, 255)).toBe(true);
  image.getData()[1] = 0xffbb00cc;
  image.setPixel(Point(0, 1), Color(1, 2, 3));
  expect([image.swap('abgr'), image.swap('rgb'), image.flip(true, false)]).toEqual([true, false, true]);
  expect(
    [image.getPixel(2, 0), image.getPixel(3, 1), image.getPixel(0), image.getPixel(9)].map((c) =>
      c.getARGB(),
    ),
  ).toEqual([0xffcc00bb, 0xff030201, 0xffffffff, 0]);
  for (const call of [() => image.swap(0), () => image.flip(true), () => image.setPixel(0, 0, 0xff)])
    expect(call).toThrow(TypeError);
});

test('a destroyed image answers false, zero or null', () => {
  const image = Image(2, 2);
  image.destroy();
  expect([
    image.isValid(),
    image.fill(0),
    image.swap('bgra'),
    image.flip(true, true),
    image.getLimit(),
    image.getData(),
  ]).toEqual([false, false, false, false, 0, null]);
});
