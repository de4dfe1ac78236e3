import { z } from 'zod';
import type { ProcessInfo } from '../../native-bridge/desktop/model';
import { takes } from './command';
import type { ModuleRow } from './properties';

export const modulesCommands = {
  /** By ID, or by file name with or without `.exe`. */
  processesCalled: takes(z.string().max(1024)).gives<ProcessInfo[]>(),
  /** Sorted by base. None once the process has ended. */
  modulesOfProcess: takes(z.int().min(0).max(0xffffffff)).gives<ModuleRow[]>(),
};
