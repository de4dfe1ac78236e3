import { holds, permissionsOf, type Region, type Section } from '../facts';
import type { Fields, Reader } from '../reader';

export const PT = { LOAD: 1, DYNAMIC: 2, INTERP: 3, NOTE: 4, GNU_PROPERTY: 0x6474e553 };
export const SHT = { NULL: 0, SYMTAB: 2, NOTE: 7, NOBITS: 8, DYNSYM: 11, SYMTAB_SHNDX: 18 };
const SHF = { WRITE: 1, ALLOC: 2, EXECINSTR: 4, TLS: 0x400 };
/** In a 16-bit count or index: the real value is kept elsewhere. */
export const EXTENDED = 0xffff;

export interface Segment extends Region {
  type: number;
  fileOffset: number;
  fileSize: number;
  alignment: number;
}

export interface ElfSection extends Section {
  type: number;
  link: number;
  alignment: number;
}

export interface Elf {
  bits: 32 | 64;
  fileType: number;
  machine: number;
  entry: bigint;
  segments: Segment[];
  /** By index, so the first is the null section. */
  sections: ElfSection[];
}

export function readLayout(reader: Reader): Elf {
  const identity = reader.fields(0, 16, 'the ELF header');
  const [width, order] = [identity.u8(4), identity.u8(5)];
  if (width !== 1 && width !== 2) throw reader.damaged('it is marked as neither 32 nor 64 bits');
  if (order !== 1 && order !== 2) throw reader.damaged('its byte order is unknown');
  reader.littleEndian = order === 1;
  const bits = width === 1 ? 32 : 64;
  const word = bits / 8;
  const header = reader.fields(0, 40 + 3 * word, 'the ELF header');
  const [segmentsAt, sectionsAt] = [1, 2].map((n) => Number(header.word(24 + n * word, bits))) as [
    number,
    number,
  ];
  const half = (index: number): number => header.u16(30 + 3 * word + index * 2);
  const entries = (offset: number, count: number, size: number, needed: number, what: string): Fields[] => {
    if (count > 0 && size !== needed) throw reader.damaged(`the entries of ${what} have the wrong size`);
    return [...reader.table(offset, count, size, what)];
  };
  const sectionTable = (count: number): Fields[] =>
    sectionsAt === 0 ? [] : entries(sectionsAt, count, half(2), 16 + 6 * word, 'the section table');

  // Counts too large for the header are in the null section.
  const [spare] = sectionTable(1);
  const sectionCount = half(3) || Number(spare?.word(8 + 3 * word, bits) ?? 0);
  const namesIndex = half(4) === EXTENDED && spare ? spare.u32(8 + 4 * word) : half(4);
  const segmentCount = half(1) === EXTENDED && spare ? spare.u32(12 + 4 * word) : half(1);
  const segments = entries(segmentsAt, segmentCount, half(0), 8 + 6 * word, 'the program header table');
  return {
    bits,
    fileType: header.u16(16),
    machine: header.u16(18),
    entry: header.word(24, bits),
    segments: segments.map((entry) => readSegment(reader, entry, bits)),
    sections: readSections(reader, sectionTable(sectionCount), namesIndex, bits),
  };
}

function readSegment(reader: Reader, entry: Fields, bits: 32 | 64): Segment {
  const word = (index: number): bigint => entry.word((index * bits) / 8, bits);
  const segment = {
    type: entry.u32(0),
    fileOffset: Number(word(1)),
    address: word(2),
    fileSize: Number(word(4)),
    size: Number(word(5)),
    alignment: Number(word(bits === 32 ? 7 : 6)),
  };
  if (segment.type !== 0) reader.checkRange(segment.fileOffset, segment.fileSize, 'a segment');
  return segment;
}

function readSections(reader: Reader, entries: Fields[], namesIndex: number, bits: 32 | 64): ElfSection[] {
  const sections = entries.map((entry, index): ElfSection => {
    const word = (n: number): bigint => entry.word(8 + (n * bits) / 8, bits);
    const [type, flags, size] = [entry.u32(4), Number(word(0) & 0xffffn), Number(word(3))];
    const [fileOffset, fileSize] = [Number(word(2)), type === SHT.NOBITS || type === SHT.NULL ? 0 : size];
    reader.checkRange(fileOffset, fileSize, `section ${index}`);
    // Zeroed thread-local data shares its addresses with the section after it.
    const isTemplate = type === SHT.NOBITS && (flags & SHF.TLS) !== 0;
    return {
      name: '',
      address: word(1),
      size,
      fileOffset,
      fileSize,
      mapped: (flags & SHF.ALLOC) !== 0 && !isTemplate,
      permissions: permissionsOf(flags & SHF.ALLOC, flags & SHF.WRITE, flags & SHF.EXECINSTR),
      type,
      link: entry.u32(8 + bits / 2),
      alignment: Number(entry.word(16 + bits / 2, bits)),
    };
  });
  if (namesIndex === 0 || sections.length === 0) return sections;
  const names = sections[namesIndex];
  if (!names) throw reader.damaged('its table of section names is missing');
  return sections.map((section, index) => ({
    ...section,
    name: textIn(reader, names, entries[index]!.u32(0), 'a section name'),
  }));
}

export type FilePart = Pick<Section, 'fileOffset' | 'fileSize'>;

export function textIn(reader: Reader, table: FilePart, offset: number, what: string): string {
  return reader.text(table.fileOffset + offset, table.fileOffset + table.fileSize, what);
}

export function fileOffsetOf(reader: Reader, elf: Elf, address: bigint, what: string): number {
  const segment = elf.segments.find((s) => s.type === PT.LOAD && holds({ ...s, size: s.fileSize }, address));
  if (!segment) throw reader.damaged(`${what} lies outside its segments`);
  return segment.fileOffset + Number(address - segment.address);
}
