import { expect, test } from 'vitest';
import { readItemText } from './item-layouts';

const BASE = 0x10000;

function fakeMemory(pointerSize) {
  const bytes = Buffer.alloc(0x4000);
  const memory = {
    address: BigInt(BASE),
    pointerSize,
    write: (data, offset = 0) => data.copy(bytes, offset),
    read: (size, offset = 0) => Buffer.from(bytes.subarray(offset, offset + size)),
  };
  return { bytes, memory };
}

// The offsets of pszText and cchTextMax, by commctrl.h.
test.each([
  ['listview', 4, 20, 24],
  ['listview', 8, 24, 32],
  ['tree', 4, 16, 20],
  ['tree', 8, 24, 32],
  ['tab', 4, 12, 16],
  ['tab', 8, 16, 24],
])('a %s with %i-byte pointers finds the buffer', (structure, pointerSize, pszText, cchTextMax) => {
  const { bytes, memory } = fakeMemory(pointerSize);
  const text = readItemText(memory, structure, 0x1234, () => {
    expect(bytes.readInt32LE(cchTextMax)).toBe(2048);
    if (structure === 'tree') expect(bytes.readUInt32LE(pointerSize)).toBe(0x1234);
    bytes.write('Köln\0stale', bytes.readUInt32LE(pszText) - BASE, 'utf16le');
  });
  expect(text).toBe('Köln');
});

test('follows a control that points at a text of its own', () => {
  const { bytes, memory } = fakeMemory(4);
  const text = readItemText(memory, 'tree', 1, () => {
    bytes.write('Across pages\0', 0x2ff8, 'utf16le');
    bytes.writeUInt32LE(BASE + 0x2ff8, 16);
  });
  expect(text).toBe('Across pages');
});
