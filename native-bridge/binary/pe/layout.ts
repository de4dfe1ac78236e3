import { countUpTo, hex, permissionsOf, type Section } from '../facts';
import type { Fields, Reader } from '../reader';

export const MACHINES: Record<number, { name: string; bits: 32 | 64 }> = {
  0x14c: { name: 'x86', bits: 32 },
  0x1c0: { name: 'arm', bits: 32 },
  0x1c4: { name: 'arm', bits: 32 },
  0x8664: { name: 'x86-64', bits: 64 },
  0xa641: { name: 'arm64ec', bits: 64 },
  0xaa64: { name: 'arm64', bits: 64 },
};

const DIRECTORIES = { export: 0, import: 1, certificate: 4, debug: 6, globalPointer: 8, delayImport: 13 };
const SCN = { NOT_LINKED: 0xa00, EXECUTE: 0x20000000, READ: 0x40000000, WRITE: 0x80000000 };
const BIG_OBJECT_CLASS = 'c7a1bad1eebaa94baf20faf66aa4dcb8';
const BIG_OBJECT_HEADER_SIZE = 56;
const SECTION_SIZE = 40;

interface FileHeader {
  machine: number;
  flags: number;
  sectionsAt: number;
  sectionCount: number;
  symbolsAt: number;
  symbolCount: number;
  symbolSize: 18 | 20;
}

/** The optional header, which programs and libraries have and object files lack. */
interface ImageHeader {
  bits: 32 | 64;
  base: bigint;
  entry: number;
  size: number;
  headersSize: number;
  directories: { rva: number; size: number }[];
}

export interface Pe extends FileHeader {
  image: ImageHeader | null;
  bits: 32 | 64;
  base: bigint;
  sections: Section[];
  hasCoffLines: boolean;
}

function isBigObject(reader: Reader): boolean {
  if (reader.size < BIG_OBJECT_HEADER_SIZE) return false;
  const header = reader.fields(0, 28, 'the file header');
  return header.u32(0) === 0xffff0000 && header.bytes.toString('hex', 12) === BIG_OBJECT_CLASS;
}

/** An object file has no signature: it starts with a known machine and has no optional header. */
export function isObjectFile(reader: Reader): boolean {
  if (reader.size < 20) return false;
  const header = reader.fields(0, 20, 'the file header');
  return (header.u16(0) in MACHINES && header.u16(16) === 0) || isBigObject(reader);
}

function readFileHeader(reader: Reader, at: number): FileHeader {
  if (at === 0 && isBigObject(reader)) {
    const big = reader.fields(0, BIG_OBJECT_HEADER_SIZE, 'the file header');
    return {
      machine: big.u16(6),
      flags: 0,
      sectionsAt: BIG_OBJECT_HEADER_SIZE,
      sectionCount: big.u32(44),
      symbolsAt: big.u32(48),
      symbolCount: big.u32(52),
      symbolSize: 20,
    };
  }
  const header = reader.fields(at, 20, 'the file header');
  return {
    machine: header.u16(0),
    flags: header.u16(18),
    sectionsAt: at + 20 + header.u16(16),
    sectionCount: header.u16(2),
    symbolsAt: header.u32(8),
    symbolCount: header.u32(8) === 0 ? 0 : header.u32(12),
    symbolSize: 18,
  };
}

function readImageHeader(reader: Reader, at: number, end: number): ImageHeader {
  const what = 'the optional header';
  const magic = reader.fields(at, 2, what).u16(0);
  if (magic !== 0x10b && magic !== 0x20b) throw reader.damaged('it is marked as neither 32 nor 64 bits');
  const [bits, size] = magic === 0x10b ? ([32, 96] as const) : ([64, 112] as const);
  if (at + size > end) throw reader.damaged(`${what} is too short`);
  const header = reader.fields(at, size, what);
  const count = Math.min(header.u32(size - 4), 16, (end - at - size) >> 3);
  return {
    bits,
    base: header.word(bits === 32 ? 28 : 24, bits),
    entry: header.u32(16),
    size: header.u32(56),
    headersSize: header.u32(60),
    directories: [...reader.table(at + size, count, 8, what)].map((entry) => ({
      rva: entry.u32(0),
      size: entry.u32(4),
    })),
  };
}

