// Runs in the preload script. Only a drop that the user made names a path, so the page cannot name one.
import { ipcRenderer, webUtils } from 'electron';
import { CALL_CHANNEL } from '../../recorder/contract/page-bridge';

export const DROP_COMMAND = 'openDropped';

/** Electron 25 has only `File.path`, and 32 and later only `webUtils`. */
function pathOf(file: File & { path?: string }): string {
  return file.path ?? webUtils.getPathForFile(file);
}

function takeFiles(event: DragEvent): FileList | null {
  if (!event.isTrusted || !event.dataTransfer?.types.includes('Files')) return null;
  event.preventDefault();
  event.stopPropagation();
  return event.dataTransfer.files;
}

export function openDroppedFiles(): void {
  window.addEventListener('dragover', takeFiles, true);
  window.addEventListener(
    'drop',
    (event) => {
      const file = takeFiles(event)?.[0];
      const path = file && pathOf(file);
      if (path) void ipcRenderer.invoke(CALL_CHANNEL, DROP_COMMAND, [path]);
    },
    true,
  );
}
