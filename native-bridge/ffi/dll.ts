// Window handles go in as `intptr_t` and come back as `uint32_t`: only their low 32 bits count, and a
// sign-extended one would come back as a BigInt.
import koffi, { type LibraryHandle, type TypeObject } from 'koffi';

export interface Dll {
  /** Binds at the first call, so that importing a binding works on any system. */
  fn<Signature extends (...args: never[]) => unknown>(prototype: string): Signature;
  /** False for a function that this version of Windows lacks. */
  has(name: string): boolean;
  address(name: string): bigint;
}

/** Null stands for whatever the process has loaded. */
export function dll(fileName: string | null): Dll {
  let library: LibraryHandle | undefined;
  const load = (): LibraryHandle => (library ??= koffi.load(fileName));
  const address = (name: string): bigint => koffi.address(load().symbol(name));
  return {
    fn<Signature>(prototype: string): Signature {
      let bound: ((...args: unknown[]) => unknown) | undefined;
      return ((...args: unknown[]): unknown => (bound ??= load().func(prototype))(...args)) as Signature;
    },
    has(name: string): boolean {
      try {
        return address(name) !== 0n;
      } catch {
        return false;
      }
    },
    address,
  };
}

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
