// The texts that `SetValue` and `ExpectValue` take, in the one form in which controls give them.
import { isModifier, isNamedKey, MODIFIERS } from '../../native-bridge/desktop/keys';
import type { Value } from '../../native-bridge/desktop/values';

/** A `problem` completes a sentence that starts with the text. */
type Reading = { text: string } | { problem: string };

const FIRST_YEAR = 1601;
/** Toolkits keep a number with a fraction in binary. */
const ROUNDING = 1e-9;

const WANTED: Record<Value['type'], string> = {
  number: 'a number, such as "50"',
  date: 'a date, such as "2025-11-23"',
  time: 'a time, such as "14:30" or "14:30:00"',
  dateTime: 'a date, a time or both, such as "2025-11-23T14:30"',
  address: 'an IP address, such as "10.1.200.7"',
  keys: 'a key with its modifiers, such as "CTRL+SHIFT+k"',
  line: 'the line to scroll to, such as "Line 40". For a text, use SendText or Expect',
};

function readDate(text: string): Reading | null {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return null;
  const date = new Date(text);
  const exists = date.getUTCFullYear() >= FIRST_YEAR && date.toISOString().startsWith(text);
  return exists ? { text } : { problem: 'is no day of the calendar' };
}

function readTime(text: string): Reading | null {
  const [, hours, minutes = '', seconds = '00'] = /^(\d\d?):(\d\d)(?::(\d\d))?$/.exec(text) ?? [];
  if (hours === undefined) return null;
  const exists = Number(hours) < 24 && Number(minutes) < 60 && Number(seconds) < 60;
  return exists
    ? { text: `${hours.padStart(2, '0')}:${minutes}:${seconds}` }
    : { problem: 'is no time of day' };
}

function joined(first: Reading | null, mark: string, second: Reading | null): Reading | null {
  if (!first || !second) return null;
  return 'problem' in first
    ? first
    : 'problem' in second
      ? second
      : { text: first.text + mark + second.text };
}

function readDays(text: string): Reading | null {
  const [first = '', last = first, more] = text.split('/');
  if (more !== undefined) return null;
  if (last === first) return readDate(first);
  const days = joined(readDate(first), '/', readDate(last));
  return days && last < first ? { problem: 'ends before it begins' } : days;
}

function readMoment(text: string): Reading | null {
  const [, date = '', time = ''] = /^(.*)[T ](.*)$/.exec(text) ?? [];
  return readDate(text) ?? readTime(text) ?? joined(readDate(date), 'T', readTime(time));
}

function readAddress(text: string): Reading | null {
  if (!/^\d{1,3}(?:\.\d{1,3}){3}$/.test(text)) return null;
  const parts = text.split('.').map(Number);
  return parts.some((part) => part > 255) ? { problem: 'has a part above 255' } : { text: parts.join('.') };
}

function readKeys(text: string): Reading | null {
  const held = text.split(/\+(?=.)/).map((part) => part.trim());
  const given = held.pop() ?? '';
  const word = given.toUpperCase();
  const isCode = /^0X[\dA-F]{2}$/.test(word);
  const key = isNamedKey(word)
    ? word
    : isCode
      ? `0x${word.slice(2)}`
      : given.length === 1 && given.toLowerCase();
  const modifiers = held.map((part) => part.toUpperCase());
  if (!key || !modifiers.every(isModifier)) return null;
  return { text: [...MODIFIERS.filter((one) => modifiers.includes(one)), key].join('+') };
}

const READERS: Record<Value['type'], (text: string) => Reading | null> = {
  number: (text) => (/^[+-]?\d{1,15}(?:\.\d+)?$/.test(text) ? { text: String(Number(text)) } : null),
  date: readDays,
  time: readTime,
  dateTime: readMoment,
  address: readAddress,
  keys: readKeys,
  line: (text) => (/^line [1-9]\d{0,8}$/i.test(text) ? { text: `Line${text.slice('Line'.length)}` } : null),
};

/** An empty text stands for no value. */
export function readValue(type: Value['type'], given: string): Reading {
  const text = given.trim();
  if (text === '' && type !== 'number' && type !== 'line') return { text };
  return READERS[type](text) ?? { problem: `is not what the control takes: ${WANTED[type]}` };
}

/** Of a date with a time, only the part that `text` gives counts. */
export function holdsValue(value: Value, text: string): boolean {
  if (value.text === '' || text === '') return value.text === text;
  if (value.type === 'number')
    return Math.abs(Number(value.text) - Number(text)) <= (/\./.test(value.text) ? ROUNDING : 0);
  return value.text === text || (value.type === 'dateTime' && value.text.split('T').includes(text));
}
