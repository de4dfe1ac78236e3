import type { InputWatch, InputWatcher } from '../desktop/input-watching';
import type { WindowReader } from '../desktop/inspection';
import type { Handle } from '../desktop/model';
import { blockUntil } from '../ffi/blocking-wait';
import type { Answers } from './answers';
import { askPid } from './facts';
import { keysDown } from './input/keyboard';
import { KEYSYMS } from './input/keysyms';
import { Layout } from './input/layout';
import type { Connection } from './protocol/connection';
import { readScene } from './thread/scene';
import type { X11Thread } from './thread/client';
import { PROGRESS } from './thread/protocol';

const REST_PATIENCE = 30;
const TAPE_PATIENCE = 100;
const CHANGE_PATIENCE = 1000;

function keycodeOfSpace(x: Connection): number | undefined {
  const layout = new Layout(x);
  const keycode = layout.keycodeOf(KEYSYMS.SPACE);
  layout.dispose();
  return keycode;
}

export function createInputWatcher(
  x: Connection,
  windows: WindowReader,
  answers: Answers,
  thread: X11Thread,
): InputWatcher {
  function hasSettled(window: Handle): boolean {
    if (!answers.hasCaughtUp(window, REST_PATIENCE)) return false;
    const scene = readScene(x, windows, new Set([askPid(x, window)()]));
    return !scene.some(({ watched }) => watched?.popup === 'menu' || watched?.popup === 'dropDown');
  }

  return {
    async watch(listener): Promise<InputWatch> {
      const progress = new Int32Array(new SharedArrayBuffer(16));
      const space = keycodeOfSpace(x);
      let received = 0;
      const { id, dispose } = await thread.watch('input', { pids: [], progress }, (input) => {
        received++;
        listener(input);
      });
      let [changes, watched] = [Atomics.load(progress, PROGRESS.changed), ''];
      function setProcesses(pids: number[]): void {
        thread.change(id, { pids, progress });
        changes++;
        // Until the thread has a new list, the next key would go by the old one.
        if (pids.join() !== watched)
          blockUntil(CHANGE_PATIENCE, () => Atomics.load(progress, PROGRESS.changed) >= changes);
        watched = pids.join();
      }
      function isAtRest(window: Handle): boolean {
        const earlier = Atomics.add(progress, PROGRESS.asked, 1);
        // This also wakes the thread.
        answers.awaitManager();
        const isSettled = hasSettled(window);
        Atomics.wait(progress, PROGRESS.answered, earlier, TAPE_PATIENCE);
        const hasHeardAll = Atomics.load(progress, PROGRESS.answered) > earlier;
        return isSettled && hasHeardAll && Atomics.load(progress, PROGRESS.reported) === received;
      }
      return {
        setProcesses,
        isAtRest,
        isSpaceDown: () => keysDown(x).some((keycode) => keycode === space),
        dispose,
      };
    },
  };
}
