// What a PE or ELF file says about itself. Addresses are as linked, image base included.

/** `shared-library` covers position-independent ELF programs too, which have the same file type. */
export type BinaryType = 'static' | 'dynamic' | 'shared-library' | 'relocatable';

export interface Region {
  address: bigint;
  size: number;
}

export interface Section extends Region {
  name: string;
  fileOffset: number;
  /** Zero for a section that is only zeros in memory. */
  fileSize: number;
  /** Whether it has addresses of its own in a process. */
  mapped: boolean;
  /** Such as `r-x`. */
  permissions: string;
}

export interface BinarySymbol {
  name: string;
  /** An offset, not an address, for a thread-local ELF symbol and in a relocatable file. */
  address: bigint;
  /** Zero where the file does not say, as PE files never do. */
  size: number;
  kind: 'function' | 'data' | 'thread-local' | 'other';
  /** Null for a symbol that is a plain number. */
  section: string | null;
}

export interface Export {
  /** Null for a PE export that has only an ordinal. */
  name: string | null;
  /** Null for one that is forwarded. */
  address: bigint | null;
  ordinal?: number;
  forwardedTo?: string;
  version?: string;
}

export interface Import {
  /** Null for a PE import by ordinal. */
  name: string | null;
  /** An ELF file names the library only for a symbol that has a version. */
  library: string | null;
  ordinal?: number;
  version?: string;
  /** The library is loaded at the first call. */
  delayed?: true;
}

export interface Properties {
  shadowStack: boolean;
  branchTracking: boolean;
}

export interface Headers {
  format: 'pe' | 'elf';
  bits: 32 | 64;
  machine: string;
  type: BinaryType;
  entry: bigint | null;
  regions: Region[];
  sections: Section[];
  properties: Properties;
  hasLineData: boolean;
  interpreter: string | null;
}

/** The parts that can be large. Each is read when it is first asked for. */
export interface Tables {
  symbols: BinarySymbol[];
  exports: Export[];
  imports: Import[];
  libraries: string[];
  globalPointer: bigint | null;
}

export function hex(value: bigint | number): string {
  return value < 0 ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;
}

export function holds({ address: start, size }: Region, address: bigint): boolean {
  return address >= start && address - start < size;
}

export function permissionsOf(read: number, write: number, execute: number): string {
  return `${read ? 'r' : '-'}${write ? 'w' : '-'}${execute ? 'x' : '-'}`;
}

export function hasDwarfLines(sections: Section[]): boolean {
  return sections.some(({ name, fileSize }) => fileSize > 0 && /^\.z?debug_line(\.dwo)?$/.test(name));
}

/** How many items of a list in order of address start at or before `address`. */
export function countUpTo(sorted: readonly { address: bigint }[], address: bigint): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]!.address <= address) low = middle + 1;
    else high = middle;
  }
  return low;
}

const TYPE_NAMES: Record<BinaryType, string> = {
  static: 'statically linked program',
  dynamic: 'dynamically linked program',
  'shared-library': 'shared library',
  relocatable: 'relocatable object file',
};

export function describeType({ format, type }: Pick<Headers, 'format' | 'type'>, hasEntry: boolean): string {
  const canStart = format === 'elf' && type === 'shared-library' && hasEntry;
  return TYPE_NAMES[type] + (canStart ? ' or position-independent program' : '');
}

export function linkName({ name, ordinal, version }: Export | Import): string {
  return (name ?? `#${ordinal}`) + (version ? `@${version}` : '');
}

/** Hexadecimal, with or without `0x`, and with or without the backtick that WinDbg puts in the middle. */
export function parseAddress(text: string): bigint | null {
  const digits = /^(?:0x)?([\da-f]{1,16})$/i.exec(text.trim().replace('`', ''))?.[1];
  return digits === undefined ? null : BigInt(`0x${digits}`);
}
