// Plain window data for unit tests.
import type { TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import { kindOf } from '../../../native-bridge/win32/class-families';
import type { ControlSource } from '../../selectors/match-control';

export const WINDOW = 0x10000;
let lastHandle = WINDOW;

export function control(className: string, text: string = '', more: Partial<WindowInfo> = {}): WindowInfo {
  return {
    handle: ++lastHandle,
    parent: WINDOW,
    className,
    kind: kindOf(className, 0),
    text,
    controlId: 0,
    pid: 1,
    rect: { x: 0, y: 0, width: 10, height: 10 },
    visible: true,
    enabled: true,
    ...more,
  };
}

export function topLevel(text: string, more: Partial<TopLevelInfo> = {}): TopLevelInfo {
  return {
    ...control('MainWindow', text, { parent: 0, kind: 'window' }),
    owner: 0,
    threadId: 1,
    processName: 'notepad.exe',
    minimized: false,
    resizable: true,
    cloaked: false,
    hostedProcessName: null,
    hung: false,
    ...more,
  };
}

/** Takes each control's caption for its contents. */
export const captionSource: ControlSource = {
  text: ({ text }) => text,
  designerName: () => null,
  limit: (match) => match(),
};
