import type { BinarySymbol, Export, Import } from '../facts';
import type { Reader } from '../reader';
import { DynamicSegment, type Version } from './dynamic';
import { EXTENDED, SHT, textIn, type Elf, type FilePart } from './layout';

const STT = { FUNC: 2, SECTION: 3, FILE: 4 };
const KINDS: Record<number, BinarySymbol['kind']> = {
  1: 'data',
  2: 'function',
  5: 'data',
  6: 'thread-local',
  10: 'function',
};
const FIRST_RESERVED_SECTION = 0xff00;
const EM_ARM = 40;

interface Entry {
  index: number;
  symbol: BinarySymbol;
  defined: boolean;
  global: boolean;
}

interface SymbolTable {
  offset: number;
  count: number;
  names: FilePart;
  /** Section indexes too large for an entry. */
  overflow?: FilePart | undefined;
}

function* readEntries(
  reader: Reader,
  elf: Elf,
  { offset, count, names, overflow }: SymbolTable,
): Generator<Entry> {
  const { bits } = elf;
  const [infoAt, valueAt] = bits === 32 ? [12, 4] : [4, 8];
  let index = -1;
  for (const entry of reader.table(offset, count, 8 + bits / 4, 'the symbol table')) {
    index++;
    const [type, place] = [entry.u8(infoAt) & 0xf, entry.u16(infoAt + 2)];
    if (entry.u32(0) === 0 || type === STT.SECTION || type === STT.FILE) continue;
    let sectionIndex = place < FIRST_RESERVED_SECTION ? place : -1;
    if (place === EXTENDED && overflow) {
      sectionIndex = reader.fields(overflow.fileOffset + index * 4, 4, 'the symbol table').u32(0);
    }
    const value = entry.word(valueAt, bits);
    const symbol: BinarySymbol = {
      name: textIn(reader, names, entry.u32(0), 'a symbol name'),
      // On 32-bit ARM the lowest bit marks Thumb code and is no part of the address.
      address: elf.machine === EM_ARM && type === STT.FUNC ? value & ~1n : value,
      size: Number(entry.word(valueAt + bits / 8, bits)),
      kind: KINDS[type] ?? 'other',
      section: sectionIndex < 0 ? null : (elf.sections[sectionIndex]?.name ?? ''),
    };
    yield { index, symbol, defined: place !== 0, global: entry.u8(infoAt) >> 4 !== 0 };
  }
}

function staticEntries(reader: Reader, elf: Elf): Iterable<Entry> {
  const table = elf.sections.find(({ type }) => type === SHT.SYMTAB);
  if (!table) return [];
  const names = elf.sections[table.link];
  if (!names) throw reader.damaged('its table of symbol names is missing');
  const overflow = elf.sections.find(({ type }) => type === SHT.SYMTAB_SHNDX);
  const count = Math.floor(table.fileSize / (8 + elf.bits / 4));
  return readEntries(reader, elf, { offset: table.fileOffset, count, names, overflow });
}

function dynamicEntries(
  reader: Reader,
  elf: Elf,
  dynamic = new DynamicSegment(reader, elf),
): Iterable<Entry> {
  return readEntries(reader, elf, { ...dynamic.symbolTable(), names: dynamic.names });
}

/** The symbols that other files see: for an object file those the linker sees, else those the loader does. */
function linkedEntries(reader: Reader, elf: Elf): (Entry & Partial<Version>)[] {
  if (elf.segments.length === 0) return [...staticEntries(reader, elf)].filter(({ global }) => global);
  const dynamic = new DynamicSegment(reader, elf);
  const versionOf = dynamic.versions();
  return [...dynamicEntries(reader, elf, dynamic)]
    .filter(({ global }) => global)
    .map((entry) => ({ ...entry, ...versionOf(entry.index) }));
}

export function readSymbols(reader: Reader, elf: Elf): BinarySymbol[] {
  const symbols: BinarySymbol[] = [];
  for (const entries of [staticEntries(reader, elf), dynamicEntries(reader, elf)]) {
    for (const { symbol, defined } of entries) {
      // The static table may spell a version into the name, where the dynamic one never does.
      if (defined) symbols.push({ ...symbol, name: symbol.name.replace(/(?<=.)@.*/s, '') });
    }
  }
  return symbols;
}

export function readExports(reader: Reader, elf: Elf): Export[] {
  return linkedEntries(reader, elf)
    .filter(({ defined }) => defined)
    .map(({ symbol: { name, address }, version }) => ({ name, address, ...(version && { version }) }));
}

/** A variable that a program copies from a library, such as `stdout`, is defined here and yet imported. */
export function readImports(reader: Reader, elf: Elf): Import[] {
  return linkedEntries(reader, elf)
    .filter(({ defined, library }) => !defined || library)
    .map(({ symbol: { name }, library = null, version }) => ({ name, library, ...(version && { version }) }));
}
