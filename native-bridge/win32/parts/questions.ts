// Messages that take a structure in the control's process. Each has a slot of its own in one block of memory, so
// that many are written at once and read back at once: reaching that memory costs far more than a message does.
import type { Rect } from '../../geometry';
import { readAcrossPages, writePointer } from '../automation/item-layouts';
import { rectOfEdges, untilNull } from '../bindings/buffers';
import type { RemoteMemory } from '../remote-memory';
import { offsetOf, type Field } from './layouts';

/** Where every structure has its mask or its size. */
export const HEAD: Field = [0, 0];
/** A text follows its structure, none of which is longer than this. */
export const TEXT_OFFSET = 96;
const USUAL_TEXT = 128;
const RECT_SIZE = 16;

/** From `take`: the slot was too small, or the control pointed at a buffer that it may have used again since. */
const ASK_ALONE = Symbol('ask alone');

export class Slot {
  constructor(
    readonly bytes: Buffer,
    private readonly memory: RemoteMemory,
    private readonly offset: number,
    readonly isAlone: boolean,
  ) {}

  get address(): bigint {
    return this.memory.address + BigInt(this.offset);
  }

  at(field: Field): number {
    return offsetOf(field, this.memory.pointerSize);
  }

  number(field: Field): number {
    return this.bytes.readInt32LE(this.at(field));
  }

  setNumber(field: Field, value: number): void {
    this.bytes.writeInt32LE(value, this.at(field));
  }

  pointer(field: Field): bigint {
    const at = this.at(field);
    return this.memory.pointerSize === 8
      ? this.bytes.readBigUInt64LE(at)
      : BigInt(this.bytes.readUInt32LE(at));
  }

  setPointer(field: Field, value: bigint | number): void {
    writePointer(this.bytes, BigInt(value), this.at(field), this.memory.pointerSize);
  }

  rect(field: Field = HEAD): Rect {
    const at = this.at(field);
    return rectOfEdges(Int32Array.from([0, 4, 8, 12], (edge) => this.bytes.readInt32LE(at + edge)));
  }

  /** Anywhere in the control's process. */
  textAt(address: bigint): string {
    return untilNull(readAcrossPages(this.memory, Number(address - this.memory.address)));
  }
}

export interface Question<Answer> {
  message: number;
  wParam: number;
  /** Of its slot, whose address is the message's other parameter. */
  size: number;
  /** Without this, the message may be queued, and `take` is given 0. */
  needsResult?: boolean;
  lay?(slot: Slot): void;
  take(slot: Slot, result: number): Answer | typeof ASK_ALONE;
}

/** Null when the control refuses. Some messages read what is wanted from the rectangle itself. */
export function rectQuestion(
  message: number,
  wParam: number,
  lay?: (slot: Slot) => void,
): Question<Rect | null> {
  const take = (slot: Slot): Rect | null => {
    const rect = slot.rect();
    // Its last two edges are as they were laid.
    return rect.x + rect.width === 0 && rect.y + rect.height === 0 ? null : rect;
  };
  return { message, wParam, size: RECT_SIZE, lay, take };
}

interface TextRequest<Answer> extends Pick<Question<Answer>, 'message' | 'wParam' | 'needsResult' | 'lay'> {
  layout: { pszText: Field; cchTextMax: Field };
  mask: number;
  take(text: string, slot: Slot, result: number): Answer;
}

/** For a structure that points at a buffer and gives its size. */
export function textQuestion<Answer>(request: TextRequest<Answer>): Question<Answer> {
  const { message, wParam, needsResult, layout, mask } = request;
  const capacityOf = (slot: Slot): number => (slot.bytes.length - TEXT_OFFSET) / 2;
  const bufferOf = (slot: Slot): bigint => slot.address + BigInt(TEXT_OFFSET);
  return {
    message,
    wParam,
    needsResult,
    size: TEXT_OFFSET + USUAL_TEXT * 2,
    lay(slot): void {
      slot.setNumber(HEAD, mask);
      slot.setPointer(layout.pszText, bufferOf(slot));
      slot.setNumber(layout.cchTextMax, capacityOf(slot));
      request.lay?.(slot);
    },
    take(slot, result): Answer | typeof ASK_ALONE {
      const pointer = slot.pointer(layout.pszText);
      if (pointer === 0n) return request.take('', slot, result);
      if (pointer !== bufferOf(slot))
        return slot.isAlone ? request.take(slot.textAt(pointer), slot, result) : ASK_ALONE;
      const text = untilNull(slot.bytes.subarray(TEXT_OFFSET));
      return text.length < capacityOf(slot) - 1 || slot.isAlone
        ? request.take(text, slot, result)
        : ASK_ALONE;
    },
  };
}

/** Sends one message for each address, and gives their results. */
type Sender = (questions: Question<unknown>[], addresses: bigint[]) => number[];

/** The size of the block. It has room for the longest text of a status bar, which counts in 16 bits. */
export const BLOCK_SIZE = 0x21000;
const SPARE_WHEN_ALONE = 4096;

function askTogether<Answer>(
  memory: RemoteMemory,
  send: Sender,
  questions: Question<Answer>[],
  isAlone: boolean,
): Answer[] {
  let end = 0;
  const places = questions.map((question) => {
    const start = end;
    end = Math.min(end + slotSize(question) + (isAlone ? SPARE_WHEN_ALONE : 0), BLOCK_SIZE);
    return { question, start, stop: end };
  });
  const slotIn = (block: Buffer, { start, stop }: (typeof places)[number]): Slot =>
    new Slot(block.subarray(start, stop), memory, start, isAlone);
  const request = Buffer.alloc(end);
  for (const place of places) place.question.lay?.(slotIn(request, place));
  memory.write(request);
  const results = send(
    questions,
    places.map(({ start }) => memory.address + BigInt(start)),
  );
  const reply = memory.read(end);
  return places.flatMap((place, at) => {
    const answer = place.question.take(slotIn(reply, place), results[at] ?? 0);
    return answer === ASK_ALONE ? askTogether(memory, send, [place.question], true) : [answer];
  });
}

function slotSize({ size }: Question<unknown>): number {
  return Math.ceil(size / 8) * 8;
}

/** In as few batches as fit the block. */
export function askInBatches<Answer>(
  memory: RemoteMemory,
  send: Sender,
  questions: Question<Answer>[],
): Answer[] {
  const batches: Question<Answer>[][] = [];
  let room = 0;
  for (const question of questions) {
    if (batches.length === 0 || slotSize(question) > room) {
      batches.push([]);
      room = BLOCK_SIZE;
    }
    batches.at(-1)?.push(question);
    room -= slotSize(question);
  }
  return batches.flatMap((batch) => askTogether(memory, send, batch, false));
}
