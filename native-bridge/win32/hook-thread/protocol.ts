// What the hook thread and its owner say to each other.
import type { Disposer, FrameLayer, WindowEvent } from '../../desktop/monitoring';
import type { Chord } from '../../desktop/keys';
import type { Point, Rect } from '../../desktop/model';
import type { HookedInput, SharedState } from './shared-state';

/** What can be watched: the options of each watch, and what it reports. */
export interface Watches {
  windows: { options: null; report: WindowEvent };
  click: { options: null; report: Point | null };
  chord: { options: Chord; report: null };
  input: { options: SharedState; report: HookedInput };
}
export type WatchName = keyof Watches;

/** Starts a watch on the hook thread. `report` only queues. */
export type Watcher<Name extends WatchName> = (
  options: Watches[Name]['options'],
  report: (value: Watches[Name]['report']) => void,
) => Disposer;

export type Request =
  | { type: 'watch'; id: number; name: WatchName; options: Watches[WatchName]['options'] }
  | { type: 'unwatch'; id: number }
  | { type: 'frames'; layer: FrameLayer; rects: Rect[] }
  | { type: 'stop' };

export type Reply =
  | { type: 'watching'; id: number }
  | { type: 'failed'; id: number; reason: string }
  | { type: 'report'; id: number; value: unknown };

export interface HookThreadData {
  /** The thread writes its ID here once it has a message queue. */
  threadId: Int32Array;
}
