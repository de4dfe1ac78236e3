import koffi, { type TypeObject } from 'koffi';

/** A C structure, passed to functions as a `void *` buffer. */
export interface Structure<Fields> {
  readonly type: TypeObject;
  readonly size: number;
  /** Fields that are left out are zero. */
  encode(fields: Partial<Fields>): Buffer;
  decode(source: Buffer | bigint): Fields;
}

export function structure<Fields>(members: Record<keyof Fields, string | TypeObject>): Structure<Fields> {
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
