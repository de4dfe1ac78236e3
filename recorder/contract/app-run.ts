import { z } from 'zod';
import { scriptTextSchema, takes } from './command';
import { runOptionsSchema, type RunResult } from './run';

export const appRunCommands = {
  /**
   * The engine's `run`, ending in `runEnded` with the same number. A command's reply can reach the page before
   * events that were sent ahead of it; one event cannot overtake another.
   */
  startRun: takes(z.int(), scriptTextSchema, runOptionsSchema).gives(),
};

export interface AppRunEvents {
  runEnded: { run: number; result: RunResult };
}
