// Plain data about a desktop. It crosses threads and IPC, so it holds no pointers and no methods.

/** A window handle. 0 means none. */
export type Handle = number;

/** Signed physical pixels. */
export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

/** What a window is to its user, whichever toolkit made it. */
export type ControlKind =
  | 'window'
  | 'button'
  | 'checkbox'
  | 'radio'
  | 'group'
  | 'edit'
  | 'password'
  | 'combo'
  | 'list'
  | 'label'
  | 'scrollbar'
  | 'mdiclient'
  | 'listview'
  | 'tree'
  | 'tab'
  | 'toolbar'
  | 'statusbar'
  | 'other';

/** A top-level window or a control, as far as it can be read without its program's help. */
export interface WindowInfo {
  handle: Handle;
  /** 0 for a top-level window. */
  parent: Handle;
  className: string;
  kind: ControlKind;
  /** The stored caption. Always empty for a password box. */
  text: string;
  /** Unsigned, 32 bits. 0 for a top-level window. */
  controlId: number;
  pid: number;
  /** In screen coordinates. */
  rect: Rect;
  /** False also when an ancestor is hidden. */
  visible: boolean;
  enabled: boolean;
}

export interface TopLevelInfo extends WindowInfo {
  owner: Handle;
  threadId: number;
  processName: string;
  minimized: boolean;
  /** Main windows are; sign-in forms and dialogs mostly are not. */
  resizable: boolean;
  /** Visible by its style but not drawn: on another virtual desktop, or a suspended Store app. */
  cloaked: boolean;
  /** The program shown inside a Store app's frame, which belongs to ApplicationFrameHost.exe. */
  hostedProcessName: string | null;
  /** Its thread was last found not to answer. */
  hung: boolean;
}

/** What a control holds, which for an edit box differs from its caption. */
export type Contents =
  | { state: 'read'; text: string; cut: boolean }
  | { state: 'password' }
  | { state: 'unreadable'; reason: string };

export interface ProcessInfo {
  pid: number;
  parentPid: number;
  /** The file name, such as `notepad.exe`. */
  name: string;
}
