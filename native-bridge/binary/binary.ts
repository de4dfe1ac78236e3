import { basename, resolve } from 'node:path';
import { parseElf } from './elf/elf';
import {
  holds,
  type BinarySymbol,
  type BinaryType,
  type Export,
  type Import,
  type Properties,
  type Region,
  type Section,
  type Tables,
} from './facts';
import { isObjectFile } from './pe/layout';
import { parsePe } from './pe/pe';
import type { Parsed, Reader } from './reader';
import { fileSource, memorySource, type Source } from './sources';
import { inAddressOrder, nearestSymbol } from './symbol-order';

export interface Location {
  section: Section | null;
  symbol: BinarySymbol | null;
  /** From the symbol; without one from the section; without either from the low address. */
  offset: number;
}

function parse(reader: Reader): Parsed {
  if (reader.size === 0) throw reader.refuse('is empty');
  const start = reader.fields(0, Math.min(8, reader.size), 'the signature').bytes.toString('latin1');
  if (start.startsWith('\x7fELF')) return parseElf(reader);
  if (start.startsWith('MZ') || isObjectFile(reader)) return parsePe(reader);
  if (start.startsWith('#!')) throw reader.refuse('is a script, not a PE or ELF file');
  if (start === '!<arch>\n')
    throw reader.refuse('is an archive, not a PE or ELF file. Unpack it with "ar x"');
  throw reader.refuse('is not a PE or ELF file');
}

/**
 * A PE or ELF file. Opening reads the headers; symbols, exports and imports are read at first use, and so
 * may throw a `BinaryError` too. Addresses are as linked, image base included.
 */
export class Binary {
  readonly name: string;
  readonly format: 'pe' | 'elf';
  readonly bits: 32 | 64;
  readonly machine: string;
  readonly type: BinaryType;
  readonly entry: bigint | null;
  /** The first and last byte that loading takes up. Null for an object file. */
  readonly lowAddress: bigint | null = null;
  readonly highAddress: bigint | null = null;
  readonly mappedSize: number = 0;
  readonly fileSize: number;
  readonly regions: readonly Region[];
  readonly sections: readonly Section[];
  readonly properties: Properties;
  readonly hasLineData: boolean;
  /** The loader that an ELF program asks for. */
  readonly interpreter: string | null;
  readonly #source: Source;
  readonly #readers: Parsed['tables'];
  readonly #tables: Partial<Tables> = {};

  private constructor(
    readonly path: string,
    source: Source,
  ) {
    const [{ headers, tables }, fileSize, littleEndian] = source(
      (reader) => [parse(reader), reader.size, reader.littleEndian] as const,
    );
    this.#source = (work): ReturnType<typeof work> =>
      source((reader) => work(Object.assign(reader, { littleEndian })));
    this.#readers = { ...tables, symbols: (reader) => inAddressOrder(tables.symbols(reader)) };
    this.name = basename(path);
    this.fileSize = fileSize;
    this.format = headers.format;
    this.bits = headers.bits;
    this.machine = headers.machine;
    this.type = headers.type;
    this.entry = headers.entry;
    this.regions = headers.regions;
    this.sections = headers.sections;
    this.properties = headers.properties;
    this.hasLineData = headers.hasLineData;
    this.interpreter = headers.interpreter;
    for (const { address, size } of this.regions) {
      const last = address + BigInt(size) - 1n;
      if (this.lowAddress === null || address < this.lowAddress) this.lowAddress = address;
      if (this.highAddress === null || last > this.highAddress) this.highAddress = last;
      this.mappedSize = Number(this.highAddress - this.lowAddress) + 1;
    }
  }

  static open(path: string): Binary {
    return new Binary(resolve(path), fileSource(path));
  }

  static fromBytes(bytes: Uint8Array, name = 'The binary'): Binary {
    return new Binary(name, memorySource(name, bytes));
  }

  /** Every symbol that the file defines, exported or not, in order of address. */
  get symbols(): readonly BinarySymbol[] {
    return this.#table('symbols');
  }

  get exports(): readonly Export[] {
    return this.#table('exports');
  }

  get imports(): readonly Import[] {
    return this.#table('imports');
  }

  /** The libraries it asks the loader for. */
  get libraries(): readonly string[] {
    return this.#table('libraries');
  }

  /** Null on processors that address no data through one, such as x86. */
  get globalPointer(): bigint | null {
    return this.#table('globalPointer');
  }

  /** The section and nearest symbol at a link-time address. Null if loading puts nothing there. */
  resolve(address: bigint): Location | null {
    const region = this.regions.find((each) => holds(each, address));
    if (!region) return null;
    const section = this.sections.find((each) => each.mapped && holds(each, address)) ?? null;
    const isBetweenSections = !section && this.sections.length > 0;
    const symbol = isBetweenSections
      ? null
      : nearestSymbol(this.symbols, address, section ?? region, section?.name);
    return {
      section,
      symbol,
      offset: Number(address - ((symbol ?? section)?.address ?? this.lowAddress ?? 0n)),
    };
  }

  #table<Name extends keyof Tables>(name: Name): Tables[Name] {
    const table: Tables[Name] = this.#tables[name] ?? this.#source(this.#readers[name]);
    this.#tables[name] = table;
    return table;
  }
}
