import type { ReactNode } from 'react';
import { Copyable } from '../../ui/Copyable';

/** A `0x` string, in capitals like the page's other numbers. */
export function Address({ value }: { value: string }): ReactNode {
  return <Copyable className="mono" value={value.toUpperCase().replace('X', 'x')} />;
}
