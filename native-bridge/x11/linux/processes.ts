import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import type { ProcessReader } from '../../desktop/inspection';

/** The kernel keeps this many bytes of a program's name. */
const SHORT_NAME_BYTES = 15;

/** Null when the process is gone, or the file is not ours to read. */
export function readProcFile(pid: number, name: string): string | null {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return null;
  }
}

interface Stat {
  shortName: string;
  state: string;
  parentPid: number;
  /** Hundredths of a second since the system started. */
  startTicks: number;
}

/** The name in `stat`, and the fields after it, of which the state is the first. */
export function statFields(pid: number): { shortName: string; fields: string[] } {
  // The name may hold spaces and brackets of its own.
  const [, shortName = '', rest] = /^\d+ \((.*)\) (.*)$/s.exec(readProcFile(pid, 'stat') ?? '') ?? [];
  return { shortName, fields: rest?.split(' ') ?? [] };
}

/** Null also for a process that has ended and only waits for its parent to notice. */
export function statOf(pid: number): Stat | null {
  const { shortName, fields } = statFields(pid);
  const [state = 'X', parent] = fields;
  if (state === 'X' || state === 'Z') return null;
  return { shortName, state, parentPid: Number(parent), startTicks: Number(fields[19]) };
}

export function statusField(pid: number, name: string): string | null {
  return new RegExp(`^${name}:\\s*(.*)$`, 'm').exec(readProcFile(pid, 'status') ?? '')?.[1] ?? null;
}

export function argumentsOf(pid: number): string[] {
  const line = readProcFile(pid, 'cmdline');
  return line ? line.replace(/\0$/, '').split('\0') : [];
}

/** Stopped by a signal or a debugger. */
export function isSuspended(pid: number): boolean {
  return statOf(pid)?.state.toUpperCase() === 'T';
}

/** Of its main thread. `switches` grows whenever that has run. */
export function activityOf(pid: number): { asleep: boolean; switches: number } | null {
  const stat = statOf(pid);
  return (
    stat && { asleep: stat.state === 'S', switches: Number(statusField(pid, 'voluntary_ctxt_switches')) }
  );
}

export function linkOf(pid: number, link: 'exe' | 'cwd'): string | null {
  try {
    return readlinkSync(`/proc/${pid}/${link}`).replace(/ \(deleted\)$/, '');
  } catch {
    return null;
  }
}

export function fileNameOf(program: string): string {
  return program.split(/[\\/]/).at(-1) ?? program;
}

/** The name it was started by. For a script, a link or a Wine program, the executable has another. */
function nameOf(pid: number, { shortName }: Stat): string {
  const executable = linkOf(pid, 'exe');
  const names = [...argumentsOf(pid).slice(0, 3), executable ?? ''].map(fileNameOf);
  const started = names.find(
    (name) => Buffer.from(name).subarray(0, SHORT_NAME_BYTES).toString() === shortName,
  );
  return started ?? (executable === null ? shortName : fileNameOf(executable));
}

export function processIds(): number[] {
  return readdirSync('/proc').map(Number).filter(Number.isInteger);
}

export const processes: ProcessReader = {
  list: () =>
    processIds().flatMap((pid) => {
      const stat = statOf(pid);
      return stat ? { pid, parentPid: stat.parentPid, name: nameOf(pid, stat) } : [];
    }),
  name(pid: number): string {
    const stat = statOf(pid);
    return stat ? nameOf(pid, stat) : '';
  },
  path: (pid) => linkOf(pid, 'exe'),
  isRunning: (pid) => statOf(pid) !== null,
};
