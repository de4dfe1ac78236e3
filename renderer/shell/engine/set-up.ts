import './engine.css';
import { api, listen } from '../../state/api';
import { registerCommands } from '../commands/registry';
import { addTo } from '../layout/registry';
import { onEngineLost, onEngineReady, useShell } from '../../state/shell';
import { showUnlessEngineLost } from '../../state/watching';
import { dismissToast, toast, useToasts } from '../../state/toast';
import { DesktopSwitch } from './DesktopSwitch';
import { EngineBanner } from './EngineBanner';
import { LimitsBanner, useLimits } from './LimitsBanner';

const RESTARTED = 'The engine stopped, and another takes its place. Your script is untouched.';

export function setUpEngineStatus(): void {
  addTo('banners', { id: 'engine', order: 5, Component: EngineBanner });
  addTo('banners', { id: 'limits', order: 6, Component: LimitsBanner });
  addTo('toolbar', { id: 'desktop', order: 90, atEnd: true, Component: DesktopSwitch });
  onEngineReady(() =>
    api.desktopLimits().then((limits) => useLimits.setState(limits, true), showUnlessEngineLost),
  );
  onEngineLost(() => useLimits.setState([], true));
  listen('engineStatus', (status) => {
    if (status.state !== 'restarting' && status.state !== 'failed') return;
    // Only the latest death is news.
    useToasts
      .getState()
      .filter(({ text }) => text.startsWith(RESTARTED))
      .forEach(dismissToast);
    if (status.state === 'restarting') toast(`${RESTARTED}\n${status.reason}`, 'error');
  });
  registerCommands([
    {
      id: 'engine.restart',
      label: 'Restart the Engine',
      menu: { name: 'Inspect', group: 90 },
      enabled: () => useShell.getState().desktops.length > 0,
      run: () => api.restartEngine(),
    },
  ]);
}
