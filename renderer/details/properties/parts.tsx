// What the tabs of properties are built from.
import type { ReactNode } from 'react';
import { Copyable } from '../../ui/Copyable';
import { EmptyState } from '../../ui/EmptyState';
import { Fact } from '../../ui/Facts';
import type { Reading } from './reading';

interface SectionProps {
  title: string;
  /** Drawn at the end of the heading's line. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Section({ title, tools, children }: SectionProps): ReactNode {
  return (
    <section className="properties-section" aria-label={title}>
      <div className="properties-heading">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

export function Note({ children }: { children: ReactNode }): ReactNode {
  return <p className="properties-note">{children}</p>;
}

interface TextFactProps {
  name: string;
  value: string | null;
  /** What stands in place of a value that is null. */
  without?: string;
  children?: ReactNode;
}

export function TextFact({ name, value, without = 'cannot be read', children }: TextFactProps): ReactNode {
  return (
    <Fact name={name}>
      {value ? <Copyable value={value} /> : <i className="muted">{without}</i>}
      {children}
    </Fact>
  );
}

/** Shows a reading's value, or why there is none. */
export function Read<Value>(props: {
  reading: Reading<Value>;
  children(value: Value): ReactNode;
}): ReactNode {
  const { value, stale, gone, problem } = props.reading;
  if (value === null && gone) return <EmptyState title="Nothing is left to read" />;
  if (value === null) return problem && <EmptyState title="It cannot be read">{problem}</EmptyState>;
  return (
    // What still shows the selection before must not be edited by mistake.
    <div className="properties-reading" inert={stale}>
      {problem && (
        <div className="banner warning" role="status">
          <span>{problem} This is what was last read.</span>
        </div>
      )}
      {props.children(value)}
    </div>
  );
}
