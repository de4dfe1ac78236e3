// SYSTEMTIME, which is the same in 32 and 64 bits, to and from ISO 8601.
import type { Handle } from '../../desktop/model';
import { ask, inControlMemory } from '../automation/ask';

export const SYSTEMTIME_SIZE = 16;
const GDTR_MIN = 0x1;
const GDTR_MAX = 0x2;

/** Such as `2025-11-23T14:30:00`, which sorts as text. */
export type Moment = string;

export const dateOf = (moment: Moment): string => moment.slice(0, 10);
export const timeOf = (moment: Moment): string => moment.slice(11);

export function decodeMoment(data: Buffer, offset: number = 0): Moment {
  const field = (index: number, digits: number = 2): string =>
    String(data.readUInt16LE(offset + index * 2)).padStart(digits, '0');
  return `${field(0, 4)}-${field(1)}-${field(3)}T${field(4)}:${field(5)}:${field(6)}`;
}

export function encodeMoment(moment: Moment): Buffer {
  const [year = 0, month = 0, ...rest] = moment.split(/\D/).map(Number);
  const weekday = new Date(dateOf(moment)).getUTCDay();
  return Buffer.from(Uint16Array.of(year, month, weekday, ...rest, 0).buffer);
}

/** Date pickers and calendars answer their own message for it alike. */
export function momentRange(control: Handle, message: number): { least?: Moment; most?: Moment } {
  return inControlMemory(control, SYSTEMTIME_SIZE * 2, (memory) => {
    const flags = ask(control, message, 0, memory.address);
    const ends = memory.read(SYSTEMTIME_SIZE * 2);
    return {
      least: flags & GDTR_MIN ? decodeMoment(ends) : undefined,
      most: flags & GDTR_MAX ? decodeMoment(ends, SYSTEMTIME_SIZE) : undefined,
    };
  });
}
