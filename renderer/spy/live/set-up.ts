import { Snowflake } from 'lucide-react';
import { registerCommands } from '../../shell/commands/registry';
import { addTo } from '../../shell/layout/registry';
import { connectLive, toggleFreeze, useLive } from '../../state/live';
import { LiveStrip } from './LiveStrip';

export function setUpLive(): void {
  connectLive();
  addTo('banners', { id: 'live', order: 0, Component: LiveStrip });
  registerCommands(
    [
      {
        id: 'live.freeze',
        label: 'Freeze the Live Strip',
        icon: Snowflake,
        shortcut: 'F7',
        menu: { name: 'Inspect', group: 30 },
        checked: () => useLive.getState().frozen,
        run: toggleFreeze,
      },
    ],
    [useLive],
  );
}
