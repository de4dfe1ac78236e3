import { z } from 'zod';
import { takes } from './command';

/** Null stands for what the process will not say. */
export interface ProcessFacts {
  pid: number;
  name: string;
  path: string | null;
  commandLine: string | null;
  description: string | null;
  bitness: 32 | 64 | null;
  elevated: boolean | null;
  debugged: boolean | null;
  /** Milliseconds since 1970. */
  startTime: number | null;
  parent: { pid: number; name: string } | null;
  /** Why Casement cannot act on its windows; null when it can. */
  obstacle: string | null;
  frameworks: Framework[];
  modules: ModuleRow[];
  /** Why there are no modules. */
  modulesProblem: string | null;
}

export interface Framework {
  name: string;
  /** The window class or module that gave it away. */
  evidence: string;
}

export interface ModuleRow {
  name: string;
  path: string;
  base: string;
  size: number;
}

const pidSchema = z.int().min(0).max(0xffffffff);

/** Readers give null for a window or process that is gone. */
export const inspectorCommands = {
  processFacts: takes(pidSchema).gives<ProcessFacts | null>(),
  /** The start time keeps it from ending a later process that was given the same ID. */
  endProcess: takes(pidSchema, z.number().nullable(), z.enum(['ask', 'force'])).gives(),
};
