import { globalShortcut } from 'electron';
import { HOTKEY_NAMES, type HotkeyName } from '../recorder/contract/settings';
import type { HotkeyProblems } from '../recorder/contract/shell';
import type { AppContext } from './context';

export interface Hotkeys {
  problems(): HotkeyProblems;
  suspend(suspended: boolean): void;
}

/** Keeps the system's hotkeys in step with the settings. */
export function keepHotkeys(context: AppContext): Hotkeys {
  let held: string[] = [];
  let problems: HotkeyProblems = {};

  function release(): void {
    for (const keys of held) globalShortcut.unregister(keys);
    held = [];
  }

  function take(name: HotkeyName, keys: string): string | undefined {
    if (held.includes(keys)) return `${keys} is already another of Casement's hotkeys.`;
    try {
      if (!globalShortcut.register(keys, () => context.emit('hotkeyPressed', name)))
        return `${keys} is taken by another program.`;
    } catch {
      return `${keys} cannot be a hotkey.`;
    }
    held.push(keys);
    return undefined;
  }

  function takeAll(): void {
    release();
    problems = {};
    for (const name of HOTKEY_NAMES) {
      const keys = context.settings.get()[name];
      const problem = keys === '' ? undefined : take(name, keys);
      if (problem) problems[name] = problem;
    }
    context.emit('hotkeyProblems', problems);
  }

  takeAll();
  for (const problem of Object.values(problems)) {
    context.notify({ level: 'error', text: `${problem} Choose another hotkey in Settings.` });
  }
  context.settings.onChange((now, previous) => {
    if (HOTKEY_NAMES.some((name) => now[name] !== previous[name])) takeAll();
  });
  context.onPageGone(takeAll);

  return { problems: () => problems, suspend: (suspended) => (suspended ? release() : takeAll()) };
}
