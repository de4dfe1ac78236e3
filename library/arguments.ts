// JavaScript callers have no type checker, and native code would take NaN for 0 and a misspelt key for none.
import { inspect } from 'node:util';

const INT32 = 2 ** 31;
const UINT32 = 2 ** 32;

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${inspect(value, { depth: 0 })}.`);
}

export function requireType(name: string, value: unknown, type: 'string' | 'boolean' | 'function'): void {
  if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
}

export function inRange(name: string, value: unknown, least: number, most: number): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (value >= least && value <= most) return value;
  throw new RangeError(`${name} must be from ${least} to ${most}, not ${value}.`);
}

export function wholeNumber(name: string, value: unknown, least = 0, most = UINT32 - 1): number {
  const number = inRange(name, value, least, most);
  if (Number.isInteger(number)) return number;
  throw new RangeError(`${name} must be a whole number, not ${number}.`);
}

/** Half of a width is as good a coordinate as any, so a fraction is rounded. */
export function pixels(name: string, value: unknown, least = -INT32): number {
  return Math.round(inRange(name, value, least, INT32 - 1));
}

/** JavaScript's `|` and `~` give signed results. */
export function bits(name: string, value: unknown): number {
  return wholeNumber(name, value, -INT32) >>> 0;
}

export function word(name: string, value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  return BigInt(wholeNumber(name, value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
}

export function requireKeys(name: string, value: unknown, keys: readonly string[]): void {
  const prototype: unknown = typeof value === 'object' && value !== null && Object.getPrototypeOf(value);
  // By depth and not by identity, since a test runner's sandbox has an Object of its own.
  const isPlain = prototype === null || (prototype !== false && Object.getPrototypeOf(prototype) === null);
  if (!isPlain) throw wrongType(name, 'a plain object', value);
  const unknown = Object.keys(value as object).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw new TypeError(`${name} has no "${unknown}". It takes ${keys.join(', ')}.`);
}
