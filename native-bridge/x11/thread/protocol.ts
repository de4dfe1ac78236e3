// What the listening thread and its owner say to each other.
import type { RawInput } from '../../desktop/input-watching';
import type { MonitorWatches } from '../../desktop/monitoring';
import type { WatchOrder } from '../../ffi/listening-thread';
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

export interface Watches extends MonitorWatches {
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

export type Order = WatchOrder<Watches> | { type: 'change'; id: number; options: InputOptions };

export interface ThreadData {
  display: string;
  /** The thread writes here the ID of the watch that it ended last. */
  ended: Int32Array;
}
