import { extname, join } from 'node:path';
import { app, shell } from 'electron';
import { fileProblem } from '../recorder/files/file-problem';
import { saveFile } from '../recorder/files/save-file';
import { chooseFileToSave } from './choose-file';
import type { AppContext } from './context';

export function setUpProperties({ window, serve }: AppContext): void {
  serve({
    async saveSubtree(name, { text, json }) {
      // The name comes from another program.
      const plainName = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'windows';
      const filePath = await chooseFileToSave(window, {
        title: 'Save the Subtree',
        defaultPath: join(app.getPath('documents'), `${plainName}.txt`),
        filters: [
          { name: 'Text', extensions: ['txt'] },
          { name: 'JSON', extensions: ['json'] },
        ],
      });
      if (!filePath) return null;
      await saveFile(filePath, extname(filePath).toLowerCase() === '.json' ? json : text).catch(
        (cause: unknown) => {
          throw new Error(`Cannot save ${filePath}: ${fileProblem(cause)}.`, { cause });
        },
      );
      return filePath;
    },
    showInFolder: (path) => shell.showItemInFolder(path),
  });
}
