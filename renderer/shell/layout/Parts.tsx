import type { ReactNode } from 'react';
import { Contained } from '../../ui/Contained';
import type { Part } from './registry';

export function Parts({ parts }: { parts: Part[] }): ReactNode {
  return parts.map(({ id, Component }) => (
    <Contained key={id}>
      <Component />
    </Contained>
  ));
}
