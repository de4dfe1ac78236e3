import { create } from 'zustand';
import type { Settings } from '../../recorder/contract/settings';
import type { ShellState } from '../../recorder/contract/shell';
import { api, listen } from './api';
import { showError, toast } from './toast';

/** Filled before any feature is set up. */
export const useShell = create<ShellState>(() => ({}) as ShellState);

export function useSetting<Key extends keyof Settings>(key: Key): Settings[Key] {
  return useShell((state) => state.settings[key]);
}

export function currentSettings(): Settings {
  return useShell.getState().settings;
}

export function changeSettings(changes: Partial<Settings>): void {
  useShell.setState({ settings: { ...currentSettings(), ...changes } });
  api.changeSettings(changes).catch(showError);
}

export function onSettingChanged(key: keyof Settings, listener: () => void): void {
  useShell.subscribe(({ settings }, previous) => settings[key] !== previous.settings[key] && listener());
}

export function isEngineReady(): boolean {
  return useShell.getState().engine.state === 'ready';
}

/** Calls back for the engine that runs now, if one does, and for each later one. */
export function onEngineReady(listener: () => void): void {
  if (isEngineReady()) listener();
  useShell.subscribe(({ engine }, previous) => {
    if (engine.state === 'ready' && previous.engine.state !== 'ready') listener();
  });
}

/** The engine died or is being replaced: whatever it was doing has ended. */
export function onEngineLost(listener: () => void): void {
  useShell.subscribe(({ engine }, previous) => {
    if (engine.state !== 'ready' && previous.engine.state === 'ready') listener();
  });
}

export function onDesktopChanged(listener: () => void): void {
  useShell.subscribe(({ engine }, previous) => engine.desktop !== previous.engine.desktop && listener());
}

async function showNotices(): Promise<void> {
  for (const { text, level } of await api.takeNotices()) toast(text, level);
}

export async function connectShell(): Promise<void> {
  listen('settingsChanged', (settings) => useShell.setState({ settings }));
  listen('engineStatus', (engine) => useShell.setState({ engine }));
  listen('hotkeyProblems', (hotkeyProblems) => useShell.setState({ hotkeyProblems }));
  listen('noticesWaiting', () => void showNotices());
  const first = await api.shellState();
  // Replies and events keep no order between them, and an event that came meanwhile may be the newer.
  useShell.setState((heard) => ({ ...first, ...heard }));
  void showNotices();
}
