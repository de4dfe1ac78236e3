import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { joinArguments } from './command-line';
import { AutomationError } from '../../desktop/automation';
import type { ProcessManager } from '../../desktop/process-management';
import { blockUntil } from '../../ffi/blocking-wait';
import { listLinuxModules } from './modules';
import { argumentsOf, processes, statOf, statusField } from './processes';

const KILL_PATIENCE = 2000;
const MS_PER_TICK = 10;
const ELF_CLASS_AT = 4;

let bootTime: number | undefined;

function startTime(pid: number): number | null {
  // Read once, because it moves when the clock is set.
  bootTime ??= 1000 * Number(/^btime (\d+)/m.exec(readFileSync('/proc/stat', 'utf8'))?.[1]);
  const stat = statOf(pid);
  return stat && bootTime + stat.startTicks * MS_PER_TICK;
}

function bitness(pid: number): 32 | 64 | null {
  const header = Buffer.alloc(ELF_CLASS_AT + 1);
  try {
    const file = openSync(`/proc/${pid}/exe`, 'r');
    try {
      readSync(file, header);
    } finally {
      closeSync(file);
    }
  } catch {
    return null;
  }
  return header[ELF_CLASS_AT] === 1 ? 32 : 64;
}

function signal(pid: number, name: NodeJS.Signals): void {
  // To the system, 0 and less mean whole groups of processes.
  if (pid <= 0 || !processes.isRunning(pid)) return;
  try {
    process.kill(pid, name);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ESRCH') return;
    throw new AutomationError(`Process ${pid} cannot be ended: it is another user's.`, { cause });
  }
}

function statusIs(pid: number, field: string, test: (values: string[]) => boolean): boolean | null {
  const value = statOf(pid) && statusField(pid, field);
  return value === null ? null : test(value.split(/\s+/));
}

/** `closeWindows` asks a process's windows to close, and says whether it has any. */
export function createProcessManager(closeWindows: (pid: number) => boolean): ProcessManager {
  return {
    commandLine: (pid) => joinArguments(argumentsOf(pid)) || null,
    description: () => null,
    bitness,
    isElevated: (pid) => statusIs(pid, 'Uid', ([, effective]) => effective === '0'),
    isDebugged: (pid) => statusIs(pid, 'TracerPid', ([tracer]) => tracer !== '0'),
    startTime,
    modules: listLinuxModules,
    requestExit(pid: number): void {
      if (processes.isRunning(pid) && !closeWindows(pid)) signal(pid, 'SIGTERM');
    },
    kill(pid: number): void {
      signal(pid, 'SIGKILL');
      blockUntil(KILL_PATIENCE, () => !processes.isRunning(pid));
    },
  };
}
