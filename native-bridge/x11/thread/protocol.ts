// What the listening thread and its owner say to each other.
import type { RawInput } from '../../desktop/input-watching';
import type { WindowEvent } from '../../desktop/monitoring';
import type { Chord } from '../../desktop/keys';
import type { Point } from '../../desktop/model';
import type { Connection } from '../protocol/connection';

/**
 * The places in `progress`: the owner's count of its questions, the last one answered, the reports made, and the
 * lists of processes put into effect.
 */
export const PROGRESS = { asked: 0, answered: 1, reported: 2, changed: 3 };

export interface InputOptions {
  /** The processes to report on. */
  pids: number[];
  /** Shared, so that the owner can tell whether it has heard of all input so far. */
  progress: Int32Array;
}

/** What can be watched: the options of each watch, and what it reports. */
export interface Watches {
  windows: { options: null; report: WindowEvent };
  click: { options: null; report: Point | null };
  chord: { options: Chord; report: null };
  input: { options: InputOptions; report: RawInput };
}
export type WatchName = keyof Watches;

export interface Watch<Options> {
  /** The thread wakes when one of them has news. Closing them ends the watch, with its grabs. */
  connections: Connection[];
  /** Deals with whatever has arrived. */
  turn(): void;
  change?(options: Options): void;
  dispose?(): void;
}

/** Starts a watch on a connection of its own. */
export type Watcher<Name extends WatchName> = (
  x: Connection,
  options: Watches[Name]['options'],
  report: (value: Watches[Name]['report']) => void,
) => Watch<Watches[Name]['options']>;

export type Order =
  | { type: 'start'; id: number; name: WatchName; options: Watches[WatchName]['options'] }
  | { type: 'change'; id: number; options: Watches[WatchName]['options'] }
  | { type: 'end'; id: number }
  | { type: 'quit' };

export interface News {
  id: number;
  /** The first news of a watch says that it runs, or why not. */
  failure?: string;
  report?: { value: unknown };
}

export interface ThreadData {
  display: string;
  /** The thread writes here the ID of the watch that it ended last. */
  ended: Int32Array;
}
