import type { HotkeyName } from '../../recorder/contract/settings';

const TITLES: Record<HotkeyName, string> = {
  pickHotkey: 'Pick at the pointer',
  freezeHotkey: 'Freeze the live strip',
  stopHotkey: 'Stop a run',
};

export const HOTKEY_TITLES = Object.entries(TITLES) as [HotkeyName, string][];
