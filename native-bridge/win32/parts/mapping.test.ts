import { expect, test } from 'vitest';
import { clientAreaOf, scrollNeeded, toClient, toScreen } from './mapping';

const area = { x: 100, y: 50, width: 300, height: 150 };
const row = { x: 10, y: 20, width: 40, height: 16 };

test.each([
  ['plain', 1, false, { x: 110, y: 70, width: 40, height: 16 }],
  ['stretched', 1.5, false, { x: 115, y: 80, width: 60, height: 24 }],
  ['right-to-left', 1, true, { x: 350, y: 70, width: 40, height: 16 }],
])('a rectangle of a %s control goes to the screen and back', (_, scale, isMirrored, onScreen) => {
  const frame = { area, scale, isMirrored };
  expect(toScreen(frame, row)).toEqual(onScreen);
  expect(toClient(frame, onScreen)).toEqual(row);
  expect(toScreen(frame, clientAreaOf(frame))).toEqual(area);
});

test.each([
  [10, 40, 0],
  [-30, 40, -30],
  [90, 40, 30],
  [60, 400, 60],
])('a view 100 wide shows what starts at %i and is %i wide after a scroll of %i', (x, width, scroll) => {
  expect(scrollNeeded({ ...area, x: 0, width: 100 }, { ...row, x, width }).x).toBe(scroll);
});
