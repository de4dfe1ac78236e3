import { expect, test } from 'vitest';
import { containsPoint, middleOf, type Rect } from '../../geometry';
import { Image } from '../image';
import { findPattern } from './find';
import { greyOf } from './grey';
import { patternOf } from './pattern';
import { AREAS, screen } from './testing/screens';
import { cutOut } from './things';

const PAPER = 0xffd9d9d9;
const orders = screen('orders');
const piece = (area: Rect): Image => cutOut(orders, area);
const find = (picture: Image, scene: Image) => findPattern(patternOf(picture)!, greyOf(scene));
const places = (picture: Image, scene: Image) => find(picture, scene).map(({ rect }) => rect);

test('a caption is found where it has moved to, and not in a longer one', () => {
  const moved = new Image(500, 400).fill(PAPER).drawImage(orders, { x: 77, y: 101 });
  expect(places(piece(AREAS.save), moved)).toEqual([{ ...AREAS.save, x: 131, y: 306 }]);
});

test('it is found on the background of a button under the pointer, but not greyed', () => {
  expect(find(piece(AREAS.save), screen('buttons-active'))).toHaveLength(1);
  expect(find(piece(AREAS.save), screen('buttons-disabled'))).toEqual([]);
});

test.each(['orders', 'orders-wine'] as const)('a row of %s is the same chosen or not', (name) => {
  const area = name === 'orders' ? AREAS.order3 : { x: 8, y: 75, width: 59, height: 16 };
  const [plain, chosen] = [screen(name), screen(`${name}-filled`)];
  expect(places(cutOut(plain, area), chosen)).toEqual([area]);
  expect(places(cutOut(chosen, area), plain)).toEqual([area]);
});

const AT_150 = { save: { x: 118, y: 280 }, saveAs: { x: 262, y: 280 }, order3: { x: 42, y: 110 } };

test.each(['save', 'saveAs', 'order3'] as const)(
  '%s is found in text drawn half as large again, and back',
  (name) => {
    const large = screen('orders-150');
    const [match, another] = find(piece(AREAS[name]), large);
    expect([containsPoint(match!.rect, AT_150[name]), another]).toEqual([true, undefined]);
    expect(match!.scale).toBeCloseTo(1.5, 1);
    const back = places(cutOut(large, match!.rect), orders);
    expect(back.map((rect) => containsPoint(AREAS[name], middleOf(rect)))).toEqual([true]);
  },
);

test.each([
  ['save', PAPER],
  ['order3', 0xffffffff],
] as const)('no look-alike stands in when %s is gone, at either size', (name, paper) => {
  for (const scene of [orders.clone(), screen('orders-150')]) {
    const [{ x, ...rest }] = places(piece(AREAS[name]), scene) as [Rect];
    expect(find(piece(AREAS[name]), scene.fillRect({ ...rest, x: x + 2 }, paper))).toEqual([]);
  }
});

test('two of a kind are both given, in reading order, at either size', () => {
  for (const scene of [orders.clone(), screen('orders-150')]) {
    const [own] = places(piece(AREAS.save), scene) as [Rect];
    scene.drawImage(scene.clone(), { x: 200, y: own.y - 30 }, { area: own });
    expect(places(piece(AREAS.save), scene).map(({ y }) => y)).toEqual([own.y - 30, own.y]);
  }
});

test('stretched pixels are found too', () => {
  const large = new Image(orders.width * 2, orders.height * 2);
  large.data.set(
    large.data.map((_, at) => orders.getPixel((at % large.width) >> 1, (at / large.width) >> 1)!),
  );
  expect(find(piece(AREAS.order8), large).map(({ rect }) => rect.y)).toEqual([AREAS.order8.y * 2]);
});

test('lamps that differ only in colour are told apart', () => {
  const lamp = (color: number) =>
    new Image(16, 16).fill(PAPER).fillRect({ x: 4, y: 4, width: 8, height: 8 }, color);
  const scene = new Image(80, 16).fill(PAPER).drawImage(lamp(0xffc00000), { x: 0, y: 0 });
  scene.drawImage(lamp(0xff007000), { x: 50, y: 0 });
  expect(places(lamp(0xff007000), scene).map(({ x }) => x)).toEqual([50]);
});

test('any piece of a noisy picture is found in it', () => {
  const noise = new Image(300, 200);
  let seed = 1;
  noise.data.set(noise.data.map(() => 0xff000000 | (seed = (seed * 48271) % 0x7fffffff)));
  for (const x of [0, 131, 260]) {
    const area = { x, y: x === 260 ? 180 : x, width: 40, height: 20 };
    expect(places(cutOut(noise, area), noise)).toEqual([area]);
  }
});

test('a blank picture is no pattern, and a picture larger than the scene is not in it', () => {
  expect(patternOf(new Image(40, 20).fill(PAPER))).toBeNull();
  expect(find(orders, piece(AREAS.save))).toEqual([]);
});
