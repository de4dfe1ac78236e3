import { windowsDll, type Word } from './c-types';
import { characters, structure } from './buffers';

export const kernel32 = windowsDll('kernel32.dll');

export const INVALID_HANDLE_VALUE = -1;
export const ERROR_ACCESS_DENIED = 5;
export const WAIT_TIMEOUT = 258;
export const LONGEST_PATH = 32768;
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

export type KernelHandle = Word;

export const PROCESSENTRY32W = structure({
  dwSize: 'uint32_t',
  cntUsage: 'uint32_t',
  th32ProcessID: 'uint32_t',
  th32DefaultHeapID: 'uintptr_t',
  th32ModuleID: 'uint32_t',
  cntThreads: 'uint32_t',
  th32ParentProcessID: 'uint32_t',
  pcPriClassBase: 'int32_t',
  dwFlags: 'uint32_t',
  szExeFile: characters(260),
});

export const GetLastError = kernel32.fn('uint32_t __stdcall GetLastError()');
export const SetLastError = kernel32.fn('void __stdcall SetLastError(uint32_t code)');
export const GetCurrentThreadId = kernel32.fn('uint32_t __stdcall GetCurrentThreadId()');
export const GetModuleHandleW = kernel32.fn('intptr_t __stdcall GetModuleHandleW(str16 name)');
export const OpenProcess = kernel32.fn(
  'intptr_t __stdcall OpenProcess(uint32_t access, int inherit, uint32_t pid)',
);
export const CloseHandle = kernel32.fn('int __stdcall CloseHandle(intptr_t handle)');
export const GetExitCodeProcess = kernel32.fn(
  'int __stdcall GetExitCodeProcess(intptr_t process, void *code)',
);
export const WaitForSingleObject = kernel32.fn(
  'uint32_t __stdcall WaitForSingleObject(intptr_t handle, uint32_t timeout)',
);
export const QueryFullProcessImageNameW = kernel32.fn(
  'int __stdcall QueryFullProcessImageNameW(intptr_t process, uint32_t flags, void *buffer, void *length)',
);
export const IsWow64Process = kernel32.fn('int __stdcall IsWow64Process(intptr_t process, void *result)');
export const CreateToolhelp32Snapshot = kernel32.fn(
  'intptr_t __stdcall CreateToolhelp32Snapshot(uint32_t flags, uint32_t pid)',
);
export const Process32FirstW = kernel32.fn('int __stdcall Process32FirstW(intptr_t snapshot, void *entry)');
export const Process32NextW = kernel32.fn('int __stdcall Process32NextW(intptr_t snapshot, void *entry)');
export const VirtualAllocEx = kernel32.fn(
  'uintptr_t __stdcall VirtualAllocEx(intptr_t process, uintptr_t address, size_t size, uint32_t kind, uint32_t protection)',
);
export const VirtualFreeEx = kernel32.fn(
  'int __stdcall VirtualFreeEx(intptr_t process, uintptr_t address, size_t size, uint32_t kind)',
);
export const ReadProcessMemory = kernel32.fn(
  'int __stdcall ReadProcessMemory(intptr_t process, uintptr_t address, void *buffer, size_t size, void *copied)',
);
export const WriteProcessMemory = kernel32.fn(
  'int __stdcall WriteProcessMemory(intptr_t process, uintptr_t address, void *buffer, size_t size, void *copied)',
);
