import { contextBridge, ipcRenderer } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL, type PageBridge } from '../recorder/contract/page-bridge';
import { DROP_COMMAND, openDroppedFiles } from './script/drop-preload';

const bridge: PageBridge = {
  // Only a real drop may name a path, so the page cannot ask for that command.
  call: (name, args) => ipcRenderer.invoke(CALL_CHANNEL, name === DROP_COMMAND ? null : name, args),
  onEvent(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_event, name: string, payload: unknown) => listener(name, payload));
  },
};

contextBridge.exposeInMainWorld('casement', bridge);
openDroppedFiles();
