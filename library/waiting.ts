import { setTimeout as sleep } from 'node:timers/promises';
import { inRange, requireKeys } from './arguments';
import { TimeoutError } from './errors';

export interface WaitOptions {
  /** In milliseconds; 10,000 by default. 0 looks once, and `Infinity` never gives up. */
  timeout?: number;
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;

const DEFAULT_TIMEOUT = 10_000;
const FIRST_PAUSE = 10;
const LONGEST_PAUSE = 100;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Throws for options that are wrong or already aborted. Gives the time-out. */
export function checkWait(options: WaitOptions): number {
  requireKeys('The options', options, ['timeout', 'signal']);
  options.signal?.throwIfAborted();
  return inRange('timeout', options.timeout ?? DEFAULT_TIMEOUT, 0, Infinity);
}

/** Looks until something truthy is seen. `what` completes "Waited 10 ms for …". */
export async function poll<T>(
  what: string,
  look: () => T | Promise<T>,
  options: WaitOptions,
): Promise<Truthy<T>> {
  const timeout = checkWait(options);
  const { signal } = options;
  const ended = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let onAbort = (): void => undefined;

  // Apart from the looking, because the caller's condition may be a promise that never settles.
  const givenUp = new Promise<never>((_resolve, reject) => {
    onAbort = () => reject(signal?.reason);
    signal?.addEventListener('abort', onAbort);
    const error = new TimeoutError(`Waited ${timeout} ms for ${what}.`);
    if (timeout <= LONGEST_TIMER) timer = setTimeout(() => reject(error), timeout);
  });
  async function keepLooking(): Promise<Truthy<T>> {
    for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
      const seen = await look();
      if (seen) return seen as Truthy<T>;
      await sleep(pause, undefined, { signal: ended.signal });
    }
  }

  try {
    return await Promise.race([keepLooking(), givenUp]);
  } finally {
    ended.abort();
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  }
}
