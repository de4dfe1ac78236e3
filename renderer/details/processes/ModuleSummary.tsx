import type { ReactNode } from 'react';
import { describeType, hex } from '../../../native-bridge/binary/facts';
import type { ModuleFacts } from '../../../recorder/contract/processes';
import { Copyable } from '../../ui/Copyable';
import { Fact, Facts } from '../../ui/Facts';
import { counted } from '../../ui/numbers';
import { Table, type Column } from '../../ui/Table';
import { Address } from './Address';

type SectionRow = NonNullable<ModuleFacts['file']>['sections'][number];

const yesOrNo = (value: boolean): string => (value ? 'yes' : 'no');
const bytes = (count: number): string => counted(count, 'byte');

function Range({ from, to }: { from: string; to: string }): ReactNode {
  return (
    <span className="address-range">
      <Address value={from} />
      <span className="muted">to</span>
      <Address value={to} />
    </span>
  );
}

function roleOf({ isMainExecutable, isInterpreter, isVdso }: ModuleFacts): string {
  if (isMainExecutable) return 'the main executable';
  if (isInterpreter) return 'the interpreter, which loads the others';
  return isVdso ? 'the vDSO, which the kernel supplies' : 'a library';
}

export function ModuleSummary({ module }: { module: ModuleFacts }): ReactNode {
  const { path, file, entry, loadOffset, regions } = module;
  return (
    <Facts>
      <Fact name="Path">
        <Copyable value={path} />
      </Fact>
      <Fact name="Loaded as">{roleOf(module)}</Fact>
      {file && (
        <>
          <Fact name="Format">{`${file.format.toUpperCase()}, ${file.bits} bits, ${file.machine}`}</Fact>
          <Fact name="Type">{describeType(file, entry !== null)}</Fact>
          <Fact name="Entry">{entry === null ? 'none' : <Address value={entry} />}</Fact>
        </>
      )}
      <Fact name="Addresses">
        <Range from={module.lowAddress} to={module.highAddress} />
      </Fact>
      {regions.length > 1 && (
        <Fact name="Regions">
          {regions.map(({ address, size }) => (
            <Range key={address} from={address} to={hex(BigInt(address) + BigInt(size - 1))} />
          ))}
        </Fact>
      )}
      {loadOffset !== null && (
        <Fact name="Load offset">
          <Address value={loadOffset} />
        </Fact>
      )}
      <Fact name="Mapped size">{bytes(file?.mappedSize ?? module.size)}</Fact>
      {file && (
        <>
          <Fact name="File size">{bytes(file.fileSize)}</Fact>
          {file.interpreter !== null && (
            <Fact name="Interpreter">
              <Copyable value={file.interpreter} />
            </Fact>
          )}
          <Fact name="Line data">{yesOrNo(file.hasLineData)}</Fact>
          <Fact name="Shadow stack">{yesOrNo(file.properties.shadowStack)}</Fact>
          <Fact name="Branch tracking">{yesOrNo(file.properties.branchTracking)}</Fact>
        </>
      )}
    </Facts>
  );
}

const SECTION_COLUMNS: Column<SectionRow>[] = [
  {
    title: 'Address',
    cell: ({ mapped, address }) =>
      mapped ? <Address value={address} /> : <i className="muted">not loaded</i>,
    sortBy: ({ mapped, address }) => (mapped ? BigInt(address) : -1n),
  },
  { title: 'Size', numeric: true, cell: ({ size }) => size.toLocaleString('en'), sortBy: ({ size }) => size },
  { title: 'Access', cell: ({ permissions }) => <code>{permissions}</code> },
  { title: 'Name', cell: ({ name }) => name && <Copyable value={name} />, sortBy: ({ name }) => name },
];

export function SectionTable({ sections }: { sections: SectionRow[] }): ReactNode {
  return <Table label="Sections" columns={SECTION_COLUMNS} rows={sections} />;
}
