import type { CaretMatches } from '../../../recorder/selectors/script-matches';

const SETTLE_TIME = 120;
const REFRESH_TIME = 1000;

export interface MatchWatcherOptions {
  /** Whether matches should be shown at all just now. */
  wanted(): boolean;
  /** Counts and frames the matches at the caret. */
  count(): Promise<CaretMatches | null>;
  removeFrames(): Promise<void>;
  show(matches: CaretMatches | null): void;
}

/**
 * Keeps the count and the frames true to the caret and to the desktop. Gives what to call when the caret, the
 * text or `wanted` has changed. One request is under way at a time, so a late one cannot bring frames back.
 */
export function watchMatches({ wanted, count, removeFrames, show }: MatchWatcherOptions): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let busy = false;
  let outdated = false;
  let framed = false;

  function schedule(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void refresh(), delay);
  }

  async function ask(): Promise<CaretMatches | null> {
    if (wanted()) {
      framed = true;
      const matches = await count();
      framed = matches !== null;
      return matches;
    }
    if (framed) await removeFrames();
    framed = false;
    return null;
  }

  async function refresh(): Promise<void> {
    if (busy) return;
    busy = true;
    outdated = false;
    // An engine that fails says so in its own banner.
    const matches = await ask().catch(() => null);
    busy = false;
    if (outdated) return schedule(0);
    show(matches);
    if (matches) schedule(REFRESH_TIME);
  }

  return () => {
    outdated = true;
    if (!wanted()) show(null);
    schedule(wanted() ? SETTLE_TIME : 0);
  };
}
