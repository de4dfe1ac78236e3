import { contextBridge, ipcRenderer } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL, type PageBridge } from '../recorder/contract/page-bridge';

const bridge: PageBridge = {
  call: (name, args) => ipcRenderer.invoke(CALL_CHANNEL, name, args),
  onEvent(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_event, name: string, payload: unknown) => listener(name, payload));
  },
};

contextBridge.exposeInMainWorld('casement', bridge);
