// The layouts themselves are held against Wine by the desktop tests. Here the memory is made up, and wrong.
import { expect, test } from 'vitest';
import { wineMenus } from './wine-menus';

const [WINDOW, MENU] = [0x10030, 0x20044];
const AT = { dll: 0x20000, anchor: 0x30000, table: 0x38000, window: 0x50000, menu: 0x50100, items: 0x50200 };
const FRAME = { x: 500, y: 300, width: 80, height: 40 };
let pids = 0;

function program(change = (_bytes) => undefined) {
  const bytes = Buffer.alloc(0x52000);
  const put = (address, ...numbers) =>
    numbers.forEach((one, at) => bytes.writeUInt32LE(one, address + 4 * at));
  const slot = (table, handle) => table + ((handle & 0xffff) - 0x20) * 2;
  const text = bytes.length - 20;
  bytes.write('.bss\0', AT.dll + 0x200);
  put(AT.dll + 0x208, 8, 0x1000);
  put(AT.dll + 0x1000, 0, AT.anchor);
  put(slot(AT.table, WINDOW), AT.window);
  put(slot(AT.table, MENU), AT.menu);
  // What only looks like the table comes after it, and so is tried first.
  put(slot(AT.table + 0x1000, WINDOW), AT.items);
  put(slot(AT.table + 0x1000, MENU), AT.window);
  put(AT.window, WINDOW, 1);
  put(AT.menu, MENU, 2, AT.items, FRAME.width << 16, 0, 1);
  put(AT.menu + 48, 3, 3, 77, 37);
  put(AT.items, 0, 0x81, 7, 0, 0, 0, text, 0, 0, 0, 0, 17, 74, 34);
  bytes.write('Cu&t\tF2', text, 'utf16le');
  change(bytes);
  const read = (address, size) =>
    address + size > bytes.length ? null : bytes.subarray(address, address + size);
  return wineMenus({ pid: ++pids, pointerSize: 4, read, baseOf: () => AT.dll }, WINDOW);
}

test('finds the table, and reads a text at the very end of what can be read', () => {
  expect(program().shown(MENU, FRAME).entries).toMatchObject([
    { text: 'Cu&t', id: 7, enabled: false, lit: true, rect: { x: 503, y: 320, width: 74, height: 17 } },
  ]);
});

test.each([
  ['another handle in its place', (bytes) => bytes.writeUInt32LE(MENU + 0x10000, AT.menu)],
  ['another type', (bytes) => bytes.writeUInt32LE(3, AT.menu + 4)],
  ['another width than its window', (bytes) => bytes.writeUInt16LE(81, AT.menu + 14)],
  ['an absurd count', (bytes) => bytes.writeUInt32LE(0xffffffff, AT.menu + 20)],
  ['items that are not there', (bytes) => bytes.writeUInt32LE(0x900000, AT.menu + 8)],
  ['no address in win32u.dll', (bytes) => bytes.writeUInt32LE(0, AT.dll + 0x1004)],
])('gives nothing for a menu with %s', (_name, change) => {
  expect(program(change).shown(MENU, FRAME)).toBeNull();
});
