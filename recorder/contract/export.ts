import { z } from 'zod';
import { EXPORT_TARGETS } from '../export/target-names';
import { scriptTextSchema, takes } from './command';

export const exportCommands = {
  /** Takes the target, the script's text and its path or name. Asks where to save; gives that path, or null. */
  saveExport: takes(z.enum(EXPORT_TARGETS), scriptTextSchema, z.string().max(32_768)).gives<string | null>(),
};
