import type { ReactNode } from 'react';
import { useSetting } from '../../state/shell';
import { settingToggle, type Switch } from './setting-toggle';

export function SettingCheck({ setting, children }: { setting: Switch; children: ReactNode }): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={useSetting(setting)} onChange={settingToggle(setting).run} />
      {children}
    </label>
  );
}
