// Patterns run in a worker, which can be ended in the middle of a match: neither the page nor the engine waits.
import type { Outcome, Trial } from './marking';

/** As long as a script's pattern may take. */
const LIMIT_MS = 1000;
const TOO_SLOW = `The expression was stopped after ${LIMIT_MS} ms. A repeat inside a repeat, as in (a+)+, is the usual cause.`;

let idle: Worker | null = null;

/** Returns what cancels the trial. */
export function startTrial(trial: Trial, report: (outcome: Outcome) => void): () => void {
  let worker: Worker | null = idle ?? new Worker(new URL('./worker.ts', import.meta.url));
  let timer: number | undefined;
  idle = null;

  function cancel(): void {
    clearTimeout(timer);
    if (worker) worker.onmessage = null;
    worker?.terminate();
    worker = null;
  }
  function fail(problem: string): void {
    cancel();
    report({ problem });
  }

  worker.onerror = (event): void => {
    event.preventDefault();
    fail(`The pattern could not be tried: ${event.message}`);
  };
  worker.onmessage = ({ data }: MessageEvent<Outcome | 'begun'>): void => {
    if (data === 'begun') {
      timer = window.setTimeout(() => fail(TOO_SLOW), LIMIT_MS);
      return;
    }
    clearTimeout(timer);
    [idle, worker] = [worker, null];
    report(data);
  };
  worker.postMessage(trial);
  return cancel;
}
