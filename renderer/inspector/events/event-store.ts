import { create } from 'zustand';
import type { LoggedEvent, LoggedType } from '../../../recorder/contract/inspector';
import { api, listen } from '../../api';
import { onEngineReady, isEngineReady, useShell } from '../../state/shell';
import { showUnlessEngineLost } from '../../state/watching';
import { hex } from '../../ui/numbers';

const MOST_EVENTS = 2000;

interface EventState {
  /** Nothing is watched until the log is first opened. */
  phase: 'unopened' | 'logging' | 'paused';
  events: LoggedEvent[];
  /** Those that fell off the start, or came too fast to be read. */
  dropped: number;
  query: string;
  leftOut: LoggedType[];
  controls: boolean;
}

export const useEvents = create<EventState>(() => ({
  phase: 'unopened',
  events: [],
  dropped: 0,
  query: '',
  leftOut: [],
  controls: true,
}));

export function cellsOf({ time, type, handle, subject }: LoggedEvent): string[] {
  const clock = new Date(time).toLocaleTimeString('en-GB', {
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    fractionalSecondDigits: 3,
  });
  return [
    clock,
    type,
    hex(handle),
    subject?.text ?? '',
    subject?.className ?? '',
    subject?.processName ?? '',
  ];
}

/** Every word must be found, and none that starts with a minus. */
export function filtered({ events, query, leftOut, controls }: EventState): LoggedEvent[] {
  const words = query
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => word !== '' && word !== '-');
  return events.filter(({ type, handle, subject }) => {
    if (leftOut.includes(type) || (!controls && !subject?.topLevel)) return false;
    const text = [type, hex(handle), subject?.text, subject?.className, subject?.processName]
      .join('\n')
      .toLowerCase();
    return words.every((word) =>
      word.startsWith('-') ? !text.includes(word.slice(1)) : text.includes(word),
    );
  });
}

export function clearEvents(): void {
  useEvents.setState({ events: [], dropped: 0 });
}

export function connectEvents(): void {
  const tell = (): void =>
    void api.logEvents(useEvents.getState().phase === 'logging').catch(showUnlessEngineLost);
  onEngineReady(tell);
  useEvents.subscribe((now, before) => now.phase !== before.phase && isEngineReady() && tell());
  useShell.subscribe((now, before) => now.engine.desktop !== before.engine.desktop && clearEvents());
  listen('eventsLogged', ({ events: fresh, missed }) => {
    const { phase, events, dropped } = useEvents.getState();
    if (phase !== 'logging') return;
    const all = [...events, ...fresh];
    useEvents.setState({
      events: all.slice(-MOST_EVENTS),
      dropped: dropped + missed + Math.max(0, all.length - MOST_EVENTS),
    });
  });
}
