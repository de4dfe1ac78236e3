import { expect, test } from 'vitest';
import { LAYOUTS, offsetOf } from './layouts';
import { askInBatches, BLOCK_SIZE, textQuestion } from './questions';

const BASE = 0x10000;
const OWN_BUFFER = BLOCK_SIZE + 0x100;
const layout = LAYOUTS.LVITEMW;

/** Asks for each text from a list that either copies it, or points at one buffer of its own. */
function askFor(texts: string[], pointerSize: 4 | 8, points = false) {
  const bytes = Buffer.alloc(BLOCK_SIZE + 0x4000, 0x41);
  let writes = 0;
  const memory = {
    address: BigInt(BASE),
    pointerSize,
    write: (data: Buffer) => void (writes += Math.sign(data.copy(bytes))),
    read: (size: number, offset = 0) => Buffer.from(bytes.subarray(offset, offset + size)),
  };
  const answer = (text: string, slot: number) => {
    const [pointer, capacity] = [layout.pszText, layout.cchTextMax].map(
      (one) => slot + offsetOf(one, pointerSize),
    );
    if (points) bytes.writeUInt32LE(BASE + OWN_BUFFER, pointer);
    const copied = points ? text : text.slice(0, bytes.readInt32LE(capacity) - 1);
    return bytes.write(`${copied}\0`, bytes.readUInt32LE(pointer) - BASE, 'utf16le');
  };
  const answers = askInBatches(
    memory,
    (batch, addresses) => batch.map(({ wParam }, at) => answer(texts[wParam], Number(addresses[at]) - BASE)),
    texts.map((_, wParam) => textQuestion({ message: 0, wParam, layout, mask: 1, take: (text) => text })),
  );
  return { answers, writes };
}

test.each([4, 8] as const)('a thousand texts take few trips to a program with %i-byte pointers', (size) => {
  const texts = Array.from({ length: 1000 }, (_, index) => `Köln ${index}`);
  expect(askFor(texts, size)).toEqual({ answers: texts, writes: 3 });
});

test('a text that fills its slot is asked for again, with more room', () => {
  const texts = ['short', 'long '.repeat(200), ''];
  expect(askFor(texts, 8)).toEqual({ answers: texts, writes: 2 });
});

test('texts that the control gives in one buffer of its own are not mixed up', () => {
  expect(askFor(['one', 'two', 'three'], 4, true).answers).toEqual(['one', 'two', 'three']);
});
