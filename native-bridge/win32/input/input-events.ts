// INPUT structures for SendInput, as a 64-bit process lays them out.
import type { MouseButton } from '../../desktop/automation';
import type { Point, Rect } from '../../desktop/model';
import { WHEEL_DELTA } from '../bindings/user32-hooks';
import { OWN_INPUT_STAMP } from './own-input';

export const INPUT_SIZE = 40;

const INPUT_KEYBOARD = 1;
const KEYEVENTF_EXTENDEDKEY = 0x1;
const KEYEVENTF_KEYUP = 0x2;
const KEYEVENTF_UNICODE = 0x4;
const MOUSEEVENTF_MOVE = 0x1;
const MOUSEEVENTF_WHEEL = 0x800;
const MOUSEEVENTF_VIRTUALDESK = 0x4000;
const MOUSEEVENTF_ABSOLUTE = 0x8000;

/** The flag for releasing a button is twice that for pressing it. */
const BUTTON_DOWN: Record<MouseButton, number> = { left: 0x2, right: 0x8, middle: 0x20 };
const OTHER_SIDE: Record<MouseButton, MouseButton> = { left: 'right', right: 'left', middle: 'middle' };

/** Without their flag, the keys of the cursor block are those of the number pad, and right is left. */
const EXTENDED_KEYS = new Set([
  0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27, 0x28, 0x2c, 0x2d, 0x2e, 0x5b, 0x5c, 0x5d, 0x6f, 0xa3, 0xa5,
]);

function keyboardEvent(virtualKey: number, scanCode: number, flags: number, down: boolean): Buffer {
  const event = Buffer.alloc(INPUT_SIZE);
  event.writeUInt32LE(INPUT_KEYBOARD, 0);
  event.writeUInt16LE(virtualKey, 8);
  event.writeUInt16LE(scanCode, 10);
  event.writeUInt32LE(flags | (down ? 0 : KEYEVENTF_KEYUP), 12);
  event.writeUInt32LE(OWN_INPUT_STAMP, 24);
  return event;
}

export function keyEvent(virtualKey: number, scanCode: number, down: boolean): Buffer {
  return keyboardEvent(virtualKey, scanCode, EXTENDED_KEYS.has(virtualKey) ? KEYEVENTF_EXTENDEDKEY : 0, down);
}

export function unicodeEvent(unit: number, down: boolean): Buffer {
  return keyboardEvent(0, unit, KEYEVENTF_UNICODE, down);
}

export function mouseEvent(flags: number, { x, y }: Point = { x: 0, y: 0 }, data: number = 0): Buffer {
  const event = Buffer.alloc(INPUT_SIZE);
  event.writeInt32LE(x, 8);
  event.writeInt32LE(y, 12);
  event.writeInt32LE(data, 16);
  event.writeUInt32LE(flags, 20);
  event.writeUInt32LE(OWN_INPUT_STAMP, 32);
  return event;
}

/** Positions are in 65536ths of all monitors. The middle of the pixel survives the rounding back. */
export function moveEvent(point: Point, screen: Rect): Buffer {
  const scale = (offset: number, size: number): number => Math.floor(((offset + 0.5) * 65536) / size);
  return mouseEvent(MOUSEEVENTF_MOVE | MOUSEEVENTF_ABSOLUTE | MOUSEEVENTF_VIRTUALDESK, {
    x: scale(point.x - screen.x, screen.width),
    y: scale(point.y - screen.y, screen.height),
  });
}

/** SendInput names physical buttons, which Windows then swaps for a left-handed user. */
export function buttonEvent(button: MouseButton, down: boolean, swapped: boolean): Buffer {
  return mouseEvent(BUTTON_DOWN[swapped ? OTHER_SIDE[button] : button] * (down ? 1 : 2));
}

export function wheelEvent(notchesDown: number): Buffer {
  return mouseEvent(MOUSEEVENTF_WHEEL, undefined, -notchesDown * WHEEL_DELTA);
}
