import { create } from 'zustand';
import type { LoggedEvent, LoggedType } from '../../../../recorder/contract/properties';
import { api, listen } from '../../../state/api';
import { isEngineReady, onDesktopChanged, onEngineLost, onEngineReady } from '../../../state/shell';
import { showUnlessEngineLost } from '../../../state/watching';
import { hex } from '../../../ui/numbers';

const MOST_EVENTS = 2000;

interface EventState {
  /** Nothing is watched until the log is first opened. */
  phase: 'unopened' | 'logging' | 'paused';
  /** The engine has confirmed the logging, so nothing from now on is missed. */
  listening: boolean;
  events: LoggedEvent[];
  /** Those that fell off the start, or came too fast to be read. */
  dropped: number;
  query: string;
  leftOut: LoggedType[];
  controls: boolean;
}

export const useEvents = create<EventState>(() => ({
  phase: 'unopened',
  listening: false,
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
  let requests = 0;
  const tell = (): void => {
    const request = ++requests;
    const on = useEvents.getState().phase === 'logging';
    useEvents.setState({ listening: false });
    api
      .logEvents(on)
      .then(() => request === requests && useEvents.setState({ listening: on }), showUnlessEngineLost);
  };
  onEngineReady(tell);
  onEngineLost(() => useEvents.setState({ listening: false }));
  useEvents.subscribe((now, before) => now.phase !== before.phase && isEngineReady() && tell());
  onDesktopChanged(clearEvents);
  listen('eventsLogged', ({ events: fresh, missed }) => {
    const { listening, events, dropped } = useEvents.getState();
    // Until then, a batch may hold what happened during a pause.
    if (!listening) return;
    const all = [...events, ...fresh];
    useEvents.setState({
      events: all.slice(-MOST_EVENTS),
      dropped: dropped + missed + Math.max(0, all.length - MOST_EVENTS),
    });
  });
}
