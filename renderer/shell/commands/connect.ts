// Joins the registry to the keyboard and to the native menu.
import { api, listen } from '../../state/api';
import { showError } from '../../state/toast';
import { menuEntries, runCommand, useCommands } from './registry';
import { shortcutOf } from './shortcut';

let shownMenu = '';

export function isDialogOpen(): boolean {
  return document.querySelector('.modal-overlay') !== null;
}

function showMenu(): void {
  const entries = menuEntries();
  const json = JSON.stringify(entries);
  if (json === shownMenu) return;
  shownMenu = json;
  api.setMenu(entries).catch(showError);
}

function onKeyDown(event: KeyboardEvent): void {
  if (isDialogOpen() || event.isComposing) return;
  const shortcut = shortcutOf(event);
  const bound = Object.values(useCommands.getState()).filter(
    ({ command }) => command.shortcut === shortcut && !command.passive,
  );
  if (bound.length === 0) return;
  event.preventDefault();
  event.stopPropagation();
  const first = bound.find(({ enabled }) => enabled);
  if (first) runCommand(first.command.id);
}

export function connectCommands(): void {
  showMenu();
  useCommands.subscribe(showMenu);
  listen('menuChosen', (id) => {
    if (!isDialogOpen()) runCommand(id);
    // The menu flips a tick by itself, whether or not the command did anything.
    if (useCommands.getState()[id]?.checked !== undefined) shownMenu = '';
    showMenu();
  });
  // While capturing, or the editor would keep keys such as F8 to itself.
  window.addEventListener('keydown', onKeyDown, true);
}
