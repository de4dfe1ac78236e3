// Changes to other programs' windows, and how to take them back.
import { create } from 'zustand';
import type { Target, WindowChange } from '../../../../recorder/contract/properties';
import { api } from '../../../state/api';
import { refreshDetails } from '../../../state/selecting';
import { onDesktopChanged } from '../../../state/shell';
import { showError, toast } from '../../../state/toast';
import { readAgain } from '../reading';

interface Step {
  target: Target;
  /** What was changed, such as `the opacity`. */
  what: string;
  undo: WindowChange;
  at: number;
}

const MOST_STEPS = 100;
/** A drag of a slider or a run of arrow keys is one step. */
const SAME_GESTURE = 1000;

export const useHistory = create<Step[]>(() => []);
/** How many changes the engine has yet to answer. An undo can already queue behind them. */
export const useUnanswered = create<number>(() => 0);

let queue = Promise.resolve();

/** One at a time, so that each change finds the step of the one before. */
function inTurn(task: () => Promise<void>): void {
  queue = queue
    .then(task)
    .catch(showError)
    .finally(() => {
      readAgain();
      refreshDetails();
    });
}

/** Resolves when what has been asked for so far is done. */
export function afterChanges(): Promise<void> {
  return queue;
}

function remember(step: Step): void {
  const steps = useHistory.getState();
  const last = steps.at(-1);
  const goesOn =
    last?.what === step.what &&
    last.target.handle === step.target.handle &&
    ['opacity', 'place'].includes(step.undo.type) &&
    step.at - last.at < SAME_GESTURE;
  useHistory.setState(
    goesOn ? [...steps.slice(0, -1), { ...last, at: step.at }] : [...steps, step].slice(-MOST_STEPS),
    true,
  );
}

/** Changes that wait their turn. A newer one of the same thing replaces the older, so that a drag builds no queue. */
const waiting = new Map<string, WindowChange>();

export function change({ handle, pid }: Target, what: string, wanted: WindowChange): void {
  const target = { handle, pid };
  const key = `${handle} ${what}`;
  const isQueued = waiting.has(key);
  const at = performance.now();
  waiting.set(key, wanted);
  if (isQueued) return;
  useUnanswered.setState((count) => count + 1, true);
  inTurn(async () => {
    const latest = waiting.get(key) ?? wanted;
    waiting.delete(key);
    const done = await api.changeWindow(target, latest);
    if (!done) throw new Error('The window is gone.');
    if (done.undo) remember({ target, what, undo: done.undo, at });
  });
  void queue.then(() => useUnanswered.setState((count) => count - 1, true));
}

/** A step that fails stays, for another try, unless its window is gone. */
export function undoLast(): void {
  inTurn(async () => {
    const step = useHistory.getState().at(-1);
    if (!step) return;
    const forget = (): void => useHistory.setState((steps) => steps.slice(0, -1), true);
    const done = await api.changeWindow(step.target, step.undo).catch(async (error: unknown) => {
      // A program that answers and still refuses would block the steps before this one for good.
      if (!(await api.details(step.target.handle))?.window.hung) forget();
      throw error;
    });
    forget();
    toast(
      done ? `Undid the change to ${step.what}.` : `Its window is gone, so ${step.what} cannot be put back.`,
    );
  });
}

export function connectHistory(): void {
  onDesktopChanged(() => useHistory.setState([], true));
}
