// Reads Wine's own record of a menu out of its program. The layout is that of `struct menu` and
// `struct menu_item` in Wine's win32u. Under a Wine that differs the checks fail, and nothing is read.
import type { Handle, Rect } from '../../desktop/model';
import { untilNull } from '../bindings/buffers';
import { MF_SEPARATOR } from '../bindings/menus';
import { describeEntry, LONGEST_TEXT, type MenuEntry, type MenuSource, type ShownMenu } from './entry';
import { menuObject, pointerAt, type Memory } from './wine-objects';

/** Offsets, by the size of a pointer. */
const LAYOUTS = {
  4: {
    menu: { items: 8, width: 14, count: 20, scrolls: 36, scrolledBy: 40, view: 48, size: 64 },
    item: { type: 0, state: 4, id: 8, submenu: 12, text: 24, rect: 40, size: 68 },
  },
  8: {
    menu: { items: 16, width: 26, count: 32, scrolls: 64, scrolledBy: 68, view: 76, size: 92 },
    item: { type: 0, state: 4, id: 8, submenu: 16, text: 40, rect: 72, size: 104 },
  },
};
const MF_POPUP = 0x10;
const MOST_ITEMS = 10_000;
const PAGE = 0x1000;

interface MenuRecord {
  head: Buffer;
  entries: ShownMenu['entries'];
}

function rectAt(bytes: Buffer, offset: number): Rect {
  const [x, y] = [bytes.readInt32LE(offset), bytes.readInt32LE(offset + 4)];
  return { x, y, width: bytes.readInt32LE(offset + 8) - x, height: bytes.readInt32LE(offset + 12) - y };
}

/** Each read stops the program for a moment, and its menus lie on few pages. */
function byPages(memory: Memory, pages: Map<number, Buffer>): Memory {
  function read(address: number, size: number): Buffer | null {
    const offset = address % PAGE;
    const parts: Buffer[] = [];
    for (let start = address - offset; start < address + size; start += PAGE) {
      const page = pages.get(start) ?? memory.read(start, PAGE);
      if (!page) return null;
      pages.set(start, page);
      parts.push(page);
    }
    return Buffer.concat(parts).subarray(offset, offset + size);
  }
  return { ...memory, read: (address, size) => (size > PAGE ? memory.read : read)(address, size) };
}

function textAt(memory: Memory, address: number): string {
  // The next page may not be there, so it is read only for a text that goes on.
  const onPage = Math.min(PAGE - (address % PAGE), LONGEST_TEXT * 2);
  const text = untilNull(memory.read(address, onPage) ?? Buffer.alloc(0));
  return text.length * 2 < onPage
    ? text
    : untilNull(memory.read(address, LONGEST_TEXT * 2) ?? Buffer.alloc(0));
}

export function wineMenus(live: Memory, window: Handle): MenuSource {
  const pages = new Map<number, Buffer>();
  const memory = byPages(live, pages);
  const { pointerSize } = memory;
  const { menu: MENU, item: ITEM } = LAYOUTS[pointerSize];

  function read(menu: number): MenuRecord | null {
    const head = menuObject(memory, window, menu, MENU.size);
    const length = head?.readUInt32LE(MENU.count) ?? Infinity;
    if (!head || length > MOST_ITEMS) return null;
    if (length === 0) return { head, entries: [] };
    const items = memory.read(pointerAt(head, MENU.items, pointerSize), length * ITEM.size);
    if (!items) return null;
    const entries = Array.from({ length }, (_, position) => {
      const item = items.subarray(position * ITEM.size);
      const [type, text] = [item.readUInt32LE(ITEM.type), pointerAt(item, ITEM.text, pointerSize)];
      const submenu = type & MF_POPUP ? item.readUInt32LE(ITEM.submenu) : 0;
      return {
        ...describeEntry(text === 0 ? '' : textAt(memory, text), item.readUInt32LE(ITEM.state)),
        id: submenu === 0 ? item.readUInt32LE(ITEM.id) : 0,
        submenu,
        isSeparator: (type & MF_SEPARATOR) !== 0,
        rect: rectAt(item, ITEM.rect),
      };
    });
    return { head, entries };
  }

  function shown(menu: number, frame: Rect): ShownMenu | null {
    const { head, entries } = read(menu) ?? {};
    if (!head || !entries || head.readUInt16LE(MENU.width) !== frame.width) return null;
    const inner = rectAt(head, MENU.view);
    const view = { ...inner, x: frame.x + inner.x, y: frame.y + inner.y };
    const scrolls = head.readInt32LE(MENU.scrolls) !== 0;
    const top = view.y - (scrolls ? head.readUInt32LE(MENU.scrolledBy) : 0);
    return {
      entries: entries.map(({ rect, ...entry }) => ({
        ...entry,
        rect: { ...rect, x: view.x + rect.x, y: top + rect.y },
      })),
      ...(scrolls && { view }),
    };
  }

  return {
    entries: (menu): MenuEntry[] | null => read(menu)?.entries ?? null,
    shown,
    forget: () => pages.clear(),
  };
}
