import type { ReactNode } from 'react';
import { Copyable } from './Copyable';
import { hex } from './numbers';

/** A table of names and values, filled with `Fact`s. */
export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="facts">{children}</dl>;
}

export function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

/** In hexadecimal and in decimal. */
export function NumberFact({ name, value }: { name: string; value: number }): ReactNode {
  return (
    <Fact name={name}>
      <Copyable value={hex(value)} />
      <Copyable className="muted" value={String(value)} />
    </Fact>
  );
}
