import type { Handle, Rect } from './model';

export interface WindowState {
  minimized: boolean;
  /** False while it is minimized. */
  maximized: boolean;
  topmost: boolean;
  /** It has neither a title bar nor a border. */
  borderless: boolean;
  /** A palette or the like, which gets no taskbar button. */
  toolWindow: boolean;
  /** From 0, unseen, to 1. */
  opacity: number;
}

/** `unminimized` is whichever of the other two it was before it was minimized. */
export type ShowState = 'normal' | 'minimized' | 'maximized' | 'unminimized';

export type StackPlace = 'top' | 'bottom' | { above: Handle } | { below: Handle };

export interface Screen {
  name: string;
  rect: Rect;
  /** What taskbars and panels leave free. */
  workArea: Rect;
  primary: boolean;
}

/**
 * Readers give null for a window that is gone. An action returns once the window has taken it, activates
 * nothing unless the system insists, and throws an `AutomationError` for a window that is gone, hung or out of reach.
 */
export interface WindowManager {
  state(handle: Handle): WindowState | null;
  /** Where it is when neither minimized nor maximized, in screen coordinates. */
  normalRect(handle: Handle): Rect | null;
  /** The primary one first. */
  screens(): Screen[];
  setVisible(handle: Handle, visible: boolean): void;
  /** Also shows a hidden window. */
  setShowState(handle: Handle, state: ShowState): void;
  setEnabled(handle: Handle, enabled: boolean): void;
  /** With its frame, in screen coordinates, for a control too. The program may keep to limits of its own. */
  setRect(handle: Handle, rect: Rect): void;
  /** Among its siblings. */
  restack(handle: Handle, place: StackPlace): void;
  setTopmost(handle: Handle, topmost: boolean): void;
  setOpacity(handle: Handle, opacity: number): void;
  setBorderless(handle: Handle, borderless: boolean): void;
  /** A window's title or a control's text, whatever the control allows its user. */
  setText(handle: Handle, text: string): void;
  /** Asks as the close button does, and does not wait: the program may ask a question, or refuse. */
  close(handle: Handle): void;
  /** Flashes its taskbar button so many times; `Infinity` until it is activated, 0 to stop. */
  flash(handle: Handle, count: number): void;
}

/** Unsigned, 32 bits each. */
export interface RawStyles {
  style: number;
  exStyle: number;
}

/** Bytes are passed by address, which only works for messages that the system copies between processes. */
export type MessageArgument = number | bigint | string | Uint8Array;

export interface WindowProperty {
  /** `#49152` for one that is stored under a bare atom. */
  name: string;
  value: bigint;
}

/** What only Win32 has. Errors are as for `WindowManager`. */
export interface Win32Windows {
  styles(handle: Handle): RawStyles | null;
  /** Redraws the frame. `WS_EX_TOPMOST` and `WS_VISIBLE`, which no style call really changes, work too. */
  setStyles(handle: Handle, styles: Partial<RawStyles>): void;
  /** `GetWindowLongPtr`, unsigned; 0 where there is none. */
  windowLong(handle: Handle, index: number): bigint;
  setWindowLong(handle: Handle, index: number, value: bigint): void;
  isUnicode(handle: Handle): boolean;
  /** Message-only windows, which no list of windows has. */
  messageOnlyHandles(): Handle[];
  /** The colour that is seen through, as 0xRRGGBB. */
  transparentColor(handle: Handle): number | null;
  setTransparentColor(handle: Handle, color: number | null): void;
  properties(handle: Handle): WindowProperty[];
  /** Null removes it. */
  setProperty(handle: Handle, name: string, value: bigint | null): void;
  /** Waits for the answer, for `timeout` ms at most. */
  send(
    handle: Handle,
    message: number,
    wParam: MessageArgument,
    lParam: MessageArgument,
    timeout: number,
  ): bigint;
  post(handle: Handle, message: number, wParam: number | bigint, lParam: number | bigint): void;
  /** Like `post`, but handled before posted messages and input. */
  notify(handle: Handle, message: number, wParam: number | bigint, lParam: number | bigint): void;
}
