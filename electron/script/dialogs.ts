// Native dialogs, so that unsaved text can be saved even when the page has hung or died.
import { dialog, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { chooseFileToOpen, chooseFileToSave } from '../choose-file';
import { bringToFront } from '../main-window';

export interface Dialogs {
  askToSave(name: string): Promise<'save' | 'discard' | 'cancel'>;
  /** Whether to write over what another program has put in the file. */
  askToOverwrite(name: string): Promise<boolean>;
  chooseToOpen(folder: string): Promise<string | null>;
  chooseToSave(suggested: string): Promise<string | null>;
}

const SCRIPT_EXTENSION = 'wws';

const FILTERS = [
  { name: 'Scripts', extensions: [SCRIPT_EXTENSION] },
  { name: 'All files', extensions: ['*'] },
];

export function createDialogs(window: BrowserWindow): Dialogs {
  /** The last button is Cancel. Gives the index of the one chosen. */
  async function ask(message: string, detail: string, buttons: string[], defaultId: number): Promise<number> {
    bringToFront(window);
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      title: 'Casement',
      message,
      detail,
      buttons: [...buttons, 'Cancel'],
      defaultId,
      cancelId: buttons.length,
      noLink: true,
      normalizeAccessKeys: true,
    });
    return response;
  }

  return {
    async askToSave(name) {
      const detail = "They are lost if you don't save them.";
      const answer = await ask(`Save the changes to ${name}?`, detail, ['&Save', "Do&n't Save"], 0);
      return (['save', 'discard'] as const)[answer] ?? 'cancel';
    },

    async askToOverwrite(name) {
      const detail = 'Saving replaces those changes with the text in the editor.';
      return (await ask(`Another program has changed ${name}.`, detail, ['&Overwrite'], 1)) === 0;
    },

    chooseToOpen: (folder) =>
      chooseFileToOpen(window, { title: 'Open Script', defaultPath: folder, filters: FILTERS }),

    async chooseToSave(suggested) {
      const filePath = await chooseFileToSave(window, {
        title: 'Save Script As',
        defaultPath: suggested,
        filters: FILTERS,
      });
      if (!filePath) return null;
      if (extname(filePath) !== '' || existsSync(filePath)) return filePath;
      // GTK adds no extension, so its own question about replacing was asked of another name.
      const completed = `${filePath}.${SCRIPT_EXTENSION}`;
      if (!existsSync(completed)) return completed;
      const detail = 'Saving replaces its contents.';
      return (await ask(`${basename(completed)} already exists.`, detail, ['&Replace'], 1)) === 0
        ? completed
        : null;
    },
  };
}
