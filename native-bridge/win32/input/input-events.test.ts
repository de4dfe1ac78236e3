import { expect, test } from 'vitest';
import { buttonEvent, moveEvent } from './input-events';

const flagsOf = (event) => event.readUInt32LE(20);

test('left is the primary button, whichever side that is on', () => {
  const [LEFTDOWN, RIGHTDOWN, RIGHTUP, MIDDLEDOWN] = [0x2, 0x8, 0x10, 0x20];
  expect(flagsOf(buttonEvent('left', true, false))).toBe(LEFTDOWN);
  expect(flagsOf(buttonEvent('left', true, true))).toBe(RIGHTDOWN);
  expect(flagsOf(buttonEvent('left', false, true))).toBe(RIGHTUP);
  expect(flagsOf(buttonEvent('right', true, true))).toBe(LEFTDOWN);
  expect(flagsOf(buttonEvent('middle', true, true))).toBe(MIDDLEDOWN);
});

test('every pixel of a desktop that begins left of the primary monitor is hit exactly', () => {
  const screen = { x: -2560, y: -300, width: 8320, height: 2460 };
  const missed = [];
  for (let x = screen.x; x < screen.x + screen.width; x++) {
    const event = moveEvent({ x, y: -1 }, screen);
    const landsAt = [
      screen.x + ((event.readInt32LE(8) * screen.width) >> 16),
      screen.y + ((event.readInt32LE(12) * screen.height) >> 16),
    ];
    if (landsAt[0] !== x || landsAt[1] !== -1) missed.push(x);
  }
  expect(missed).toEqual([]);
});
