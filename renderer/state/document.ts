import { create } from 'zustand';
import type { DocumentState } from '../../recorder/contract/script';

/** The main process's view of the open script. */
export const useDocument = create<DocumentState>(() => ({
  name: 'Untitled',
  path: null,
  format: null,
  dirty: false,
  onDisk: null,
  notice: null,
  recent: [],
}));
