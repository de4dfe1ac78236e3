import { dialog, type BrowserWindow, type OpenDialogOptions, type SaveDialogOptions } from 'electron';

/** Null when the user cancels. */
export async function chooseFileToOpen(
  window: BrowserWindow,
  options: OpenDialogOptions,
): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] });
  return filePaths[0] ?? null;
}

/** Null when the user cancels. The dialog asks before it gives a file that exists. */
export async function chooseFileToSave(
  window: BrowserWindow,
  options: SaveDialogOptions,
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['showOverwriteConfirmation'],
  });
  return canceled || !filePath ? null : filePath;
}

const LONGEST_NAME = 80;

/** A title is another program's text, and may hold anything. */
export function fileNameFor(title: string, extension: string): string {
  const words = title.replace(/[\\/:*?"<>|\s\p{C}]+/gu, ' ').replace(/^[. ]+/, '');
  return `${[...words].slice(0, LONGEST_NAME).join('').trim() || 'Window'}.${extension}`;
}
