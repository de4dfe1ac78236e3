// The parts of the desktop that the listening thread serves.
import type { InputWatch, InputWatcher } from '../interfaces/input-watching';
import type { WindowReader } from '../interfaces/inspection';
import type { Monitor } from '../interfaces/monitoring';
import { statOf } from '../linux/processes';
import type { Handle } from '../model';
import type { Answers } from './answers';
import { askPid } from './facts';
import { createFrames } from './frames';
import type { Connection } from './protocol/connection';
import { readScene } from './recording/scene';
import type { ListeningThread } from './thread/client';

const REST_PATIENCE = 30;

export function createMonitor(x: Connection, thread: ListeningThread): Monitor {
  return {
    watchWindows: async (listener) => (await thread.watch('windows', null, listener)).dispose,
    showFrames: createFrames(x),
    takeNextClick: async (listener) => (await thread.watch('click', null, listener)).dispose,
    watchChord: async (chord, listener) => (await thread.watch('chord', chord, listener)).dispose,
  };
}

export function createInputWatcher(
  x: Connection,
  windows: WindowReader,
  answers: Answers,
  thread: ListeningThread,
): InputWatcher {
  function isAtRest(window: Handle): boolean {
    answers.awaitManager();
    if (!answers.hasCaughtUp(window, REST_PATIENCE)) return false;
    const scene = readScene(x, windows, new Set([askPid(x, window)()]));
    return !scene.some(({ watched }) => watched?.popup === 'menu' || watched?.popup === 'dropDown');
  }

  return {
    async watch(listener): Promise<InputWatch> {
      const { change, dispose } = await thread.watch('input', [], listener);
      return { setProcesses: change, isAtRest, dispose };
    },
    startTime: (pid) => statOf(pid)?.startTicks ?? null,
  };
}
