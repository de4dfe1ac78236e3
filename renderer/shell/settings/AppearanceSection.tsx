import type { ReactNode } from 'react';
import type { Settings } from '../../../recorder/contract/settings';
import { changeSettings, useSetting } from '../../state/shell';

export function AppearanceSection(): ReactNode {
  const theme = useSetting('theme');
  return (
    <label className="field">
      Theme
      <select
        className="input"
        value={theme}
        onChange={(event) => changeSettings({ theme: event.target.value as Settings['theme'] })}
      >
        <option value="system">Follow the system</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
    </label>
  );
}
