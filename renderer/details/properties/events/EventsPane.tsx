import { Ban, Copy, Pause, Radio } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import { LOGGED_TYPES, type LoggedEvent, type LoggedType } from '../../../../recorder/contract/properties';
import { Button } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { counted } from '../../../ui/numbers';
import { copyRows } from '../copying';
import { WindowList } from '../WindowList';
import { cellsOf, clearEvents, filtered, useEvents } from './event-store';

export function EventsBadge(): ReactNode {
  const listening = useEvents((state) => state.listening);
  return listening && <span className="logging-dot" title="Logging" />;
}

export function EventsPane(): ReactNode {
  const state = useEvents();
  const { phase, listening, events, dropped, query, leftOut, controls } = state;
  const shown = useMemo(() => filtered(state), [state]);
  useEffect(() => {
    if (useEvents.getState().phase === 'unopened') useEvents.setState({ phase: 'logging' });
  }, []);

  const paused = phase === 'paused';
  const standing = paused ? 'The log is paused' : listening ? 'Listening' : 'Waiting for the engine';
  const toggle = (type: LoggedType): void =>
    useEvents.setState({
      leftOut: leftOut.includes(type) ? leftOut.filter((each) => each !== type) : [...leftOut, type],
    });
  return (
    <>
      <div className="tool-row">
        <Button
          icon={Pause}
          title="Pause the log"
          aria-pressed={paused}
          onClick={() => useEvents.setState({ phase: paused ? 'logging' : 'paused' })}
        />
        <Button icon={Ban} title="Clear the events" onClick={clearEvents} />
        <input
          id="event-filter"
          className="input"
          type="search"
          aria-label="Filter the events"
          placeholder="Filter: notepad -tooltips"
          value={query}
          onChange={(event) => useEvents.setState({ query: event.target.value })}
        />
        <span className="muted event-count">
          {shown.length < events.length && `${shown.length.toLocaleString('en')} of `}
          {counted(events.length, 'event')}
          {dropped > 0 && `, ${dropped.toLocaleString('en')} dropped`}
        </span>
        <Button
          icon={Copy}
          title="Copy the events"
          disabled={shown.length === 0}
          onClick={() => copyRows(shown.map(cellsOf), counted(shown.length, 'event'))}
        />
      </div>
      <div className="chips" role="group" aria-label="Events to show">
        {LOGGED_TYPES.map((type) => (
          <button
            key={type}
            type="button"
            aria-pressed={!leftOut.includes(type)}
            onClick={() => toggle(type)}
          >
            {type}
          </button>
        ))}
        <button
          type="button"
          aria-pressed={controls}
          onClick={() => useEvents.setState({ controls: !controls })}
        >
          of controls
        </button>
      </div>
      {shown.length > 0 ? (
        <WindowList label="Events" rows={shown} following>
          {(event) => <EventRow event={event} />}
        </WindowList>
      ) : (
        <EmptyState icon={Radio} title={events.length > 0 ? 'No event matches' : standing}>
          {events.length === 0 && listening && (
            <p>Use another program, and what its windows do appears here.</p>
          )}
        </EmptyState>
      )}
    </>
  );
}

function EventRow({ event }: { event: LoggedEvent }): ReactNode {
  const [clock, type, handle, text, className, processName] = cellsOf(event);
  return (
    <>
      <span className="muted clock">{clock}</span> <span className={`event-type ${type}`}>{type}</span>{' '}
      <span className="subject" title={`${text}\nClass ${className}\nHandle ${handle}`.trim()}>
        {event.subject ? <bdi>{text}</bdi> : <i className="muted">gone before it could be read</i>}{' '}
        <span className="class">{className}</span>
      </span>{' '}
      <span className="muted">{processName || handle}</span>
    </>
  );
}
