import type { ModuleEntry } from '../binary/loaded-binary';

/** Readers give null for a process that is gone or will not say. Its name and path are in `ProcessReader`. */
export interface ProcessManager {
  commandLine(pid: number): string | null;
  /** What its file says the program is, such as "Notepad". */
  description(pid: number): string | null;
  bitness(pid: number): 32 | 64 | null;
  /** It runs as administrator or root. `Input.obstacle` tells whether that puts it out of our reach. */
  isElevated(pid: number): boolean | null;
  isDebugged(pid: number): boolean | null;
  /** Milliseconds since 1970, the same at every call. It tells a process from the heir of its ID. */
  startTime(pid: number): number | null;
  /** The executable first. None for a process that is gone; throws for one that is out of reach. */
  modules(pid: number): ModuleEntry[];
  /** Asks it to end, and does not wait. It may ask a question, or refuse. */
  requestExit(pid: number): void;
  /** Does nothing for a process that is gone; throws an `AutomationError` for one that is out of reach. */
  kill(pid: number): void;
}
