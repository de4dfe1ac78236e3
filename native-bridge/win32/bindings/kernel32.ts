import koffi from 'koffi';
import { dll } from '../../ffi/dll';
import { structure } from './buffers';

export const kernel32 = dll('kernel32.dll');

export const INVALID_HANDLE_VALUE = -1;
export const ERROR_ACCESS_DENIED = 5;
export const WAIT_TIMEOUT = 258;
export const TH32CS_SNAPPROCESS = 0x2;

export const PROCESS_VM_OPERATION = 0x8;
export const PROCESS_VM_READ = 0x10;
export const PROCESS_VM_WRITE = 0x20;
export const PROCESS_QUERY_LIMITED_INFORMATION = 0x1000;
export const SYNCHRONIZE = 0x100000;

export const MEM_COMMIT = 0x1000;
export const MEM_RESERVE = 0x2000;
export const MEM_RELEASE = 0x8000;
export const PAGE_READWRITE = 0x4;

export type KernelHandle = number;
export type Address = number | bigint;

export const PROCESSENTRY32W = structure<{
  dwSize: number;
  cntUsage: number;
  th32ProcessID: number;
  th32DefaultHeapID: Address;
  th32ModuleID: number;
  cntThreads: number;
  th32ParentProcessID: number;
  pcPriClassBase: number;
  dwFlags: number;
  szExeFile: string;
}>({
  dwSize: 'uint32_t',
  cntUsage: 'uint32_t',
  th32ProcessID: 'uint32_t',
  th32DefaultHeapID: 'uintptr_t',
  th32ModuleID: 'uint32_t',
  cntThreads: 'uint32_t',
  th32ParentProcessID: 'uint32_t',
  pcPriClassBase: 'int32_t',
  dwFlags: 'uint32_t',
  szExeFile: koffi.array('char16_t', 260, 'String'),
});

type NextEntry = (snapshot: KernelHandle, entry: Buffer) => number;
type CopyMemory = (
  process: KernelHandle,
  address: Address,
  buffer: Buffer,
  size: number,
  copied: null,
) => number;

export const GetLastError = kernel32.fn<() => number>('uint32_t __stdcall GetLastError()');
export const SetLastError = kernel32.fn<(code: number) => void>('void __stdcall SetLastError(uint32_t code)');
export const GetCurrentThreadId = kernel32.fn<() => number>('uint32_t __stdcall GetCurrentThreadId()');
export const GetModuleHandleW = kernel32.fn<(name: string | null) => Address>(
  'intptr_t __stdcall GetModuleHandleW(str16 name)',
);
export const OpenProcess = kernel32.fn<(access: number, inherit: number, pid: number) => KernelHandle>(
  'intptr_t __stdcall OpenProcess(uint32_t access, int inherit, uint32_t pid)',
);
export const CloseHandle = kernel32.fn<(handle: KernelHandle) => number>(
  'int __stdcall CloseHandle(intptr_t handle)',
);
export const GetExitCodeProcess = kernel32.fn<(process: KernelHandle, code: Buffer) => number>(
  'int __stdcall GetExitCodeProcess(intptr_t process, void *code)',
);
export const WaitForSingleObject = kernel32.fn<(handle: KernelHandle, timeout: number) => number>(
  'uint32_t __stdcall WaitForSingleObject(intptr_t handle, uint32_t timeout)',
);
export const QueryFullProcessImageNameW = kernel32.fn<
  (process: KernelHandle, flags: number, buffer: Buffer, length: Uint32Array) => number
>('int __stdcall QueryFullProcessImageNameW(intptr_t process, uint32_t flags, void *buffer, void *length)');
export const IsWow64Process = kernel32.fn<(process: KernelHandle, result: Int32Array) => number>(
  'int __stdcall IsWow64Process(intptr_t process, void *result)',
);
export const CreateToolhelp32Snapshot = kernel32.fn<(flags: number, pid: number) => KernelHandle>(
  'intptr_t __stdcall CreateToolhelp32Snapshot(uint32_t flags, uint32_t pid)',
);
export const Process32FirstW = kernel32.fn<NextEntry>(
  'int __stdcall Process32FirstW(intptr_t snapshot, void *entry)',
);
export const Process32NextW = kernel32.fn<NextEntry>(
  'int __stdcall Process32NextW(intptr_t snapshot, void *entry)',
);
export const VirtualAllocEx = kernel32.fn<
  (process: KernelHandle, address: Address, size: number, kind: number, protection: number) => Address
>(
  'uintptr_t __stdcall VirtualAllocEx(intptr_t process, uintptr_t address, size_t size, uint32_t kind, uint32_t protection)',
);
export const VirtualFreeEx = kernel32.fn<
  (process: KernelHandle, address: Address, size: number, kind: number) => number
>('int __stdcall VirtualFreeEx(intptr_t process, uintptr_t address, size_t size, uint32_t kind)');
export const ReadProcessMemory = kernel32.fn<CopyMemory>(
  'int __stdcall ReadProcessMemory(intptr_t process, uintptr_t address, void *buffer, size_t size, void *copied)',
);
export const WriteProcessMemory = kernel32.fn<CopyMemory>(
  'int __stdcall WriteProcessMemory(intptr_t process, uintptr_t address, void *buffer, size_t size, void *copied)',
);
