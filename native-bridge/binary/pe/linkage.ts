import type { Export, Import } from '../facts';
import type { Fields, Reader } from '../reader';
import { directoryOf, fileOffsetOf, tableAt, textAt, type Pe } from './layout';

/** An ordinal has 16 bits. */
const MAX_EXPORTS = 0x10000;

export function readExports(reader: Reader, pe: Pe): Export[] {
  const directory = directoryOf(pe, 'export');
  if (!directory) return [];
  const what = 'the export table';
  const header = reader.fields(fileOffsetOf(reader, pe, directory.rva, what), 40, what);
  const [firstOrdinal, count, nameCount] = [header.u32(16), header.u32(20), header.u32(24)];
  if (Math.max(count, nameCount) > MAX_EXPORTS)
    throw reader.damaged(`${what} has more entries than there are ordinals`);
  const slots = [...tableAt(reader, pe, header.u32(36), nameCount, 2, what)];
  const names = new Map<number, string[]>();
  [...tableAt(reader, pe, header.u32(32), nameCount, 4, what)].forEach((entry, index) => {
    const slot = slots[index]!.u16(0);
    const aliases = names.get(slot) ?? [];
    aliases.push(textAt(reader, pe, entry.u32(0), 'an exported name'));
    names.set(slot, aliases);
  });
  return [...tableAt(reader, pe, header.u32(28), count, 4, what)].flatMap((entry, slot): Export[] => {
    const rva = entry.u32(0);
    if (rva === 0) return [];
    // An address inside the export table is the name of a function in another library.
    const target =
      rva >= directory.rva && rva < directory.rva + directory.size
        ? { address: null, forwardedTo: textAt(reader, pe, rva, 'a forwarded name') }
        : { address: pe.base + BigInt(rva) };
    return (names.get(slot) ?? [null]).map((name) => ({ name, ordinal: firstOrdinal + slot, ...target }));
  });
}

interface Dependency {
  library: string;
  thunks: number;
  /** To be taken from each pointer to make it relative to the image base. */
  bias: number;
  delayed: boolean;
}

/** The entries of a table that ends at the first with a zero at `keyAt`. */
function* untilZero(
  reader: Reader,
  pe: Pe,
  rva: number | undefined,
  size: number,
  keyAt: number,
): Generator<Fields> {
  if (!rva) return;
  for (let at = fileOffsetOf(reader, pe, rva, 'the import table'); ; at += size) {
    const entry = reader.fields(at, size, 'the import table');
    if (entry.u32(keyAt) === 0) return;
    yield entry;
  }
}

function* dependencies(reader: Reader, pe: Pe): Generator<Dependency> {
  const nameAt = (rva: number): string => textAt(reader, pe, rva, 'a library name');
  for (const entry of untilZero(reader, pe, directoryOf(pe, 'import')?.rva, 20, 12)) {
    // Some linkers leave out the lookup table, of which the address table starts as a copy.
    yield { library: nameAt(entry.u32(12)), thunks: entry.u32(0) || entry.u32(16), bias: 0, delayed: false };
  }
  for (const entry of untilZero(reader, pe, directoryOf(pe, 'delayImport')?.rva, 32, 4)) {
    // Visual C++ 6 wrote whole addresses here; later linkers set bit 0 and write relative ones.
    const bias = (entry.u32(0) & 1) === 0 && entry.u32(4) >= pe.base ? Number(pe.base) : 0;
    yield { library: nameAt(entry.u32(4) - bias), thunks: entry.u32(16) - bias, bias, delayed: true };
  }
}

export function readLibraries(reader: Reader, pe: Pe): string[] {
  return [...new Set(Array.from(dependencies(reader, pe), ({ library }) => library))];
}

export function readImports(reader: Reader, pe: Pe): Import[] {
  const imports: Import[] = [];
  const size = pe.bits / 8;
  for (const { library, thunks, bias, delayed } of dependencies(reader, pe)) {
    for (const thunk of untilZero(reader, pe, thunks, size, 0)) {
      const byOrdinal = thunk.u8(size - 1) >= 0x80;
      const target = byOrdinal
        ? { name: null, ordinal: thunk.u16(0) }
        : { name: textAt(reader, pe, thunk.u32(0) - bias + 2, 'an imported name') };
      imports.push({ ...target, library, ...(delayed && { delayed }) });
      if (imports.length > 16 * MAX_EXPORTS) throw reader.damaged('the import table has no end');
    }
  }
  return imports;
}
