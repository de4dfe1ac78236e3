// Wine's PrintWindow draws nothing, so the prints of Windows are played here.
import { expect, test } from 'vitest';
import { Image } from '../../image/image';
import { usablePart } from './printing';

const WHOLE = { x: -100, y: 50, width: 10, height: 10 };
const CLIENT = { x: -98, y: 53, width: 6, height: 5 };

test('a print is cut to the area that was asked for', () => {
  const printed = new Image(10, 10);
  printed.setPixel(2, 3, 0xffabcdef);
  const part = usablePart(printed, WHOLE, CLIENT, CLIENT);
  expect([part.width, part.height, part.getPixel(0, 0)]).toEqual([6, 5, 0xffabcdef]);
});

test('a print that shows only the border is none', () => {
  const printed = new Image(10, 10).fillRect({ x: 0, y: 0, width: 10, height: 3 }, 0xffffffff);
  expect(usablePart(printed, WHOLE, CLIENT, WHOLE)).toBeNull();
});
