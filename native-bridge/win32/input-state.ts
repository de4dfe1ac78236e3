import type { Handle } from '../desktop/model';
import { GetGUIThreadInfo, GetWindowThreadProcessId, GUITHREADINFO, toHandle } from './bindings/user32';

const GUI_INMENUMODE = 0x4;

interface InputState {
  focus: Handle;
  caret: Handle;
  capture: Handle;
  inMenu: boolean;
  menuOwner: Handle;
}

/** Of a window's thread, or without one of the thread in front. */
export function inputState(window: Handle = 0): InputState {
  const buffer = GUITHREADINFO.encode({ cbSize: GUITHREADINFO.size });
  const thread = window && GetWindowThreadProcessId(window, null);
  if (window === 0 || thread !== 0) GetGUIThreadInfo(thread, buffer);
  const { flags, hwndFocus, hwndCaret, hwndCapture, hwndMenuOwner } = GUITHREADINFO.decode(buffer);
  return {
    focus: toHandle(hwndFocus),
    caret: toHandle(hwndCaret),
    capture: toHandle(hwndCapture),
    inMenu: (flags & GUI_INMENUMODE) !== 0,
    menuOwner: toHandle(hwndMenuOwner),
  };
}
