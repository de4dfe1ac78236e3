import type { Binary, Location } from './binary';
import { hex } from './facts';

/** The same shape with each address as a `0x` string, fit for JSON and for messages between threads. */
export type Plain<Value> = Value extends bigint
  ? string
  : Value extends object
    ? { [Key in keyof Value]: Plain<Value[Key]> }
    : Value;

export type BinaryReport = { version: 1 } & Plain<Omit<Binary, 'resolve'>>;

export function plain<Value>(value: Value): Plain<Value> {
  if (typeof value === 'bigint') return hex(value) as Plain<Value>;
  if (typeof value !== 'object' || value === null) return value as Plain<Value>;
  if (Array.isArray(value)) return value.map(plain) as Plain<Value>;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)])) as Plain<Value>;
}

/** Everything about a file, which reads all its tables. */
export function reportOf(binary: Binary): BinaryReport {
  const { globalPointer, libraries, symbols, exports, imports } = binary;
  return { version: 1, ...plain({ ...binary, globalPointer, libraries, symbols, exports, imports }) };
}

/** As debuggers write it: `user32.dll!GetMessageW+0x1c`. */
export function describeLocation(module: string, { section, symbol, offset }: Location): string {
  const place = symbol ?? section;
  return `${module}${place ? `!${place.name}` : ''}${offset > 0 ? `+${hex(offset)}` : ''}`;
}
