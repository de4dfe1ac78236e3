import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { AutomationError } from '../../../native-bridge/desktop/automation';
import type { TopLevelInfo } from '../../../native-bridge/desktop/model';
import { hexWord } from '../../contract/hex-word';
import type { ModuleRow, ProcessFacts } from '../../contract/properties';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { frameworksOf } from './frameworks';

/** Enough to tell a toolkit by, however many controls there are. */
const MOST_CLASSES = 100;

function readModules(desktop: Desktop, pid: number): Pick<ProcessFacts, 'modules' | 'modulesProblem'> {
  try {
    const modules = desktop.processManager.modules(pid).map(({ name, path, base, size }): ModuleRow => ({
      name,
      path,
      base: hexWord(base),
      size,
    }));
    return { modules, modulesProblem: null };
  } catch (error) {
    if (error instanceof AutomationError) return { modules: [], modulesProblem: error.message };
    throw error;
  }
}

function classesIn({ windows }: Desktop, own: TopLevelInfo[]): string[] {
  const names = own.map(({ className }) => className);
  for (const { handle } of own) {
    for (const control of windows.eachControl(handle)) {
      if (names.push(control.className) > MOST_CLASSES) return names;
    }
  }
  return names;
}

function parentOf({ processes, processManager }: Desktop, pid: number): ProcessFacts['parent'] {
  const all = processes.list();
  const parentPid = all.find((each) => each.pid === pid)?.parentPid;
  const parent = all.find((each) => each.pid === parentPid);
  // Windows keeps the ID of a parent that has ended, and gives it to another process.
  const isHeir = parent && (processManager.startTime(parent.pid) ?? 0) > (processManager.startTime(pid) ?? 0);
  return parent && !isHeir ? { pid: parent.pid, name: parent.name } : null;
}

export function readProcessFacts(reader: SnapshotReader, pid: number): ProcessFacts | null {
  const { desktop } = reader;
  const { processes, processManager } = desktop;
  if (!processes.isRunning(pid)) return null;
  const own = reader.topLevels('visible').filter((window) => window.pid === pid);
  const listed = readModules(desktop, pid);
  const moduleNames = listed.modules.map(({ name }) => name);
  const facts: ProcessFacts = {
    pid,
    name: processes.name(pid),
    path: processes.path(pid),
    commandLine: processManager.commandLine(pid),
    description: processManager.description(pid),
    bitness: processManager.bitness(pid),
    elevated: processManager.isElevated(pid),
    debugged: processManager.isDebugged(pid),
    startTime: processManager.startTime(pid),
    parent: parentOf(desktop, pid),
    obstacle: own[0] ? desktop.input.obstacle(own[0].handle) : null,
    frameworks: frameworksOf(classesIn(desktop, own), moduleNames),
    ...listed,
  };
  return processes.isRunning(pid) ? facts : null;
}

export function endProcess(
  { processManager }: Desktop,
  pid: number,
  startTime: number | null,
  how: 'ask' | 'force',
): void {
  if (processManager.startTime(pid) !== startTime) throw new Error(`Process ${pid} has already ended.`);
  if (how === 'ask') processManager.requestExit(pid);
  else processManager.kill(pid);
}