/** Names of more than eight bytes are in a table that follows the symbols. */
export function longName(reader: Reader, header: FileHeader, offset: number): string {
  const table = header.symbolsAt + header.symbolCount * header.symbolSize;
  return reader.text(table + offset, table + reader.fields(table, 4, 'the table of names').u32(0), 'a name');
}

function readSection(reader: Reader, entry: Fields, header: FileHeader, image: ImageHeader | null): Section {
  const short = entry.text(0, 8);
  const name =
    /^\/\d+$/.test(short) && header.symbolsAt ? longName(reader, header, Number(short.slice(1))) : short;
  const [rawSize, fileOffset, flags] = [entry.u32(16), entry.u32(20), entry.u32(36)];
  const size = (image && entry.u32(8)) || rawSize;
  // The raw size is rounded up, and the padding may be missing at the end of the file.
  const fileSize = fileOffset === 0 ? 0 : Math.min(rawSize, size);
  reader.checkRange(fileOffset, fileSize, `section ${JSON.stringify(name)}`);
  return {
    name,
    address: (image?.base ?? 0n) + BigInt(entry.u32(12)),
    size,
    fileOffset,
    fileSize,
    mapped: image !== null || (flags & SCN.NOT_LINKED) === 0,
    permissions: permissionsOf(flags & SCN.READ, flags & SCN.WRITE, flags & SCN.EXECUTE),
  };
}

function findFileHeader(reader: Reader): number {
  const at = reader.fields(0, 64, 'the DOS header').u32(60);
  const signature = reader.fields(at, 4, 'the PE signature').bytes.toString('latin1');
  if (signature === 'PE\0\0') return at + 4;
  throw reader.refuse('has no PE header: it is a DOS or 16-bit Windows program, or damaged');
}

export function readLayout(reader: Reader): Pe {
  const at = isObjectFile(reader) ? 0 : findFileHeader(reader);
  const header = readFileHeader(reader, at);
  const image = at === 0 ? null : readImageHeader(reader, at + 20, header.sectionsAt);
  const entries = [
    ...reader.table(header.sectionsAt, header.sectionCount, SECTION_SIZE, 'the section table'),
  ];
  if (header.symbolCount > 0) {
    const names = header.symbolsAt + header.symbolCount * header.symbolSize;
    reader.checkRange(names, reader.fields(names, 4, 'the symbol table').u32(0), 'the table of names');
  }
  const pe = {
    ...header,
    image,
    bits: image?.bits ?? MACHINES[header.machine]?.bits ?? 32,
    base: image?.base ?? 0n,
    sections: entries.map((entry) => readSection(reader, entry, header, image)),
    hasCoffLines: entries.some((entry) => entry.u16(34) > 0),
  };
  // This directory alone is placed by file offset.
  const signature = directoryOf(pe, 'certificate');
  if (signature) reader.checkRange(signature.rva, signature.size, 'the digital signature');
  return pe;
}

export function directoryOf(pe: Pe, name: keyof typeof DIRECTORIES): { rva: number; size: number } | null {
  const directory = pe.image?.directories[DIRECTORIES[name]];
  return directory?.rva ? directory : null;
}

/** Sections lie in rising order of address, which the loader insists on. */
export function sectionAt({ base, sections }: Pe, rva: number): Section | undefined {
  const address = base + BigInt(rva);
  const section = sections[countUpTo(sections, address) - 1];
  return section && address - section.address < section.size ? section : undefined;
}

/** Where in the file an address relative to the image base is. */
export function fileOffsetOf(reader: Reader, pe: Pe, rva: number, what: string): number {
  const section = sectionAt(pe, rva);
  if (!section && rva < (pe.image?.headersSize ?? 0)) return rva;
  const offset = section ? rva - Number(section.address - pe.base) : 0;
  if (section && offset < section.fileSize) return section.fileOffset + offset;
  throw reader.refuse(`is damaged or packed: ${what}, at ${hex(pe.base + BigInt(rva))}, is not in the file`);
}

export function textAt(reader: Reader, pe: Pe, rva: number, what: string): string {
  return reader.text(fileOffsetOf(reader, pe, rva, what), reader.size, what);
}

export function tableAt(
  reader: Reader,
  pe: Pe,
  rva: number,
  count: number,
  size: number,
  what: string,
): Iterable<Fields> {
  return count === 0 ? [] : reader.table(fileOffsetOf(reader, pe, rva, what), count, size, what);
}
