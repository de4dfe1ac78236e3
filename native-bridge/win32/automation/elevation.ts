// Windows drops input for a process of higher integrity than the sender, and still reports success.
import { CloseHandle, PROCESS_QUERY_LIMITED_INFORMATION } from '../bindings/kernel32';
import { GetTokenInformation, OpenProcessToken } from '../bindings/launching';
import { processes, withProcess } from '../processes';

const TOKEN_QUERY = 0x8;
const TOKEN_INTEGRITY_LEVEL = 25;

let ownLevel: number | null | undefined;

/** Null when it cannot be read. */
function integrityOf(pid: number): number | null {
  return withProcess(pid, PROCESS_QUERY_LIMITED_INFORMATION, (process) => {
    const token = new BigInt64Array(1);
    if (!OpenProcessToken(process, TOKEN_QUERY, token)) return null;
    const label = Buffer.alloc(128);
    const used = new Uint32Array(1);
    const read = GetTokenInformation(Number(token[0]), TOKEN_INTEGRITY_LEVEL, label, label.length, used);
    CloseHandle(Number(token[0]));
    // The label ends with its SID, and the SID with the level.
    return read ? label.readUInt32LE((used[0] ?? 4) - 4) : null;
  });
}

export function elevationObstacle(pid: number): string | null {
  ownLevel ??= integrityOf(process.pid);
  const level = integrityOf(pid);
  if (level === null || ownLevel === null || level <= ownLevel) return null;
  return `${processes.name(pid)} runs as administrator and Casement does not, so Windows would drop its input. Run Casement as administrator, or the program without.`;
}
