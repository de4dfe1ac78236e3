import { z } from 'zod';
import type { Comparison } from '../snapshot/compare';
import type { SavedWindows } from '../snapshot/file';
import type { OpenNow } from '../language/services/completion';
import type { CaretMatches } from '../selectors/script-matches';
import { scriptTextSchema, takes } from './command';
import { chordSchema } from './run';
import { windowFilterSchema } from './spy';

/** The visible windows that a filter finds, or those of the program in front. */
const subjectSchema = z.union([z.literal('front'), windowFilterSchema]);
export type SnapshotSubject = z.output<typeof subjectSchema>;

export const snapshotCommands = {
  /** Fit to be saved: no password is in them. There may be no window. */
  takeSnapshots: takes(
    subjectSchema,
    z.object({ contents: z.boolean(), raise: z.boolean().optional() }),
  ).gives<SavedWindows>(),
  /** The open windows that saved ones are compared with. It takes their names, and the title that chose them. */
  takeCounterparts: takes(
    z.array(z.object({ processName: z.string(), caption: z.string() })),
    z.string().nullable(),
  ).gives<SavedWindows>(),
  /** For a desktop on which an open menu keeps the system's hotkeys to itself. Null ends it. */
  watchSnapshotKey: takes(chordSchema.nullable()).gives(),
};

export interface SnapshotEvents {
  snapshotKeyPressed: null;
}

/** Windows that the app holds, taken just now or read from a file. */
export interface OpenSnapshot extends SavedWindows {
  id: number;
  /** Null until it has been saved. */
  path: string | null;
}

/** The differences lead from the older side to the newer. */
export interface Compared extends Comparison {
  other: string;
  isOtherOlder: boolean;
}

const id = z.int();
const offset = z.int().min(0);

/** Served by the app, so that a saved window needs no engine. What is taken or opened comes as `snapshotOpened`. */
export const appSnapshotCommands = {
  takeSnapshot: takes(subjectSchema).gives(),
  /** Asks for the file. */
  openSnapshot: takes().gives(),
  /** Asks where to save; gives that path, or null. False leaves out the contents. */
  saveSnapshot: takes(id, z.boolean()).gives<string | null>(),
  /** With the open windows, or with a file that it asks for; null if none was chosen. */
  compareSnapshot: takes(id, z.enum(['live', 'file'])).gives<Compared | null>(),
  matchesInSnapshot: takes(id, scriptTextSchema, offset).gives<CaretMatches | null>(),
  offersOfSnapshot: takes(id, scriptTextSchema, offset).gives<OpenNow>(),
  /** Those that are held, the latest first. */
  heldSnapshots: takes().gives<OpenSnapshot[]>(),
};

export interface AppSnapshotEvents {
  snapshotOpened: OpenSnapshot;
}

/** The app and its page each hold this many. */
export const SNAPSHOTS_HELD = 10;
