import type { ListeningThread } from '../ffi/listening-thread';
import type { Chord } from './keys';
import type { Handle, Point, Rect } from './model';

export type Disposer = () => void;

export interface WindowEvent {
  type: 'created' | 'destroyed' | 'shown' | 'hidden' | 'foreground' | 'focus' | 'renamed' | 'changed';
  handle: Handle;
}

/** Each layer has its own colour and is set without disturbing the others. */
export type FrameLayer = 'selection' | 'pick' | 'matches';

/** What needs hooks or windows of our own, and so a thread with a message loop. */
export interface Monitor {
  /** A platform may miss events, so a listener that must be right also polls. */
  watchWindows(listener: (event: WindowEvent) => void): Promise<Disposer>;
  /** Replaces a layer's frames. They take no input and no focus. */
  showFrames(layer: FrameLayer, rects: Rect[]): void;
  /** Keeps the next click (press and release) or Esc from its program. Null is Esc or a right click. */
  takeNextClick(listener: (point: Point | null) => void): Promise<Disposer>;
  /** Reports a chord pressed by the user and keeps it from the program. More modifiers may be down. */
  watchChord(chord: Chord, listener: () => void): Promise<Disposer>;
}

/** The watches behind a `Monitor`, on a platform's listening thread: the options of each, and what it reports. */
export interface MonitorWatches {
  windows: { options: null; report: WindowEvent };
  click: { options: null; report: Point | null };
  chord: { options: Chord; report: null };
}

export function monitorOn(
  thread: Pick<ListeningThread<MonitorWatches, never>, 'watch'>,
  showFrames: Monitor['showFrames'],
): Monitor {
  return {
    watchWindows: async (listener) => (await thread.watch('windows', null, listener)).dispose,
    showFrames,
    takeNextClick: async (listener) => (await thread.watch('click', null, listener)).dispose,
    watchChord: async (chord, listener) => (await thread.watch('chord', chord, listener)).dispose,
  };
}
