// Where the fields of LVITEMW, TVITEMW, TCITEMW and COMBOBOXEXITEMW lie, which depends on the pointer size of the
// control's process. Each structure is followed, at TEXT_OFFSET, by the buffer for its text.
import { untilNull } from '../bindings/buffers';
import type { RemoteMemory } from '../remote-memory';

const TEXT_OFFSET = 128;
const TEXT_CAPACITY = 2048;
export const ITEM_MEMORY_SIZE = TEXT_OFFSET + TEXT_CAPACITY * 2;

/** LVIF_TEXT, TVIF_TEXT, TCIF_TEXT and CBEIF_TEXT alike. */
const TEXT_MASK = 0x1;

export type ItemStructure = 'listview' | 'tree' | 'tab' | 'combo';

/** The offset of `pszText`, which `cchTextMax` follows. */
const TEXT_POINTER: Record<ItemStructure, Record<4 | 8, number>> = {
  listview: { 4: 20, 8: 24 },
  tree: { 4: 16, 8: 24 },
  tab: { 4: 12, 8: 16 },
  combo: { 4: 8, 8: 16 },
};

export function writePointer(buffer: Buffer, value: bigint, offset: number, size: 4 | 8): void {
  if (size === 8) buffer.writeBigUInt64LE(BigInt.asUintN(64, value), offset);
  else buffer.writeUInt32LE(Number(BigInt.asUintN(32, value)), offset);
}

/** Has `fill` send the message that fetches an item's text, and gives that text. */
export function readItemText(
  memory: RemoteMemory,
  structure: ItemStructure,
  item: number,
  fill: () => void,
): string {
  const { address, pointerSize } = memory;
  const textPointer = TEXT_POINTER[structure][pointerSize];
  // Two bytes more, to leave an empty text where the control writes none.
  const request = Buffer.alloc(TEXT_OFFSET + 2);
  request.writeUInt32LE(TEXT_MASK, 0);
  if (structure === 'tree' || structure === 'combo')
    writePointer(request, BigInt(item), pointerSize, pointerSize);
  writePointer(request, address + BigInt(TEXT_OFFSET), textPointer, pointerSize);
  request.writeInt32LE(TEXT_CAPACITY, textPointer + pointerSize);
  memory.write(request);
  fill();

  // A control may point at a text of its own instead of copying it.
  const reply = memory.read(ITEM_MEMORY_SIZE);
  const pointer =
    pointerSize === 8 ? reply.readBigUInt64LE(textPointer) : BigInt(reply.readUInt32LE(textPointer));
  const offset = Number(pointer - address);
  const text = offset === TEXT_OFFSET ? reply.subarray(TEXT_OFFSET) : readAcrossPages(memory, offset);
  return untilNull(text);
}

/** A read that reaches an unmapped page fails as a whole, so each page is read by itself. */
export function readAcrossPages(memory: RemoteMemory, offset: number): Buffer {
  const PAGE = 4096;
  const toPageEnd = PAGE - (((offset % PAGE) + PAGE) % PAGE);
  return Buffer.concat([memory.read(toPageEnd, offset), memory.read(PAGE, offset + toPageEnd)]);
}

/** An LVITEMW that sets only these state bits, which lie before any pointer. */
export function listViewState(state: number, mask: number): Buffer {
  const item = Buffer.alloc(TEXT_OFFSET);
  item.writeUInt32LE(state, 12);
  item.writeUInt32LE(mask, 16);
  return item;
}
