import type { ModuleEntry } from '../../binary/loaded-binary';
import { AutomationError } from '../../desktop/automation';
import { blockUntil } from '../../ffi/blocking-wait';
import { wideText } from '../bindings/buffers';
import {
  CloseHandle,
  CreateToolhelp32Snapshot,
  ERROR_ACCESS_DENIED,
  GetLastError,
  INVALID_HANDLE_VALUE,
} from '../bindings/kernel32';
import {
  K32GetMappedFileNameW,
  Module32FirstW,
  Module32NextW,
  MODULEENTRY32W,
  PROCESS_QUERY_INFORMATION,
} from '../bindings/process-facts';
import { processes, withProcess } from '../processes';

/** TH32CS_SNAPMODULE and TH32CS_SNAPMODULE32. */
const MODULES_OF_BOTH_WIDTHS = 0x18;
/** The list cannot be read while a process starts, or loads a library. */
const PATIENCE = 1000;
const SYSTEM_FOLDER = /\\System32\\/i;

/** Gives the Windows error instead when there is no list. */
function snapshot(pid: number): ModuleEntry[] | number {
  const list = CreateToolhelp32Snapshot(MODULES_OF_BOTH_WIDTHS, pid);
  if (list === INVALID_HANDLE_VALUE) return GetLastError();
  // By base, as a 32-bit program's executable is in both lists.
  const found = new Map<bigint, ModuleEntry>();
  const buffer = MODULEENTRY32W.encode({ dwSize: MODULEENTRY32W.size });
  for (let more = Module32FirstW(list, buffer); more; more = Module32NextW(list, buffer)) {
    const { szModule: name, szExePath: path, modBaseAddr, modBaseSize: size } = MODULEENTRY32W.decode(buffer);
    const base = BigInt(modBaseAddr);
    if (!found.has(base)) found.set(base, { name, path, base, size });
  }
  CloseHandle(list);
  return [...found.values()];
}

/** A 32-bit program is told that its system libraries are in System32, where the 64-bit ones are. */
function unredirect(pid: number, modules: ModuleEntry[]): void {
  const buffer = Buffer.alloc(2048);
  withProcess(pid, PROCESS_QUERY_INFORMATION, (process) => {
    for (const module of modules.filter(({ path }) => SYSTEM_FOLDER.test(path))) {
      const mapped = wideText(buffer, K32GetMappedFileNameW(process, module.base, buffer, buffer.length / 2));
      if (/\\SysWOW64\\/i.test(mapped)) module.path = module.path.replace(SYSTEM_FOLDER, '\\SysWOW64\\');
    }
  });
}

export function listModules(pid: number, is32Bit: boolean): ModuleEntry[] {
  let modules: ModuleEntry[] = [];
  let error = 0;
  blockUntil(PATIENCE, () => {
    error = 0;
    // To Toolhelp, 0 is the calling process.
    if (pid === 0 || !processes.isRunning(pid)) return true;
    const found = snapshot(pid);
    if (typeof found === 'number') error = found;
    else modules = found;
    return modules.length > 0 || error === ERROR_ACCESS_DENIED;
  });
  if (error !== 0 && processes.isRunning(pid)) {
    const cause =
      error === ERROR_ACCESS_DENIED
        ? 'it is protected, or has higher rights than Casement'
        : `Windows error ${error}`;
    throw new AutomationError(`The modules of process ${pid} cannot be listed: ${cause}.`);
  }
  if (is32Bit) unredirect(pid, modules);
  return modules;
}
