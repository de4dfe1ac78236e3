import type { Disposer, FrameLayer, Monitor, WindowEvent } from '../desktop/monitoring';
import type { Chord } from '../desktop/keys';
import type { Point, Rect } from '../desktop/model';
import type { HookThread } from './hook-thread/client';

export function createMonitor(hookThread: HookThread): Monitor {
  return {
    watchWindows: (listener: (event: WindowEvent) => void): Promise<Disposer> =>
      hookThread.watch('windows', null, listener),
    showFrames: (layer: FrameLayer, rects: Rect[]): void => hookThread.showFrames(layer, rects),
    takeNextClick: (listener: (point: Point | null) => void): Promise<Disposer> =>
      hookThread.watch('click', null, listener),
    watchChord: (chord: Chord, listener: () => void): Promise<Disposer> =>
      hookThread.watch('chord', chord, listener),
  };
}
