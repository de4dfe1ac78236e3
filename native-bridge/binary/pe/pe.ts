import { hasDwarfLines, hex, type BinaryType, type Properties } from '../facts';
import type { Parsed, Reader } from '../reader';
import { directoryOf, MACHINES, readLayout, sectionAt, tableAt, type Pe } from './layout';
import { readExports, readImports, readLibraries } from './linkage';
import { readObjectExports, readObjectImports, readSymbols } from './symbols';

const IMAGE_FILE_DLL = 0x2000;
const DEBUG_ENTRY_SIZE = 28;
const DEBUG_TYPE_EX_DLLCHARACTERISTICS = 20;
const CET_COMPAT = 0x01;
const FORWARD_CFI_COMPAT = 0x40;

function typeOf(pe: Pe): BinaryType {
  if (!pe.image) return 'relocatable';
  if (pe.flags & IMAGE_FILE_DLL) return 'shared-library';
  // GNU linkers write an import table even when it holds only the entry that ends it.
  const emptyTableSize = 24;
  const imports = directoryOf(pe, 'import');
  const hasImports = imports !== null && (imports.size === 0 || imports.size > emptyTableSize);
  return hasImports || directoryOf(pe, 'delayImport') ? 'dynamic' : 'static';
}

function readProperties(reader: Reader, pe: Pe): Properties {
  const { rva, size } = directoryOf(pe, 'debug') ?? { rva: 0, size: 0 };
  const what = 'the debug directory';
  // Packers and strippers leave this directory pointing at nothing, and Windows runs such files.
  const count = sectionAt(pe, rva)?.fileSize ? Math.floor(size / DEBUG_ENTRY_SIZE) : 0;
  let flags = 0;
  for (const entry of tableAt(reader, pe, rva, count, DEBUG_ENTRY_SIZE, what)) {
    if (entry.u32(12) === DEBUG_TYPE_EX_DLLCHARACTERISTICS)
      flags = reader.fields(entry.u32(24), 4, what).u32(0);
  }
  return { shadowStack: (flags & CET_COMPAT) !== 0, branchTracking: (flags & FORWARD_CFI_COMPAT) !== 0 };
}

export function parsePe(reader: Reader): Parsed {
  const pe = readLayout(reader);
  const { image } = pe;
  const addressOf = (rva: number | undefined): bigint | null => (rva ? pe.base + BigInt(rva) : null);
  return {
    headers: {
      format: 'pe',
      bits: pe.bits,
      machine: MACHINES[pe.machine]?.name ?? hex(pe.machine),
      type: typeOf(pe),
      entry: addressOf(image?.entry),
      regions: image?.size ? [{ address: image.base, size: image.size }] : [],
      sections: pe.sections,
      properties: readProperties(reader, pe),
      hasLineData: pe.hasCoffLines || hasDwarfLines(pe.sections),
      interpreter: null,
    },
    tables: {
      symbols: (later) => readSymbols(later, pe),
      exports: (later) => (image ? readExports : readObjectExports)(later, pe),
      imports: (later) => (image ? readImports : readObjectImports)(later, pe),
      libraries: (later) => readLibraries(later, pe),
      globalPointer: () => addressOf(directoryOf(pe, 'globalPointer')?.rva),
    },
  };
}
