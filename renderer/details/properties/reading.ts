// Keeps what a tab shows fresh, for as long as the tab is on view.
import { useEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../../recorder/message-of';
import { useSelection } from '../../state/selection';
import { useWatching } from '../../state/watching';

const POLL_INTERVAL = 1000;
/** A slow reading may take this share of the engine's time, and no more. */
const BUSIEST = 0.05;
/** A selection that follows the pointer or an arrow key is read only where it rests. */
const SETTLE_TIME = 60;

const useRound = create<number>(() => 0);

/** Something has been changed, so that waiting for the next poll would show the old state. */
export function readAgain(): void {
  useRound.setState((round) => round + 1, true);
}

export interface Reading<Value> {
  /** For a moment that of the key before; for good the last one, once `read` gives null. */
  value: Value | null;
  /** The value is that of the key before. */
  stale: boolean;
  /** `read` gave null. */
  gone: boolean;
  problem: string | null;
}

/** Calls `read` now and then, and at once for a new `key`. A key of 0 reads nothing. */
export function useReading<Value>(key: number | string, read: () => Promise<Value | null>): Reading<Value> {
  const [last, setLast] = useState({
    key,
    value: null as Value | null,
    gone: false,
    problem: null as string | null,
  });
  const watching = useWatching();
  const round = useRound();
  const isClosed = useSelection(({ gone }) => gone);
  const reader = useRef(read);
  const askedAt = useRef(-Infinity);
  useEffect(() => void (reader.current = read));

  useEffect(() => {
    if (!watching || key === 0) return;
    let wanted = true;
    async function poll(): Promise<void> {
      const start = performance.now();
      const { value, problem } = await reader.current().then(
        (found) => ({ value: found, problem: null }),
        (error: unknown) => ({ value: null, problem: messageOf(error) }),
      );
      if (!wanted) return;
      const gone = value === null && problem === null;
      setLast((before) => {
        const next = { key, value: value ?? (before.key === key ? before.value : null), gone, problem };
        return JSON.stringify(next) === JSON.stringify(before) ? before : next;
      });
      if (gone) return;
      timer = window.setTimeout(poll, Math.max(POLL_INTERVAL, (performance.now() - start) / BUSIEST));
    }
    const hurried =
      useSelection.getState().previewing || performance.now() - askedAt.current < SETTLE_TIME * 2;
    askedAt.current = performance.now();
    let timer = window.setTimeout(poll, hurried ? SETTLE_TIME : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key, watching, round, isClosed]);

  if (key === 0) return { value: null, stale: false, gone: false, problem: null };
  const stale = last.key !== key;
  return { value: last.value, stale, gone: !stale && last.gone, problem: stale ? null : last.problem };
}
