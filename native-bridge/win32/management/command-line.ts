import {
  PROCESS_QUERY_LIMITED_INFORMATION,
  PROCESS_VM_READ,
  ReadProcessMemory,
  type KernelHandle,
} from '../bindings/kernel32';
import { NtQueryInformationProcess } from '../bindings/process-facts';
import { withProcess } from '../processes';

const PROCESS_BASIC_INFORMATION = 0;
const PROCESS_COMMAND_LINE_INFORMATION = 60;
/** A UNICODE_STRING: its length in bytes, then at 8 the address of its text. */
const STRING_SIZE = 16;
const LONGEST_STRING = 65536;
// In the 64-bit structures, which a 32-bit process has too.
const BASIC_INFORMATION_SIZE = 48;
const PEB_AT = 8;
const PARAMETERS_AT = 0x20n;
const COMMAND_LINE_AT = 0x70n;

/** Needs few rights, but Wine and Windows before 8.1 do not have it. */
function byAsking(process: KernelHandle): string | null {
  const answer = Buffer.alloc(STRING_SIZE + LONGEST_STRING);
  if (NtQueryInformationProcess(process, PROCESS_COMMAND_LINE_INFORMATION, answer, answer.length, null))
    return null;
  return answer.toString('utf16le', STRING_SIZE, STRING_SIZE + answer.readUInt16LE(0));
}

function fromMemory(process: KernelHandle): string | null {
  const read = (address: bigint, size: number): Buffer | null => {
    const bytes = Buffer.alloc(size);
    return ReadProcessMemory(process, address, bytes, size, null) ? bytes : null;
  };
  const basics = Buffer.alloc(BASIC_INFORMATION_SIZE);
  if (NtQueryInformationProcess(process, PROCESS_BASIC_INFORMATION, basics, basics.length, null)) return null;
  const parameters = read(basics.readBigUInt64LE(PEB_AT) + PARAMETERS_AT, 8)?.readBigUInt64LE();
  const string = parameters ? read(parameters + COMMAND_LINE_AT, STRING_SIZE) : null;
  return (string && read(string.readBigUInt64LE(8), string.readUInt16LE(0))?.toString('utf16le')) ?? null;
}

export function commandLine(pid: number): string | null {
  return (
    withProcess(pid, PROCESS_QUERY_LIMITED_INFORMATION, byAsking) ??
    withProcess(pid, PROCESS_QUERY_LIMITED_INFORMATION | PROCESS_VM_READ, fromMemory)
  );
}
