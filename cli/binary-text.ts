import type { Binary } from '../native-bridge/binary/binary';
import { describeType, hex, linkName } from '../native-bridge/binary/facts';
import { printable } from '../recorder/language/printable';

export interface Listings {
  symbols?: boolean;
  exports?: boolean;
  imports?: boolean;
}

const WIDEST_COLUMN = 40;

function columns(rows: string[][], indent = ''): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    Math.min(
      WIDEST_COLUMN,
      cells.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
    ),
  );
  return cells
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ')).trimEnd())
    .join('\n');
}

function listing<Item>(
  title: string,
  items: readonly Item[],
  headings: string[],
  row: (item: Item) => string[],
): string {
  if (items.length === 0) return `${title}: none`;
  return `${title} (${items.length})\n${columns([headings, ...items.map(row)], '  ')}`;
}

function summary(binary: Binary): string {
  const { lowAddress, highAddress, properties } = binary;
  const yesOrNo = (value: boolean): string => (value ? 'yes' : 'no');
  const rows = [
    ['File', binary.path],
    ['Format', `${binary.format.toUpperCase()}, ${binary.bits} bits, ${binary.machine}`],
    ['Type', describeType(binary, binary.entry !== null)],
    ['Entry', binary.entry === null ? 'none' : hex(binary.entry)],
    [
      'Addresses',
      lowAddress === null || highAddress === null ? '' : `${hex(lowAddress)} to ${hex(highAddress)}`,
    ],
    ['Size', `${binary.fileSize} bytes in the file, ${binary.mappedSize} mapped`],
    ['Interpreter', binary.interpreter ?? ''],
    ['Libraries', binary.libraries.join(', ')],
    ['Line data', yesOrNo(binary.hasLineData)],
    ['Shadow stack', yesOrNo(properties.shadowStack)],
    ['Branch tracking', yesOrNo(properties.branchTracking)],
  ];
  return columns(rows.filter(([, value]) => value !== ''));
}

export function binaryText(binary: Binary, { symbols, exports, imports }: Listings): string {
  return [
    summary(binary),
    listing('Regions', binary.regions, ['Address', 'Size'], ({ address, size }) => [hex(address), hex(size)]),
    listing('Sections', binary.sections, ['Address', 'Size', 'Access', 'Name'], (section) => [
      section.mapped ? hex(section.address) : '-',
      hex(section.size),
      section.permissions,
      section.name,
    ]),
    symbols &&
      listing('Symbols', binary.symbols, ['Address', 'Size', 'Kind', 'Section', 'Name'], (symbol) => [
        hex(symbol.address),
        hex(symbol.size),
        symbol.kind,
        symbol.section ?? '-',
        symbol.name,
      ]),
    exports &&
      listing('Exports', binary.exports, ['Address', 'Name'], (each) => [
        each.address === null ? '-' : hex(each.address),
        linkName(each) + (each.forwardedTo ? ` -> ${each.forwardedTo}` : ''),
      ]),
    imports &&
      listing('Imports', binary.imports, ['Library', 'Name'], (each) => [
        each.library ?? '-',
        linkName(each) + (each.delayed ? ' (delayed)' : ''),
      ]),
  ]
    .filter(Boolean)
    .join('\n\n');
}
