export interface ClipboardState {
  /** Differs once something else has been put there. Only the states of one desktop can be compared. */
  stamp: number;
  isEmpty: boolean;
  /** The process that filled it; 0 when that is not known. */
  owner: number;
  /** Its owner may copy again without changing the stamp. */
  changesUnseen: boolean;
}

/** What it holds is never read, as that may be a password. */
export interface Clipboard {
  state(): ClipboardState;
}
