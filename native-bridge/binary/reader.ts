import type { Headers, Tables } from './facts';

/** A file that cannot be opened, is no PE or ELF file, or is damaged. The message names the file and the cause. */
export class BinaryError extends Error {
  override readonly name = 'BinaryError';
}

export interface Bytes {
  name: string;
  size: number;
  read(offset: number, length: number): Buffer;
}

export interface Parsed {
  headers: Headers;
  tables: { [Name in keyof Tables]: (reader: Reader) => Tables[Name] };
}

const BLOCK_SIZE = 16_384;
const MAX_CACHED_BLOCKS = 4096;
const MAX_TEXT_SIZE = 2 ** 20;
const MAX_TABLE_ENTRIES = 5_000_000;

/** The fields of one header or table entry, by their offset in it. */
export class Fields {
  constructor(
    readonly bytes: Buffer,
    private readonly littleEndian: boolean,
  ) {}

  u8(at: number): number {
    return this.bytes.readUInt8(at);
  }

  u16(at: number): number {
    return this.littleEndian ? this.bytes.readUInt16LE(at) : this.bytes.readUInt16BE(at);
  }

  u32(at: number): number {
    return this.littleEndian ? this.bytes.readUInt32LE(at) : this.bytes.readUInt32BE(at);
  }

  word(at: number, bits: 32 | 64): bigint {
    if (bits === 32) return BigInt(this.u32(at));
    return this.littleEndian ? this.bytes.readBigUInt64LE(at) : this.bytes.readBigUInt64BE(at);
  }

  /** Text in a field of fixed size, padded with zeros. */
  text(at: number, size: number): string {
    return this.bytes.toString('utf8', at, at + size).split('\0', 1)[0]!;
  }
}

/**
 * The one way the parsers get at a file. Every read is checked against the file's size and charged to an
 * allowance, so that tables which point at each other, or many times at one long name, end in an error.
 */
export class Reader {
  littleEndian = true;
  readonly size: number;
  private readonly blocks = new Map<number, Buffer>();
  private allowance: number;

  constructor(private readonly source: Bytes) {
    this.size = source.size;
    this.allowance = Math.min(2 ** 20 + source.size * 8, 2 ** 30);
  }

  refuse(problem: string): BinaryError {
    return new BinaryError(`${this.source.name} ${problem}.`);
  }

  damaged(problem: string): BinaryError {
    return this.refuse(`is damaged: ${problem}`);
  }

  checkRange(offset: number, length: number, what: string): void {
    if (length === 0 || (offset >= 0 && offset + length <= this.size)) return;
    throw this.refuse(
      `is cut off or damaged: ${what} would end at byte ${offset + length}, but the file has ${this.size}`,
    );
  }

  fields(offset: number, length: number, what: string): Fields {
    this.checkRange(offset, length, what);
    this.charge(length, what);
    const start = offset % BLOCK_SIZE;
    const bytes =
      start + length <= BLOCK_SIZE
        ? this.blockAt(offset).subarray(start, start + length)
        : this.source.read(offset, length);
    return new Fields(bytes, this.littleEndian);
  }

  *table(offset: number, count: number, entrySize: number, what: string): Generator<Fields> {
    this.checkRange(offset, count * entrySize, what);
    if (count > MAX_TABLE_ENTRIES) {
      throw this.refuse(`has ${count} entries in ${what}, and at most ${MAX_TABLE_ENTRIES} can be read`);
    }
    for (let index = 0; index < count; index++)
      yield this.fields(offset + index * entrySize, entrySize, what);
  }

  /** Zero-terminated text, which must end before byte `limit`. */
  text(offset: number, limit: number, what: string): string {
    const stop = Math.min(limit, this.size, offset + MAX_TEXT_SIZE);
    const parts: Buffer[] = [];
    for (let at = offset; at < stop;) {
      const start = at % BLOCK_SIZE;
      const part = this.blockAt(at).subarray(start, start + stop - at);
      const end = part.indexOf(0);
      this.charge(end < 0 ? part.length : end + 1, what);
      if (end >= 0 && parts.length === 0) return part.toString('utf8', 0, end);
      if (end >= 0) return Buffer.concat([...parts, part.subarray(0, end)]).toString();
      parts.push(part);
      at += part.length;
    }
    throw this.damaged(`${what} runs outside its table`);
  }

  private charge(length: number, what: string): void {
    this.allowance -= length;
    if (this.allowance < 0) throw this.damaged(`its tables repeat without end, at ${what}`);
  }

  private blockAt(offset: number): Buffer {
    const start = offset - (offset % BLOCK_SIZE);
    let block = this.blocks.get(start);
    if (!block) {
      if (this.blocks.size === MAX_CACHED_BLOCKS) this.blocks.clear();
      block = this.source.read(start, Math.min(BLOCK_SIZE, this.size - start));
      this.blocks.set(start, block);
    }
    return block;
  }
}
