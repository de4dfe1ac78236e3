// A loaded module as plain data, with every address moved to where it is in the process.
import type { Binary } from '../../../native-bridge/binary/binary';
import { hex, linkName } from '../../../native-bridge/binary/facts';
import type { LoadedBinary } from '../../../native-bridge/binary/loaded-binary';
import { plain } from '../../../native-bridge/binary/report';
import type { ModuleFacts, NameList, NameRow } from '../../contract/processes';

type Row = Omit<NameRow, 'address'> & { address: bigint | null };

function fileFacts(binary: Binary, loadOffset: bigint): ModuleFacts['file'] {
  const { format, bits, machine, type, fileSize, mappedSize, properties, hasLineData, interpreter } = binary;
  const sections = plain(binary.sections.map((each) => ({ ...each, address: each.address + loadOffset })));
  return {
    format,
    bits,
    machine,
    type,
    fileSize,
    mappedSize,
    properties,
    hasLineData,
    interpreter,
    sections,
  };
}

export function moduleFacts(module: LoadedBinary): ModuleFacts {
  const { binary, problem, loadOffset, entry, lowAddress, highAddress, regions } = module;
  return {
    ...plain({ ...module, problem, loadOffset, entry, lowAddress, highAddress, regions }),
    file: binary && fileFacts(binary, loadOffset ?? 0n),
  };
}

function note(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

function* rowsOf(binary: Binary, list: NameList): Iterable<Row> {
  if (list === 'symbols') {
    for (const { name, address, kind, section } of binary.symbols) {
      // The others hold an offset or a plain number, which loading does not move.
      const hasPlace = section !== null && kind !== 'thread-local';
      yield { name, address: hasPlace ? address : null, note: note(kind !== 'other' && kind, section) };
    }
  } else if (list === 'exports') {
    for (const each of binary.exports) {
      const { address, ordinal, forwardedTo } = each;
      const forwarder = forwardedTo && `forwarded to ${forwardedTo}`;
      yield { name: linkName(each), address, note: note(ordinal !== undefined && `#${ordinal}`, forwarder) };
    }
  } else {
    for (const each of binary.imports)
      yield { name: linkName(each), address: null, note: note(each.library, each.delayed && 'delayed') };
  }
}

export function moduleNames(
  { binary, problem, loadOffset }: LoadedBinary,
  list: NameList,
  filter: string,
  most: number,
): { rows: NameRow[]; matching: number } {
  if (!binary) throw new Error(problem ?? undefined);
  const wanted = filter.trim().toLowerCase();
  const rows: NameRow[] = [];
  let matching = 0;
  for (const row of rowsOf(binary, list)) {
    if (!`${row.name} ${row.note}`.toLowerCase().includes(wanted) || ++matching > most) continue;
    rows.push({ ...row, address: row.address === null ? null : hex(row.address + (loadOffset ?? 0n)) });
  }
  return { rows, matching };
}
