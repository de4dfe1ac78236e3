// Finds or starts the program to record, and says how a script gets it running.
import { setTimeout as sleep } from 'node:timers/promises';
import { PRACTICE_EXE } from '../../../native-bridge/win32/practice/name';
import type { TopLevelInfo } from '../../../native-bridge/desktop/model';
import type { RecordableProgram, RecordTarget } from '../../contract/record';
import type { Opening } from '../../merger/programs';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { isRealWindow } from '../../selectors/captions';
import { isProcessNamed } from '../../selectors/match-text';
import { literal } from '../../selectors/statements';

const POLL_INTERVAL = 100;
/** Programs in these folders are found by name, on any machine. */
const SYSTEM_FOLDER = /^[a-z]:\\windows\\(?:system32\\)?(?=[^\\]+$)/i;

export interface OpenedTarget {
  pid: number;
  opening: Opening;
}

export function recordablePrograms(reader: SnapshotReader): RecordableProgram[] {
  const front = reader.topLevel(reader.desktop.windows.foreground())?.pid;
  const programs = new Map<number, RecordableProgram>();
  for (const { pid, processName, text: title } of reader.topLevels('visible').filter(isRealWindow)) {
    if (title !== '' && !programs.has(pid))
      programs.set(pid, { pid, processName, title, inFront: pid === front });
  }
  return [...programs.values()];
}

async function findRunning(
  reader: SnapshotReader,
  target: Exclude<RecordTarget, { start: string }>,
): Promise<number> {
  const { desktop, ownPid } = reader;
  if ('pid' in target) {
    if (target.pid === ownPid) throw new Error('Casement cannot record itself.');
    if (desktop.processes.isRunning(target.pid)) return target.pid;
    throw new Error(`No process with the ID ${target.pid} is running.`);
  }
  for (const deadline = performance.now() + (target.patience ?? 0); ; await sleep(POLL_INTERVAL)) {
    const shown = recordablePrograms(reader).find(({ processName }) =>
      isProcessNamed(processName, target.process),
    );
    if (shown) return shown.pid;
    if (performance.now() < deadline) continue;
    const hidden = desktop.processes
      .list()
      .find(({ pid, name }) => pid !== ownPid && isProcessNamed(name, target.process));
    if (hidden) return hidden.pid;
    throw new Error(`No process called "${target.process}" is running.`);
  }
}

/** The foremost window of these processes that a person could work in. */
export function windowOf(reader: SnapshotReader, pids: number[]): TopLevelInfo | undefined {
  return reader
    .topLevels('visible')
    .find((window) => pids.includes(window.pid) && window.text !== '' && isRealWindow(window));
}

/** Without `singleInstance` its script starts a new one, as the user did. */
export function runningTarget(reader: SnapshotReader, pid: number, singleInstance: boolean): OpenedTarget {
  const { launcher, processes } = reader.desktop;
  const processName = processes.name(pid);
  const file = launcher.programOf ? launcher.programOf(pid) : processes.path(pid);
  // The practice program's file is only a runtime, and Casement starts it by name.
  const path = processName === PRACTICE_EXE ? PRACTICE_EXE : file;
  if (path === null) return { pid, opening: { processName, wasRunning: true } };
  const exe = literal(path.replace(SYSTEM_FOLDER, ''));
  const start = { kind: 'StartProcess', exe, singleInstance } as const;
  return { pid, opening: { start, processName, wasRunning: true } };
}

/** An instance that is running and not `taken`, or else a new one. */
export function openFurther(
  reader: SnapshotReader,
  program: string | number,
  taken: number[],
): Promise<OpenedTarget> {
  if (typeof program === 'number') return openTarget(reader, { pid: program });
  const running = recordablePrograms(reader).find(
    ({ pid, processName }) => !taken.includes(pid) && isProcessNamed(processName, program),
  );
  return openTarget(reader, running ? { pid: running.pid } : { start: program });
}

export async function openTarget(reader: SnapshotReader, target: RecordTarget): Promise<OpenedTarget> {
  const { launcher, processes } = reader.desktop;
  if ('start' in target) {
    const { start: program, args } = target;
    const pid = launcher.start({ program, args });
    const start = {
      kind: 'StartProcess',
      exe: literal(program),
      ...(args && { args: literal(args) }),
      singleInstance: false,
    } as const;
    return {
      pid,
      opening: { start, processName: processes.name(pid) || (program.split(/[\\/]/).at(-1) ?? program) },
    };
  }
  return runningTarget(reader, await findRunning(reader, target), true);
}
