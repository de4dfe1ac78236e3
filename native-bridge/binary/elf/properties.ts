import type { Properties } from '../facts';
import type { Reader } from '../reader';
import { PT, SHT, type Elf } from './layout';

const NT_GNU_PROPERTY_TYPE_0 = 5;
const X86_FEATURE_1_AND = 0xc0000002;
const AARCH64_FEATURE_1_AND = 0xc0000000;
/** By machine. Each has branch tracking in its lowest bit, but the shadow stack's bit differs. */
const FEATURES: Record<number, { property: number; shadowStack: number }> = {
  3: { property: X86_FEATURE_1_AND, shadowStack: 2 },
  62: { property: X86_FEATURE_1_AND, shadowStack: 2 },
  183: { property: AARCH64_FEATURE_1_AND, shadowStack: 4 },
};

function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

/** Where the body of each GNU property note starts and ends. */
function* propertyNotes(reader: Reader, { segments, sections }: Elf): Generator<[number, number]> {
  const areas =
    segments.length > 0
      ? segments.filter(({ type }) => type === PT.GNU_PROPERTY || type === PT.NOTE)
      : sections.filter(({ type }) => type === SHT.NOTE);
  for (const { fileOffset, fileSize, alignment } of areas) {
    const step = alignment === 8 ? 8 : 4;
    for (let at = 0; at + 16 <= fileSize;) {
      const note = reader.fields(fileOffset + at, 16, 'a note');
      const body = alignUp(at + 12 + note.u32(0), step);
      const end = body + note.u32(4);
      if (end <= fileSize && note.u32(8) === NT_GNU_PROPERTY_TYPE_0 && note.text(12, 4) === 'GNU') {
        yield [fileOffset + body, fileOffset + end];
      }
      at = alignUp(end, step);
    }
  }
}

export function readProperties(reader: Reader, elf: Elf): Properties {
  const features = FEATURES[elf.machine];
  let flags = 0;
  for (const [start, end] of features ? propertyNotes(reader, elf) : []) {
    for (let at = start; at + 12 <= end;) {
      const property = reader.fields(at, 12, 'a note');
      if (property.u32(0) === features?.property) flags = property.u32(8);
      at += 8 + alignUp(property.u32(4), elf.bits / 8);
    }
  }
  return { shadowStack: (flags & (features?.shadowStack ?? 0)) !== 0, branchTracking: (flags & 1) !== 0 };
}
