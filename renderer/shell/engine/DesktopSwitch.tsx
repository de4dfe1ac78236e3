import type { ReactNode } from 'react';
import type { DesktopKind } from '../../../native-bridge/desktop/desktop';
import { DESKTOP_NAMES } from '../../../native-bridge/desktop/capabilities';
import { api } from '../../state/api';
import { useShell } from '../../state/shell';
import { showError } from '../../state/toast';
import { useLimits } from './LimitsBanner';

export function DesktopSwitch(): ReactNode {
  const desktops = useShell((state) => state.desktops);
  const { desktop, state } = useShell((shell) => shell.engine);
  const limits = useLimits();
  if (desktops.length === 0) return null;
  return (
    <label className="desktop-switch" data-engine={state} title={[`Engine: ${state}`, ...limits].join('\n')}>
      <span className="muted">Desktop</span>
      {desktops.length === 1 ? (
        DESKTOP_NAMES[desktop]
      ) : (
        <select
          className="input"
          value={desktop}
          onChange={(event) => void api.chooseDesktop(event.target.value as DesktopKind).catch(showError)}
        >
          {desktops.map((kind) => (
            <option key={kind} value={kind}>
              {DESKTOP_NAMES[kind]}
            </option>
          ))}
        </select>
      )}
    </label>
  );
}
