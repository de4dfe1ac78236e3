// Wine 8 keeps each window and menu inside its own process, in a table by handle. The table belongs to
// win32u.so, which no Windows function lists, but win32u.dll holds an address a little before it.
// An object begins with its handle and its type, so a wrong address is never taken for one.
import type { Handle } from '../../desktop/model';

/** Another process's memory, for reading only. */
export interface Memory {
  readonly pid: number;
  readonly pointerSize: 4 | 8;
  /** Null unless all of it can be read. */
  read(address: number, size: number): Buffer | null;
  /** Where a library is loaded, by its file name in lower case. */
  baseOf(library: string): number | undefined;
}

const FIRST_HANDLE = 0x20;
const TYPES = { window: 1, menu: 2 };
const HEADERS_SIZE = 0x1000;
const SECTION_SIZE = 40;
/** Of the variables of win32u.dll, which has only a few. */
const MOST_ANCHORS = 16;
const CHUNK = 0x10000;
const FARTHEST = 0x100000;
const MOST_PROCESSES = 64;
/** A search fails for a menu that has just gone, as it does under a Wine that has no such table. */
const SEARCH_INTERVAL = 1000;

/** By process. */
const searches = new Map<number, { table: number | null; time: number }>();

export function pointerAt(bytes: Buffer, offset: number, size: number): number {
  return size === 4 ? bytes.readUInt32LE(offset) : Number(bytes.readBigUInt64LE(offset));
}

function mayBeAddress(value: number): boolean {
  return value > CHUNK && value % 4 === 0 && Number.isSafeInteger(value);
}

function slotOf(handle: number, { pointerSize }: Memory): number {
  return (((handle & 0xffff) - FIRST_HANDLE) >> 1) * pointerSize;
}

function objectIn(
  memory: Memory,
  table: number,
  handle: number,
  type: keyof typeof TYPES,
  size: number = 2 * memory.pointerSize,
): Buffer | null {
  const { pointerSize } = memory;
  const slot = memory.read(table + slotOf(handle, memory), pointerSize);
  const address = slot && pointerAt(slot, 0, pointerSize);
  const object = address ? memory.read(address, size) : null;
  return object?.readUInt32LE(0) === handle && object.readUInt32LE(pointerSize) === TYPES[type]
    ? object
    : null;
}

function anchors(memory: Memory): number[] {
  const { pointerSize } = memory;
  const base = memory.baseOf('win32u.dll');
  const headers = base ? memory.read(base, HEADERS_SIZE) : null;
  const section = headers?.indexOf('.bss\0') ?? -1;
  if (!base || !headers || section < 0 || section + SECTION_SIZE > HEADERS_SIZE) return [];
  const length = Math.min(Math.floor(headers.readUInt32LE(section + 8) / pointerSize), MOST_ANCHORS);
  const variables = memory.read(base + headers.readUInt32LE(section + 12), length * pointerSize);
  if (!variables) return [];
  return Array.from({ length }, (_, index) => pointerAt(variables, index * pointerSize, pointerSize)).filter(
    mayBeAddress,
  );
}

function tableAfter(memory: Memory, anchor: number, window: Handle, menu: number): number | null {
  const chunks: Buffer[] = [];
  for (let offset = 0; offset < FARTHEST; offset += CHUNK) {
    const chunk = memory.read(anchor + offset, CHUNK);
    if (!chunk) break;
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  const { pointerSize } = memory;
  const [windowSlot, menuSlot] = [slotOf(window, memory), slotOf(menu, memory)];
  const isSet = (offset: number): boolean => mayBeAddress(pointerAt(bytes, offset, pointerSize));
  const last = bytes.length - Math.max(windowSlot, menuSlot) - pointerSize;
  // From the end, as the table lies among variables that start as zero, and those come last.
  for (let start = last; start >= 0; start -= pointerSize) {
    if (!isSet(start + menuSlot) || !isSet(start + windowSlot)) continue;
    const table = anchor + start;
    if (objectIn(memory, table, menu, 'menu') && objectIn(memory, table, window, 'window')) return table;
  }
  return null;
}

/** The first `size` bytes of a menu. `window` is any window of its process. */
export function menuObject(memory: Memory, window: Handle, menu: number, size: number): Buffer | null {
  if (slotOf(menu, memory) < 0 || slotOf(window, memory) < 0) return null;
  const last = searches.get(memory.pid);
  if (last?.table) {
    const object = objectIn(memory, last.table, menu, 'menu', size);
    // Process IDs are used again, so a table that lacks the window is looked for anew.
    if (object || objectIn(memory, last.table, window, 'window')) return object;
  } else if (last && performance.now() < last.time + SEARCH_INTERVAL) return null;
  let table: number | null = null;
  for (const anchor of anchors(memory)) table ??= tableAfter(memory, anchor, window, menu);
  if (searches.size >= MOST_PROCESSES) searches.clear();
  searches.set(memory.pid, { table, time: performance.now() });
  return table ? objectIn(memory, table, menu, 'menu', size) : null;
}
