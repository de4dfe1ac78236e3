import type { Settings } from '../../../recorder/contract/settings';
import type { AppCommand } from '../commands/registry';
import { changeSettings, currentSettings } from '../../state/shell';

export type Switch = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings];

/** Makes a command turn a setting on and off. Register it with `useShell`. */
export function settingToggle(key: Switch): Pick<AppCommand, 'checked' | 'run'> {
  return {
    checked: () => currentSettings()[key],
    run: () => changeSettings({ [key]: !currentSettings()[key] }),
  };
}
