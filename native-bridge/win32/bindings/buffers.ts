import koffi, { type TypeObject } from 'koffi';
import type { Rect } from '../../geometry';
import type { CTypes } from './c-types';

/** A C structure, passed to functions as a `void *` buffer. */
export interface Structure<Fields> {
  readonly type: TypeObject;
  readonly size: number;
  /** Fields that are left out are zero. */
  encode(fields: Partial<Fields>): Buffer;
  decode(source: Buffer | bigint): Fields;
}

/** `holds` is there only for the type checker. */
type ArrayType<Value> = TypeObject & { holds?: Value };
type Members = Record<string, keyof CTypes | ArrayType<unknown>>;
type FieldsOf<Layout extends Members> = {
  [Name in keyof Layout]: Layout[Name] extends keyof CTypes
    ? CTypes[Layout[Name]]
    : Layout[Name] extends ArrayType<infer Value>
      ? Value
      : never;
};

export function characters(capacity: number): ArrayType<string> {
  return koffi.array('char16_t', capacity, 'String');
}

export function integers(count: number): ArrayType<Int32Array> {
  return koffi.array('int32_t', count);
}

export function structure<Layout extends Members>(members: Layout): Structure<FieldsOf<Layout>> {
  type Fields = FieldsOf<Layout>;
  const type = koffi.struct(members);
  return {
    type,
    size: type.size,
    encode(fields: Partial<Fields>): Buffer {
      const buffer = Buffer.alloc(type.size);
      koffi.encode(buffer, type, fields);
      return buffer;
    },
    decode: (source: Buffer | bigint): Fields => koffi.decode(source, type) as Fields,
  };
}

/** The first `length` UTF-16 units of a buffer that a wide API has filled. */
export function wideText(buffer: Buffer, length: number): string {
  return buffer.toString('utf16le', 0, Math.max(0, length) * 2);
}

/** The text in a buffer up to its closing null, which some controls count in the `length` that they report. */
export function untilNull(buffer: Buffer, length: number = buffer.length / 2): string {
  return wideText(buffer, length).split('\0', 1)[0] ?? '';
}

export function wideString(text: string): Buffer {
  return Buffer.from(`${text}\0`, 'utf16le');
}

/** Of a RECT. */
export function rectOfEdges([left = 0, top = 0, right = 0, bottom = 0]: Int32Array): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}
