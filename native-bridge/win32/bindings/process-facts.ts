// What describing and ending a process needs of kernel32, ntdll and version.
import { windowsDll } from './c-types';
import { characters, structure } from './buffers';
import { kernel32 } from './kernel32';

const version = windowsDll('version.dll');

export const PROCESS_TERMINATE = 0x1;
export const PROCESS_QUERY_INFORMATION = 0x400;

export const MODULEENTRY32W = structure({
  dwSize: 'uint32_t',
  th32ModuleID: 'uint32_t',
  th32ProcessID: 'uint32_t',
  GlblcntUsage: 'uint32_t',
  ProccntUsage: 'uint32_t',
  modBaseAddr: 'uintptr_t',
  modBaseSize: 'uint32_t',
  hModule: 'uintptr_t',
  szModule: characters(256),
  szExePath: characters(260),
});

export const Module32FirstW = kernel32.fn('int __stdcall Module32FirstW(intptr_t snapshot, void *entry)');
export const Module32NextW = kernel32.fn('int __stdcall Module32NextW(intptr_t snapshot, void *entry)');
export const K32GetMappedFileNameW = kernel32.fn(
  'uint32_t __stdcall K32GetMappedFileNameW(intptr_t process, uintptr_t address, void *buffer, uint32_t capacity)',
);
export const TerminateProcess = kernel32.fn(
  'int __stdcall TerminateProcess(intptr_t process, uint32_t exitCode)',
);
export const CheckRemoteDebuggerPresent = kernel32.fn(
  'int __stdcall CheckRemoteDebuggerPresent(intptr_t process, void *result)',
);
export const GetProcessTimes = kernel32.fn(
  'int __stdcall GetProcessTimes(intptr_t process, void *created, void *exited, void *kernel, void *user)',
);

/** Gives an NTSTATUS: 0 on success. */
export const NtQueryInformationProcess = windowsDll('ntdll.dll').fn(
  'int32_t __stdcall NtQueryInformationProcess(intptr_t process, int kind, void *buffer, uint32_t size, void *used)',
);

export const GetFileVersionInfoSizeW = version.fn(
  'uint32_t __stdcall GetFileVersionInfoSizeW(str16 path, void *unused)',
);
export const GetFileVersionInfoW = version.fn(
  'int __stdcall GetFileVersionInfoW(str16 path, uint32_t unused, uint32_t size, void *block)',
);
export const VerQueryValueW = version.fn(
  'int __stdcall VerQueryValueW(void *block, str16 path, void *address, void *length)',
);
