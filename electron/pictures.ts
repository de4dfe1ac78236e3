import { join } from 'node:path';
import { app, clipboard, ClipboardItem, nativeImage, type NativeImage } from 'electron';
import { saveFile } from '../recorder/files/save-file';
import { chooseFileToSave, fileNameFor } from './choose-file';
import type { AppContext } from './context';

/** Electron 25 has only `writeImage`, and Electron 45 only `ClipboardItem`. */
async function copyPng(png: Buffer): Promise<void> {
  const older = clipboard as { writeImage?(image: NativeImage): void };
  if (older.writeImage) return older.writeImage(nativeImage.createFromBuffer(png));
  const file = new Blob([new Uint8Array(png)], { type: 'image/png' });
  await clipboard.write([new ClipboardItem({ 'image/png': file })]);
}

export function setUpPictures({ window, serve }: AppContext): void {
  serve({
    copyPicture: (png) => copyPng(Buffer.from(png, 'base64')),
    async savePicture(png, title) {
      const filePath = await chooseFileToSave(window, {
        title: 'Save the picture',
        defaultPath: join(app.getPath('pictures'), fileNameFor(title, 'png')),
        filters: [{ name: 'PNG picture', extensions: ['png'] }],
      });
      if (!filePath) return null;
      await saveFile(filePath, Buffer.from(png, 'base64'));
      return filePath;
    },
  });
}
