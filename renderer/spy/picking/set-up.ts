import { registerCommands } from '../../shell/commands/registry';
import { addTo } from '../../shell/layout/registry';
import { isEngineReady, useShell } from '../../state/shell';
import { beginPick, connectPicking, endPick, usePick } from './pick';
import { PickButton } from './PickButton';

export function setUpPicking(): void {
  connectPicking();
  addTo('toolbar', { id: 'pick', order: 10, compact: true, Component: PickButton });
  registerCommands(
    [
      {
        id: 'pick.click',
        label: 'Pick a Control',
        shortcut: 'Ctrl+Shift+C',
        menu: { name: 'Inspect', group: 10 },
        enabled: isEngineReady,
        run: () => (usePick.getState().mode === null ? beginPick('click') : endPick(false)),
      },
    ],
    [useShell],
  );
}
