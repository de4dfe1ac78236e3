import type { BinarySymbol, Export, Import, Section } from '../facts';
import type { Reader } from '../reader';
import { longName, sectionAt, type Pe } from './layout';
import { readExports } from './linkage';

const CLASS = { EXTERNAL: 2, STATIC: 3, LABEL: 6, WEAK_EXTERNAL: 105 };
const SYMBOL_CLASSES = Object.values(CLASS);
const ABSOLUTE = -1;

interface Entry {
  symbol: BinarySymbol;
  defined: boolean;
  global: boolean;
}

function kindIn(section: Section | undefined): BinarySymbol['kind'] {
  if (!section) return 'other';
  return section.permissions.endsWith('x') ? 'function' : 'data';
}

/** The COFF symbol table, which object files and the output of GNU linkers have. */
function* coffEntries(reader: Reader, pe: Pe): Generator<Entry> {
  let auxiliaries = 0;
  for (const entry of reader.table(pe.symbolsAt, pe.symbolCount, pe.symbolSize, 'the symbol table')) {
    if (auxiliaries-- > 0) continue;
    auxiliaries = entry.u8(pe.symbolSize - 1);
    const storage = entry.u8(pe.symbolSize - 2);
    if (!SYMBOL_CLASSES.includes(storage)) continue;
    const place = pe.symbolSize === 18 ? entry.bytes.readInt16LE(12) : entry.bytes.readInt32LE(12);
    const name = entry.u32(0) === 0 ? longName(reader, pe, entry.u32(4)) : entry.text(0, 8);
    // Each section of each object file that was linked in leaves its name behind as a symbol.
    if (place < ABSOLUTE || (storage === CLASS.STATIC && name.startsWith('.'))) continue;
    const section = pe.sections[place - 1];
    // A common symbol has no section yet, and its size in place of an address.
    const [offset, size] = place === 0 ? [0, entry.u32(8)] : [entry.u32(8), 0];
    const address = (section?.address ?? 0n) + BigInt(offset);
    yield {
      symbol: { name, address, size, kind: kindIn(section), section: section?.name ?? null },
      defined: place !== 0 || size > 0,
      global: storage === CLASS.EXTERNAL || storage === CLASS.WEAK_EXTERNAL,
    };
  }
}

export function readSymbols(reader: Reader, pe: Pe): BinarySymbol[] {
  const symbols: BinarySymbol[] = [];
  for (const { name, address } of readExports(reader, pe)) {
    if (name === null || address === null) continue;
    const section = sectionAt(pe, Number(address - pe.base));
    symbols.push({ name, address, size: 0, kind: kindIn(section), section: section?.name ?? null });
  }
  for (const { symbol, defined } of coffEntries(reader, pe)) if (defined) symbols.push(symbol);
  return symbols;
}

export function readObjectExports(reader: Reader, pe: Pe): Export[] {
  return [...coffEntries(reader, pe)]
    .filter(({ defined, global }) => defined && global)
    .map(({ symbol: { name, address } }) => ({ name, address }));
}

export function readObjectImports(reader: Reader, pe: Pe): Import[] {
  return [...coffEntries(reader, pe)]
    .filter(({ defined }) => !defined)
    .map(({ symbol: { name } }) => ({ name, library: null }));
}
