import { expect, test } from 'vitest';
import { fitInto } from './window-place';

const leftScreen = { x: -1280, y: 0, width: 1280, height: 720 };

test('a place on the screen is kept', () => {
  const place = { x: -1000, y: 20, width: 800, height: 600 };
  expect(fitInto(leftScreen, place)).toEqual(place);
});

test('a place on a larger screen that is gone is moved and shrunk', () => {
  const place = { x: 2000, y: 500, width: 1000, height: 1200 };
  expect(fitInto(leftScreen, place)).toEqual({ x: -1000, y: 0, width: 1000, height: 720 });
});
