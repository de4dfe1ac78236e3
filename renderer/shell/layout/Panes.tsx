import type { ReactNode } from 'react';
import { Group, type GroupProps } from 'react-resizable-panels';
import { changeSettings, currentSettings } from '../../state/shell';

interface Props {
  /** The name under which the sizes are remembered. */
  id: string;
  orientation: 'horizontal' | 'vertical';
  groupRef?: GroupProps['groupRef'];
  children: ReactNode;
}

/** A group of resizable panes that remembers what the user made of it. */
export function Panes({ id, orientation, groupRef, children }: Props): ReactNode {
  return (
    <Group
      id={id}
      orientation={orientation}
      groupRef={groupRef}
      defaultLayout={currentSettings().panes[id]}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) changeSettings({ panes: { ...currentSettings().panes, [id]: layout } });
      }}
    >
      {children}
    </Group>
  );
}
