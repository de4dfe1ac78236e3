import { create } from 'zustand';
import type { Handle, Point } from '../../native-bridge/desktop/model';
import type { Suggestion } from '../../recorder/selectors/candidate';
import type { Details } from '../../recorder/snapshot/details';

export interface Selection {
  /** The window or control that the details show; 0 for none, or when a process is selected. */
  handle: Handle;
  /** The selected process, or that of the selected window; 0 for none. */
  pid: number;
  /** Where it was picked, if it was. */
  point: Point | null;
  /** The last that were read: for a moment those of the selection before, and for good when it is gone. */
  details: Details | null;
  /** From the moment when it was picked, for when it is gone or hidden. */
  suggestion: Suggestion | null;
  gone: boolean;
  /** It only follows the pointer during a pick, and may change many times a second. */
  previewing: boolean;
}

export const NO_SELECTION: Selection = {
  handle: 0,
  pid: 0,
  point: null,
  details: null,
  suggestion: null,
  gone: false,
  previewing: false,
};

export const useSelection = create<Selection>(() => NO_SELECTION);
