// What the hook thread and its owner say to each other.
import type { Disposer, FrameLayer, MonitorWatches } from '../../desktop/monitoring';
import type { RawInput } from '../../desktop/input-watching';
import type { Rect } from '../../desktop/model';
import type { WatchOrder } from '../../ffi/listening-thread';
import type { SharedState } from './shared-state';

export interface Watches extends MonitorWatches {
  input: { options: SharedState; report: RawInput };
}
export type WatchName = keyof Watches;

/** Starts a watch on the hook thread. `report` only queues. */
export type Watcher<Name extends WatchName> = (
  options: Watches[Name]['options'],
  report: (value: Watches[Name]['report']) => void,
) => Disposer;

export type Order = WatchOrder<Watches> | { type: 'frames'; layer: FrameLayer; rects: Rect[] };

export interface HookThreadData {
  /** The thread writes its ID here once it has a message queue. */
  threadId: Int32Array;
}
