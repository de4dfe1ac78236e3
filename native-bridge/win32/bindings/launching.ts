// What starting programs, and reading their files and rights, needs of kernel32, advapi32 and shell32.
import { windowsDll } from './c-types';
import { kernel32 } from './kernel32';

const advapi32 = windowsDll('advapi32.dll');

export const CreateProcessW = kernel32.fn(
  'int __stdcall CreateProcessW(str16 application, void *commandLine, void *processAttributes, void *threadAttributes, int inheritHandles, uint32_t flags, void *environment, str16 folder, void *startup, void *result)',
);
export const SearchPathW = kernel32.fn(
  'uint32_t __stdcall SearchPathW(str16 path, str16 name, str16 extension, uint32_t capacity, void *buffer, void *filePart)',
);
export const SetEnvironmentVariableW = kernel32.fn(
  'int __stdcall SetEnvironmentVariableW(str16 name, str16 value)',
);
/** Only Wine has it. */
export const wineGetDosFileName = kernel32.fn('str16 wine_get_dos_file_name(str unixPath)');

export const LoadLibraryExW = kernel32.fn(
  'intptr_t __stdcall LoadLibraryExW(str16 path, intptr_t file, uint32_t flags)',
);
export const FreeLibrary = kernel32.fn('int __stdcall FreeLibrary(intptr_t module)');
export const EnumResourceNamesW = kernel32.fn(
  'int __stdcall EnumResourceNamesW(intptr_t module, intptr_t type, void *callback, intptr_t data)',
);

export const OpenProcessToken = advapi32.fn(
  'int __stdcall OpenProcessToken(intptr_t process, uint32_t access, void *token)',
);
export const GetTokenInformation = advapi32.fn(
  'int __stdcall GetTokenInformation(intptr_t token, int kind, void *buffer, uint32_t size, void *needed)',
);
export const RegGetValueW = advapi32.fn(
  'int32_t __stdcall RegGetValueW(intptr_t root, str16 key, str16 value, uint32_t flags, void *type, void *data, void *size)',
);

/** Gives a number above 32 on success. */
export const ShellExecuteW = windowsDll('shell32.dll').fn(
  'intptr_t __stdcall ShellExecuteW(intptr_t window, str16 verb, str16 file, str16 parameters, str16 folder, int show)',
);
