// Menu, shortcuts and toolbar all run the commands that are registered here.
import type { LucideIcon } from 'lucide-react';
import { create } from 'zustand';
import type { MenuEntry, MenuName } from '../../../recorder/contract/shell';
import { showError } from '../../state/toast';

export interface AppCommand {
  /** Such as `file.save`. */
  id: string;
  /** As in the menu. */
  label: string;
  icon?: LucideIcon;
  /** Modifiers in the order Ctrl, Alt, Shift, such as `Ctrl+Shift+S` or `F5`. */
  shortcut?: string;
  /** The shortcut is only shown, because whatever has the focus handles it, as with Undo. */
  passive?: boolean;
  /** Groups are sorted by number, with a line between them. */
  menu?: { name: MenuName; group: number; submenu?: string };
  /** Also offered by a right click in the script. */
  inEditorMenu?: boolean;
  enabled?(): boolean;
  checked?(): boolean;
  /** A failure is shown to the user. */
  run(): unknown;
}

export interface CommandState {
  command: AppCommand;
  enabled: boolean;
  checked: boolean | undefined;
}

interface Store {
  subscribe(listener: () => void): unknown;
}

const sources: (() => AppCommand[])[] = [];

export const useCommands = create<Record<string, CommandState>>(() => ({}));

/** `enabled` and `checked`, and a list that is given as a function, are read again when a store changes. */
export function registerCommands(commands: AppCommand[] | (() => AppCommand[]), stores: Store[] = []): void {
  sources.push(typeof commands === 'function' ? commands : () => commands);
  for (const store of stores) store.subscribe(refresh);
  refresh();
}

export function runCommand(id: string): void {
  const state = useCommands.getState()[id];
  if (state?.enabled) new Promise((resolve) => resolve(state.command.run())).catch(showError);
}

export function menuEntries(wanted: (command: AppCommand) => unknown = () => true): MenuEntry[] {
  return Object.values(useCommands.getState()).flatMap(({ command, enabled, checked }): MenuEntry[] => {
    if (!command.menu || !wanted(command)) return [];
    const { id, label, shortcut } = command;
    const { name, group, submenu } = command.menu;
    return [{ id, label, shortcut, menu: name, group, submenu, enabled, checked }];
  });
}

function refresh(): void {
  const previous = useCommands.getState();
  const states = sources
    .flatMap((source) => source())
    .map((command): CommandState => {
      const old = previous[command.id];
      const enabled = command.enabled?.() ?? true;
      const checked = command.checked?.();
      const same = old?.command === command && old.enabled === enabled && old.checked === checked;
      return same ? old : { command, enabled, checked };
    });
  const unchanged =
    states.length === Object.keys(previous).length &&
    states.every((state) => state === previous[state.command.id]);
  if (!unchanged)
    useCommands.setState(Object.fromEntries(states.map((each) => [each.command.id, each])), true);
}
