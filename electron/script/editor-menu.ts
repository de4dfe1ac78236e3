import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { AppContext } from '../context';

const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { type: 'separator' }];

export function setUpEditorMenu({ serve, emit, window }: AppContext): void {
  serve({
    showEditorMenu(entries) {
      const commands = entries.map(({ id, label, shortcut }): Item => ({
        label,
        accelerator: shortcut,
        registerAccelerator: false,
        click: () => emit('menuChosen', id),
      }));
      Menu.buildFromTemplate([...CLIPBOARD, ...commands]).popup({ window });
    },
  });
}
