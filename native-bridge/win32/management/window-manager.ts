import { sameRect } from '../../geometry';
import type { ShowState, WindowManager, WindowState } from '../../desktop/window-management';
import type { Handle, Rect } from '../../desktop/model';
import { parentOf } from '../attributes';
import { onceAtRest } from '../automation/at-rest';
import { isWine } from '../automation/wine';
import { rectOfEdges } from '../bindings/buffers';
import { IsWindow, MapWindowPoints, WS_EX_TOOLWINDOW, WS_EX_TOPMOST, WS_MINIMIZE } from '../bindings/user32';
import { SWP_NOACTIVATE } from '../bindings/user32-hooks';
import { SW_MINIMIZE, SW_RESTORE, WM_SETTEXT } from '../bindings/user32-input';
import {
  FlashWindowEx,
  FLASHWINFO,
  GetWindowPlacement,
  WM_CLOSE,
  WS_MAXIMIZE,
} from '../bindings/user32-management';
import { rect, rootOf } from '../placement';
import { change, CHANGE_TIMEOUT, refusal, requireAnswer, SWP_NOZORDER } from './change';
import { showUntilItStays, type Pose, type ShownWindow } from './late-answers';
import { layering, setLayering, whileUnlayered } from './layering';
import { post, send } from './messaging';
import { screenOf, screens } from './screens';
import { restack, setTopmost } from './stacking';
import { isBorderless, requireStyles, setBorderless, setEnabled, setVisible, styles } from './styles';

const SW_MAXIMIZE = 3;
const FLASHW_TRAY = 0x2;
const FLASHW_TIMERNOFG = 0xc;
/** A WINDOWPLACEMENT is 11 numbers: its size first, the normal rectangle last. */
const PLACEMENT_LENGTH = 11;

/** Where windows were when we minimized or maximized them. */
const lastNormalRects = new Map<Handle, Rect | null>();

function state(window: Handle): WindowState | null {
  const read = styles(window);
  if (!read) return null;
  const minimized = (read.style & WS_MINIMIZE) !== 0;
  return {
    minimized,
    maximized: !minimized && (read.style & WS_MAXIMIZE) !== 0,
    topmost: (read.exStyle & WS_EX_TOPMOST) !== 0,
    borderless: isBorderless(read.style),
    toolWindow: (read.exStyle & WS_EX_TOOLWINDOW) !== 0,
    opacity: layering(window).opacity,
  };
}

function normalRect(window: Handle): Rect | null {
  const now = state(window);
  if (!now?.minimized && !now?.maximized) return rect(window);
  const placement = new Int32Array(PLACEMENT_LENGTH);
  placement[0] = placement.byteLength;
  if (!GetWindowPlacement(window, placement)) return null;
  const edges = placement.slice(-4);
  const isTopLevel = rootOf(window) === window;
  if (!isTopLevel) MapWindowPoints(parentOf(window), 0, edges, 2);
  const normal = rectOfEdges(edges);
  // Wine tells another process only where the window is now.
  if (sameRect(normal, rect(window) ?? normal)) return lastNormalRects.get(window) ?? normal;
  // For all but tool windows it is counted from the work area, which a taskbar at the top or left shifts.
  const screen = isTopLevel && !now.toolWindow ? screenOf(window) : null;
  if (!screen) return normal;
  const { workArea, rect: whole } = screen;
  return { ...normal, x: normal.x + workArea.x - whole.x, y: normal.y + workArea.y - whole.y };
}

function show(window: Handle, wanted: ShowState): void {
  const has = (bits: number): boolean => (requireStyles(window).style & bits) !== 0;
  if (wanted === 'minimized') return change('ShowWindow', window, SW_MINIMIZE);
  if (wanted === 'maximized') return change('ShowWindow', window, SW_MAXIMIZE);
  if (has(WS_MINIMIZE)) change('ShowWindow', window, SW_RESTORE);
  if (wanted === 'normal' && has(WS_MAXIMIZE)) change('ShowWindow', window, SW_RESTORE);
  setVisible(window, true);
}

function place(window: Handle, { x, y, width, height }: Rect): void {
  const edges = Int32Array.of(x, y, x + width, y + height);
  if (rootOf(window) !== window) MapWindowPoints(0, parentOf(window), edges, 2);
  const inParent = rectOfEdges(edges);
  change('SetWindowPos', window, 0, inParent.x, inParent.y, width, height, SWP_NOZORDER | SWP_NOACTIVATE);
}

function poseOf(window: Handle): Pose | null {
  const [now, bounds] = [state(window), rect(window)];
  if (!now || !bounds) return null;
  return { rect: bounds, state: now.minimized ? 'minimized' : now.maximized ? 'maximized' : 'normal' };
}

function getsLateAnswers(window: Handle): boolean {
  return isWine() && rootOf(window) === window;
}

function awaitRest(window: Handle): Pose | null {
  return onceAtRest(() => poseOf(window));
}

function setShowState(window: Handle, wanted: ShowState): void {
  for (const other of lastNormalRects.keys()) if (!IsWindow(other)) lastNormalRects.delete(other);
  const [before, normal] = [poseOf(window), normalRect(window)];
  if (before?.state === 'normal') lastNormalRects.set(window, normal);
  if (!before || !normal || !getsLateAnswers(window)) return show(window, wanted);
  const shown: ShownWindow = {
    show: (to) => show(window, to),
    place: (to) => place(window, to),
    atRest: () => awaitRest(window),
  };
  if (!showUntilItStays(shown, wanted, before, normal)) {
    throw refusal('its program or the window manager keeps putting it back');
  }
  // The user may move it from here on.
  if (poseOf(window)?.state === 'normal') lastNormalRects.delete(window);
}

function setRect(window: Handle, to: Rect): void {
  place(window, to);
  if (getsLateAnswers(window)) awaitRest(window);
}

function flash(window: Handle, count: number): void {
  requireAnswer(window);
  const isEndless = count === Infinity;
  const dwFlags = count === 0 ? 0 : FLASHW_TRAY | (isEndless ? FLASHW_TIMERNOFG : 0);
  FlashWindowEx(
    FLASHWINFO.encode({ cbSize: FLASHWINFO.size, hwnd: window, dwFlags, uCount: isEndless ? 0 : count }),
  );
}

export const windowManager: WindowManager = {
  state,
  normalRect,
  screens,
  setVisible: (window: Handle, visible: boolean): void =>
    whileUnlayered(window, () => setVisible(window, visible)),
  setShowState: (window: Handle, wanted: ShowState): void =>
    whileUnlayered(window, () => setShowState(window, wanted)),
  setEnabled,
  setRect,
  restack,
  setTopmost,
  setOpacity: (window: Handle, opacity: number): void => setLayering(window, { opacity }),
  setBorderless: (window: Handle, borderless: boolean): void =>
    whileUnlayered(window, () => setBorderless(window, borderless)),
  setText(window: Handle, text: string): void {
    // A combo box without an edit box, and a list box, answer with a negative code.
    if (send(window, WM_SETTEXT, 0, text, CHANGE_TIMEOUT) < 0n) throw refusal('it takes no text');
  },
  close(window: Handle): void {
    requireAnswer(window);
    post(window, WM_CLOSE, 0, 0);
  },
  flash,
};
