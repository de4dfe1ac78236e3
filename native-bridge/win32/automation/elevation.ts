// Windows drops input for a process of higher integrity than the sender, and still reports success.
import type { Handle } from '../../desktop/model';
import {
  CloseHandle,
  ERROR_ACCESS_DENIED,
  GetLastError,
  SetLastError,
  PROCESS_QUERY_LIMITED_INFORMATION,
} from '../bindings/kernel32';
import { GetTokenInformation, OpenProcessToken } from '../bindings/launching';
import { RemovePropByAtom } from '../bindings/user32-management';
import { processes, withProcess } from '../processes';

const UNUSED_ATOM = 0xbff7;
const TOKEN_QUERY = 0x8;
const TOKEN_INTEGRITY_LEVEL = 25;

let ownLevel: number | null | undefined;

/** Null when it cannot be read. */
export function tokenInformation(pid: number, kind: number, capacity: number): Buffer | null {
  return withProcess(pid, PROCESS_QUERY_LIMITED_INFORMATION, (process) => {
    const token = new BigInt64Array(1);
    if (!OpenProcessToken(process, TOKEN_QUERY, token)) return null;
    const answer = Buffer.alloc(capacity);
    const used = new Uint32Array(1);
    const read = GetTokenInformation(Number(token[0]), kind, answer, capacity, used);
    CloseHandle(Number(token[0]));
    return read ? answer.subarray(0, used[0]) : null;
  });
}

function integrityOf(pid: number): number | null {
  const label = tokenInformation(pid, TOKEN_INTEGRITY_LEVEL, 128);
  // The label ends with its SID, and the SID with the level.
  return label && label.readUInt32LE(label.length - 4);
}

/** Windows refuses this, as it does input, for a window of higher integrity. It changes nothing. */
function refusesChanges(window: Handle): boolean {
  SetLastError(0);
  RemovePropByAtom(window, UNUSED_ATOM);
  return GetLastError() === ERROR_ACCESS_DENIED;
}

export function elevationObstacle(window: Handle, pid: number): string | null {
  ownLevel ??= integrityOf(process.pid);
  const level = integrityOf(pid);
  // The token of another account cannot be read, as when an administrator's password was given for the program.
  const isHigher = level === null || ownLevel === null ? refusesChanges(window) : level > ownLevel;
  if (!isHigher) return null;
  return `${processes.name(pid)} runs as administrator and Casement does not, so Windows would drop its input. Run Casement as administrator, or the program without.`;
}
