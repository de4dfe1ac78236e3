import { hasDwarfLines, hex, type BinaryType } from '../facts';
import type { Parsed, Reader } from '../reader';
import { DynamicSegment } from './dynamic';
import { PT, readLayout, textIn, type Elf } from './layout';
import { readProperties } from './properties';
import { readExports, readImports, readSymbols } from './symbols';

const ET = { REL: 1, EXEC: 2, DYN: 3, CORE: 4 };
const MACHINES: Record<number, string> = {
  3: 'x86',
  8: 'mips',
  20: 'powerpc',
  21: 'powerpc64',
  22: 's390',
  40: 'arm',
  62: 'x86-64',
  183: 'arm64',
  243: 'riscv',
  258: 'loongarch',
};
const GLOBAL_POINTERS = ['_gp', '__global_pointer$'];

function typeOf(reader: Reader, { fileType, segments }: Elf): BinaryType {
  if (fileType === ET.REL) return 'relocatable';
  if (fileType === ET.DYN) return 'shared-library';
  if (fileType === ET.EXEC) return segments.some(({ type }) => type === PT.DYNAMIC) ? 'dynamic' : 'static';
  if (fileType === ET.CORE) throw reader.refuse('is a core dump, not a program, library or object file');
  throw reader.damaged(`its ELF type, ${hex(fileType)}, is unknown`);
}

export function parseElf(reader: Reader): Parsed {
  const elf = readLayout(reader);
  const type = typeOf(reader, elf);
  const interpreter = elf.segments.find((segment) => segment.type === PT.INTERP && segment.fileSize > 0);
  // Without the null section, and without the fields that only ELF has.
  const sections = elf.sections.slice(1).map(({ type, link, alignment, ...section }) => section);
  return {
    headers: {
      format: 'elf',
      bits: elf.bits,
      machine: MACHINES[elf.machine] ?? hex(elf.machine),
      type,
      entry: elf.entry === 0n ? null : elf.entry,
      regions: elf.segments
        .filter((segment) => segment.type === PT.LOAD && segment.size > 0)
        .map(({ address, size }) => ({ address, size })),
      sections,
      properties: readProperties(reader, elf),
      hasLineData: hasDwarfLines(sections),
      interpreter: interpreter ? textIn(reader, interpreter, 0, "the interpreter's name") : null,
    },
    tables: {
      symbols: (later) => readSymbols(later, elf),
      exports: (later) => readExports(later, elf),
      imports: (later) => readImports(later, elf),
      libraries: (later) => new DynamicSegment(later, elf).libraries(),
      globalPointer: (later) =>
        ['mips', 'riscv'].includes(MACHINES[elf.machine] ?? '')
          ? (readSymbols(later, elf).find(({ name }) => GLOBAL_POINTERS.includes(name))?.address ?? null)
          : null,
    },
  };
}
