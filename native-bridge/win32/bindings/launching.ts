// What starting programs, and reading their files and rights, needs of kernel32, advapi32 and shell32.
import { dll } from '../../ffi/dll';
import { kernel32, type Address, type KernelHandle } from './kernel32';

const advapi32 = dll('advapi32.dll');

export const CreateProcessW = kernel32.fn<
  (
    application: string,
    commandLine: Buffer,
    processAttributes: null,
    threadAttributes: null,
    inheritHandles: number,
    flags: number,
    environment: Buffer,
    folder: string | null,
    startup: Buffer,
    result: Buffer,
  ) => number
>(
  'int __stdcall CreateProcessW(str16 application, void *commandLine, void *processAttributes, void *threadAttributes, int inheritHandles, uint32_t flags, void *environment, str16 folder, void *startup, void *result)',
);
export const SearchPathW = kernel32.fn<
  (path: null, name: string, extension: string, capacity: number, buffer: Buffer, filePart: null) => number
>(
  'uint32_t __stdcall SearchPathW(str16 path, str16 name, str16 extension, uint32_t capacity, void *buffer, void *filePart)',
);
export const SetEnvironmentVariableW = kernel32.fn<(name: string, value: string | null) => number>(
  'int __stdcall SetEnvironmentVariableW(str16 name, str16 value)',
);
/** Only Wine has it. */
export const wineGetDosFileName = kernel32.fn<(unixPath: string) => string | null>(
  'str16 wine_get_dos_file_name(str unixPath)',
);

export const LoadLibraryExW = kernel32.fn<(path: string, file: number, flags: number) => Address>(
  'intptr_t __stdcall LoadLibraryExW(str16 path, intptr_t file, uint32_t flags)',
);
export const FreeLibrary = kernel32.fn<(module: Address) => number>(
  'int __stdcall FreeLibrary(intptr_t module)',
);
export const EnumResourceNamesW = kernel32.fn<
  (module: Address, type: number, callback: bigint, data: number) => number
>('int __stdcall EnumResourceNamesW(intptr_t module, intptr_t type, void *callback, intptr_t data)');

export const OpenProcessToken = advapi32.fn<
  (process: KernelHandle, access: number, token: BigInt64Array) => number
>('int __stdcall OpenProcessToken(intptr_t process, uint32_t access, void *token)');
export const GetTokenInformation = advapi32.fn<
  (token: KernelHandle, kind: number, buffer: Buffer, size: number, needed: Uint32Array) => number
>('int __stdcall GetTokenInformation(intptr_t token, int kind, void *buffer, uint32_t size, void *needed)');
export const RegGetValueW = advapi32.fn<
  (
    root: number,
    key: string,
    value: null,
    flags: number,
    type: null,
    data: Buffer,
    size: Uint32Array,
  ) => number
>(
  'int32_t __stdcall RegGetValueW(intptr_t root, str16 key, str16 value, uint32_t flags, void *type, void *data, void *size)',
);

/** Gives a number above 32 on success. */
export const ShellExecuteW = dll('shell32.dll').fn<
  (window: number, verb: string, file: string, parameters: null, folder: null, show: number) => Address
>(
  'intptr_t __stdcall ShellExecuteW(intptr_t window, str16 verb, str16 file, str16 parameters, str16 folder, int show)',
);
