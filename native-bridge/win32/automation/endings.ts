// How a process ended. Windows tells that only through a handle that was open at the time.
import type { Ending } from '../../desktop/automation';
import {
  CloseHandle,
  GetExitCodeProcess,
  OpenProcess,
  WaitForSingleObject,
  type KernelHandle,
} from '../bindings/kernel32';

const QUERY_AND_WAIT = 0x1000 | 0x100000;
const MOST_WATCHED = 64;

const FAULTS: Record<number, string> = {
  0x40000015: 'a fatal error',
  0x80000003: 'a breakpoint',
  0xc0000005: 'an access violation',
  0xc0000094: 'a division by zero',
  0xc00000fd: 'a stack overflow',
  0xc0000135: 'a missing DLL',
  0xc0000374: 'a damaged heap',
  0xc0000409: 'a failed security check',
  0xe0434352: 'an unhandled .NET exception',
  0xe06d7363: 'an unhandled C++ exception',
};
/** A console that is closed ends its program with this. */
const CONTROL_C_EXIT = 0xc000013a;

const handles = new Map<number, KernelHandle>();

/** Takes over `handle`, when there is one. */
export function watch(pid: number, handle?: number): void {
  if (handles.has(pid)) return;
  const opened = handle ?? OpenProcess(QUERY_AND_WAIT, 0, pid);
  if (opened) handles.set(pid, opened);
  for (const [oldest, held] of handles) {
    if (handles.size <= MOST_WATCHED) break;
    CloseHandle(held);
    handles.delete(oldest);
  }
}

export function endingOf(pid: number): Ending | null {
  const handle = handles.get(pid);
  const buffer = Buffer.alloc(4);
  if (!handle || WaitForSingleObject(handle, 0) !== 0 || !GetExitCodeProcess(handle, buffer)) return null;
  const code = buffer.readUInt32LE();
  // Programs give small codes, negative ones too, for ordinary ends: a dialog's button is one.
  const isFault = code in FAULTS || (code >>> 28 === 0xc && code !== CONTROL_C_EXIT);
  if (!isFault) return { crashed: false, cause: `exit code ${code | 0}` };
  const number = `0x${code.toString(16).toUpperCase()}`;
  return { crashed: true, cause: code in FAULTS ? `${FAULTS[code]}, ${number}` : `exit code ${number}` };
}
