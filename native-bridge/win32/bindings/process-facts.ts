// What describing and ending a process needs of kernel32, ntdll and version.
import koffi from 'koffi';
import { dll } from '../../ffi/dll';
import { structure } from './buffers';
import { kernel32, type Address, type KernelHandle } from './kernel32';

const version = dll('version.dll');

export const PROCESS_TERMINATE = 0x1;
export const PROCESS_QUERY_INFORMATION = 0x400;

export const MODULEENTRY32W = structure<{
  dwSize: number;
  th32ModuleID: number;
  th32ProcessID: number;
  GlblcntUsage: number;
  ProccntUsage: number;
  modBaseAddr: Address;
  modBaseSize: number;
  hModule: Address;
  szModule: string;
  szExePath: string;
}>({
  dwSize: 'uint32_t',
  th32ModuleID: 'uint32_t',
  th32ProcessID: 'uint32_t',
  GlblcntUsage: 'uint32_t',
  ProccntUsage: 'uint32_t',
  modBaseAddr: 'uintptr_t',
  modBaseSize: 'uint32_t',
  hModule: 'uintptr_t',
  szModule: koffi.array('char16_t', 256, 'String'),
  szExePath: koffi.array('char16_t', 260, 'String'),
});

type NextEntry = (snapshot: KernelHandle, entry: Buffer) => number;
type Time = BigUint64Array;

export const Module32FirstW = kernel32.fn<NextEntry>(
  'int __stdcall Module32FirstW(intptr_t snapshot, void *entry)',
);
export const Module32NextW = kernel32.fn<NextEntry>(
  'int __stdcall Module32NextW(intptr_t snapshot, void *entry)',
);
export const K32GetMappedFileNameW = kernel32.fn<
  (process: KernelHandle, address: Address, buffer: Buffer, capacity: number) => number
>(
  'uint32_t __stdcall K32GetMappedFileNameW(intptr_t process, uintptr_t address, void *buffer, uint32_t capacity)',
);
export const TerminateProcess = kernel32.fn<(process: KernelHandle, exitCode: number) => number>(
  'int __stdcall TerminateProcess(intptr_t process, uint32_t exitCode)',
);
export const CheckRemoteDebuggerPresent = kernel32.fn<(process: KernelHandle, result: Int32Array) => number>(
  'int __stdcall CheckRemoteDebuggerPresent(intptr_t process, void *result)',
);
export const GetProcessTimes = kernel32.fn<
  (process: KernelHandle, created: Time, exited: Time, kernel: Time, user: Time) => number
>('int __stdcall GetProcessTimes(intptr_t process, void *created, void *exited, void *kernel, void *user)');

/** Gives an NTSTATUS: 0 on success. */
export const NtQueryInformationProcess = dll('ntdll.dll').fn<
  (process: KernelHandle, kind: number, buffer: Buffer, size: number, used: null) => number
>(
  'int32_t __stdcall NtQueryInformationProcess(intptr_t process, int kind, void *buffer, uint32_t size, void *used)',
);

export const GetFileVersionInfoSizeW = version.fn<(path: string, unused: null) => number>(
  'uint32_t __stdcall GetFileVersionInfoSizeW(str16 path, void *unused)',
);
export const GetFileVersionInfoW = version.fn<
  (path: string, unused: 0, size: number, block: Buffer) => number
>('int __stdcall GetFileVersionInfoW(str16 path, uint32_t unused, uint32_t size, void *block)');
export const VerQueryValueW = version.fn<
  (block: Buffer, path: string, address: BigUint64Array, length: Uint32Array) => number
>('int __stdcall VerQueryValueW(void *block, str16 path, void *address, void *length)');
