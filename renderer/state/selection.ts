import { create } from 'zustand';
import type { Handle, Point } from '../../native-bridge/model';
import type { Details } from '../../recorder/contract/inspect';

export interface Selection {
  /** The window or control that the details show; 0 for none, or when a process is selected. */
  handle: Handle;
  /** The selected process, or that of the selected window; 0 for none. */
  pid: number;
  /** Where it was picked, if it was. */
  point: Point | null;
  /** Null until they are read. They stay as last read when the window is gone. */
  details: Details | null;
  gone: boolean;
}

export const NO_SELECTION: Selection = { handle: 0, pid: 0, point: null, details: null, gone: false };

export const useSelection = create<Selection>(() => NO_SELECTION);
