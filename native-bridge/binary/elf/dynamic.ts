// The dynamic segment is what the loader reads, so it serves even where the section table was stripped.
import type { Reader } from '../reader';
import { fileOffsetOf, PT, SHT, textIn, type Elf, type FilePart } from './layout';

const DT = {
  NEEDED: 1,
  PLTRELSZ: 2,
  HASH: 4,
  STRTAB: 5,
  SYMTAB: 6,
  RELA: 7,
  RELASZ: 8,
  STRSZ: 10,
  REL: 17,
  RELSZ: 18,
  PLTREL: 20,
  JMPREL: 23,
  GNU_HASH: 0x6ffffef5,
  VERSYM: 0x6ffffff0,
  VERDEF: 0x6ffffffc,
  VERNEED: 0x6ffffffe,
};

export interface Version {
  version: string;
  library: string | null;
}

export class DynamicSegment {
  readonly names: FilePart;
  private readonly values = new Map<number, bigint>();
  private readonly needed: number[] = [];

  constructor(
    private readonly reader: Reader,
    private readonly elf: Elf,
  ) {
    const { fileOffset = 0, fileSize = 0 } = elf.segments.find(({ type }) => type === PT.DYNAMIC) ?? {};
    const size = elf.bits / 4;
    for (const entry of reader.table(fileOffset, Math.floor(fileSize / size), size, 'the dynamic segment')) {
      const [tag, value] = [Number(entry.word(0, elf.bits)), entry.word(size / 2, elf.bits)];
      if (tag === 0) break;
      if (tag === DT.NEEDED) this.needed.push(Number(value));
      else this.values.set(tag, value);
    }
    this.names = { fileOffset: this.offsetOf('STRTAB') ?? 0, fileSize: this.numberOf('STRSZ') };
  }

  libraries(): string[] {
    return this.needed.map((offset) => this.name(offset));
  }

  symbolTable(): { offset: number; count: number } {
    const offset = this.offsetOf('SYMTAB');
    return offset === null ? { offset: 0, count: 0 } : { offset, count: this.symbolCount() };
  }

  /** Gives the version of the symbol with an index. */
  versions(): (symbolIndex: number) => Version | undefined {
    const table = this.offsetOf('VERSYM');
    if (table === null) return () => undefined;
    const what = 'the symbol versions';
    const known = new Map<number, Version>();
    for (const at of this.chain(this.offsetOf('VERDEF'), 16)) {
      const entry = this.reader.fields(at, 20, what);
      const version = this.name(this.reader.fields(at + entry.u32(12), 4, what).u32(0));
      // Number 1 stands for the file itself.
      if (entry.u16(4) > 1) known.set(entry.u16(4), { version, library: null });
    }
    for (const at of this.chain(this.offsetOf('VERNEED'), 12)) {
      const entry = this.reader.fields(at, 16, what);
      const library = this.name(entry.u32(4));
      for (const needAt of this.chain(at + entry.u32(8), 12)) {
        const need = this.reader.fields(needAt, 16, what);
        known.set(need.u16(6), { version: this.name(need.u32(8)), library });
      }
    }
    return (index) => known.get(this.reader.fields(table + index * 2, 2, what).u16(0) & 0x7fff);
  }

  private *chain(first: number | null, linkAt: number): Generator<number> {
    for (let at = first; at !== null;) {
      yield at;
      const step = this.reader.fields(at + linkAt, 4, 'the symbol versions').u32(0);
      at = step === 0 ? null : at + step;
    }
  }

  private symbolCount(): number {
    const section = this.elf.sections.find(({ type }) => type === SHT.DYNSYM);
    if (section) return Math.floor(section.fileSize / (8 + this.elf.bits / 4));
    const hash = this.offsetOf('HASH');
    if (hash !== null) return this.reader.fields(hash, 8, 'the hash table').u32(4);
    return Math.max(this.hashedCount(), this.relocatedCount());
  }

  /** The last symbol ends the GNU hash chain that starts latest. */
  private hashedCount(): number {
    const [at, what] = [this.offsetOf('GNU_HASH'), 'the hash table'];
    if (at === null) return 0;
    const header = this.reader.fields(at, 16, what);
    const [bucketCount, firstHashed] = [header.u32(0), header.u32(4)];
    const buckets = at + 16 + (header.u32(8) * this.elf.bits) / 8;
    let last = 0;
    for (const bucket of this.reader.table(buckets, bucketCount, 4, what))
      last = Math.max(last, bucket.u32(0));
    if (last < firstHashed) return firstHashed;
    const chains = buckets + (bucketCount - firstHashed) * 4;
    while ((this.reader.fields(chains + last * 4, 4, what).u32(0) & 1) === 0) last++;
    return last + 1;
  }

  /** A file that exports nothing has an empty GNU hash table, and only its relocations reach its imports. */
  private relocatedCount(): number {
    const { bits } = this.elf;
    const tables = [
      ['REL', 'RELSZ', 2],
      ['RELA', 'RELASZ', 3],
      ['JMPREL', 'PLTRELSZ', this.numberOf('PLTREL') === DT.RELA ? 3 : 2],
    ] as const;
    let last = 0;
    for (const [start, length, words] of tables) {
      const size = (words * bits) / 8;
      const count = Math.floor(this.numberOf(length) / size);
      if (count === 0) continue;
      for (const entry of this.reader.table(this.offsetOf(start) ?? 0, count, size, 'the relocations')) {
        last = Math.max(last, Number(entry.word(bits / 8, bits) >> (bits === 32 ? 8n : 32n)));
      }
    }
    return last + 1;
  }

  private name(offset: number): string {
    return textIn(this.reader, this.names, offset, 'a library or version name');
  }

  private numberOf(tag: keyof typeof DT): number {
    return Number(this.values.get(DT[tag]) ?? 0);
  }

  private offsetOf(tag: keyof typeof DT): number | null {
    const address = this.values.get(DT[tag]);
    return address === undefined ? null : fileOffsetOf(this.reader, this.elf, address, `its DT_${tag} table`);
  }
}
