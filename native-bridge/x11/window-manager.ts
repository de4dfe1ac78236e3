// A top-level window is changed by asking the window manager, which has the last word.
import { AutomationError } from '../desktop/automation';
import { UnsupportedError } from '../desktop/capabilities';
import type { WindowReader } from '../desktop/inspection';
import type { ShowState, StackPlace, WindowManager, WindowState } from '../desktop/window-management';
import type { Handle, Rect } from '../desktop/model';
import { FROM_A_PAGER } from './activation';
import type { Answers } from './answers';
import { askFlags, askManagedState, grown, hasType, isMinimized, WM_STATE } from './facts';
import { lineOf } from './hierarchy';
import { quad, type Connection } from './protocol/connection';
import * as op from './protocol/opcodes';
import {
  askFamily,
  askNumbers,
  askRect,
  configure,
  setProperty,
  STACK,
  tellProgram,
  tellWindowManager,
} from './protocol/requests';
import { screens } from './screens';

const OPAQUE = 0xffff_ffff;
const OPACITY = '_NET_WM_WINDOW_OPACITY';
const MOTIF_HINTS = '_MOTIF_WM_HINTS';
const HINTS_DECORATIONS = 2;
const MAXIMIZED = ['MAXIMIZED_VERT', 'MAXIMIZED_HORZ'];
/** North-west gravity, so that the position is the frame's; then all four values; then who asks. */
const MOVE_AND_RESIZE = 1 | (0xf << 8) | (FROM_A_PAGER << 12);
/** No window manager publishes where it will put a maximized window back, so we note that when we maximize. */
const NORMAL_RECT = '_CASEMENT_NORMAL_RECT';
const LONGEST_TITLE_BYTES = 0x3_0000;

export function createWindowManager(x: Connection, windows: WindowReader, answers: Answers): WindowManager {
  const isManaged = (handle: Handle): boolean => askManagedState(x, handle)() !== WM_STATE.withdrawn;
  const frameExtents = (handle: Handle): number[] => askNumbers(x, handle, '_NET_FRAME_EXTENTS')();

  function changing<Args extends unknown[]>(change: (handle: Handle, ...args: Args) => void) {
    return (handle: Handle, ...args: Args): void => {
      if (!windows.exists(handle)) throw new AutomationError('The window is gone.');
      change(handle, ...args);
      answers.awaitManager();
    };
  }

  function setFlags(handle: Handle, flags: string[], on: boolean): void {
    const atoms = flags.map((flag) => x.atom(`_NET_WM_STATE_${flag}`));
    if (isManaged(handle))
      return tellWindowManager(x, handle, '_NET_WM_STATE', [
        Number(on),
        atoms[0] ?? 0,
        atoms[1] ?? 0,
        FROM_A_PAGER,
      ]);
    // The window manager reads it when the window is shown.
    const others = askNumbers(x, handle, '_NET_WM_STATE')().filter((atom) => !atoms.includes(atom));
    setProperty(x, handle, '_NET_WM_STATE', 'ATOM', on ? [...others, ...atoms] : others);
  }

  function state(handle: Handle): WindowState | null {
    const has = askFlags(x, handle)();
    const minimized = isMinimized(x, handle);
    const [hinted = 0, , decorations] = askNumbers(x, handle, MOTIF_HINTS)();
    const isUndecorated = (hinted & HINTS_DECORATIONS) !== 0 && decorations === 0;
    const read = {
      minimized,
      maximized: !minimized && MAXIMIZED.every(has),
      topmost: has('ABOVE'),
      borderless: isUndecorated || (windows.isVisible(handle) && !frameExtents(handle).some(Boolean)),
      toolWindow: has('SKIP_TASKBAR') || hasType(x, handle, ['UTILITY', 'TOOLBAR']),
      opacity: Math.round(((askNumbers(x, handle, OPACITY)()[0] ?? OPAQUE) / OPAQUE) * 1e6) / 1e6,
    };
    return windows.exists(handle) ? read : null;
  }

  function normalRect(handle: Handle): Rect | null {
    const [left = 0, top = 0, width, height] = askNumbers(x, handle, NORMAL_RECT)();
    const isNoted = width && height && MAXIMIZED.every(askFlags(x, handle)());
    return isNoted ? { x: left | 0, y: top | 0, width, height } : windows.rect(handle);
  }

  function setVisible(handle: Handle, visible: boolean): void {
    if (visible) return windows.isVisible(handle) ? undefined : x.send(op.MAP_WINDOW, 0, [handle]);
    x.send(op.UNMAP_WINDOW, 0, [handle]);
    if (!isManaged(handle)) return;
    // A minimized window is unmapped already, so the window manager has to be told.
    const mask = op.EVENT_MASK.substructure | op.EVENT_MASK.redirect;
    x.send(op.SEND_EVENT, 0, [x.root, mask, quad(op.EVENT.unmap), x.root, handle, 0, 0, 0, 0, 0]);
  }

  function setShowState(handle: Handle, wanted: ShowState): void {
    if (wanted !== 'minimized' || !isManaged(handle)) x.send(op.MAP_WINDOW, 0, [handle]);
    answers.awaitManager();
    const rect = wanted === 'maximized' && normalRect(handle);
    if (rect) setProperty(x, handle, NORMAL_RECT, 'INTEGER', [rect.x, rect.y, rect.width, rect.height]);
    if (wanted === 'minimized') tellWindowManager(x, handle, 'WM_CHANGE_STATE', [WM_STATE.iconic]);
    else if (wanted !== 'unminimized') setFlags(handle, MAXIMIZED, wanted === 'maximized');
  }

  function setRect(handle: Handle, rect: Rect): void {
    const inner = grown(rect, frameExtents(handle), -1);
    const [width, height] = [Math.max(1, inner.width), Math.max(1, inner.height)];
    if (isManaged(handle)) {
      return tellWindowManager(x, handle, '_NET_MOVERESIZE_WINDOW', [
        MOVE_AND_RESIZE,
        rect.x,
        rect.y,
        width,
        height,
      ]);
    }
    const origin = askRect(x, askFamily(x, handle)()?.parent ?? x.root)() ?? { x: 0, y: 0 };
    const border = x.ask(op.GET_GEOMETRY, 0, [handle])()?.readUInt16LE(20) ?? 0;
    configure(x, handle, { x: inner.x - origin.x - border, y: inner.y - origin.y - border, width, height });
  }

  function restack(handle: Handle, place: StackPlace): void {
    const isNamed = typeof place === 'string';
    const sibling = isNamed ? 0 : 'above' in place ? place.above : place.below;
    const stackMode = (isNamed ? place === 'top' : 'above' in place) ? STACK.above : STACK.below;
    if (!isNamed && !windows.exists(sibling)) throw new AutomationError('The other window is gone.');
    if (isManaged(handle))
      tellWindowManager(x, handle, '_NET_RESTACK_WINDOW', [FROM_A_PAGER, sibling, stackMode]);
    else configure(x, handle, isNamed ? { stackMode } : { sibling, stackMode });
  }

  return {
    state,
    normalRect,
    screens: () => screens(x),
    setVisible: changing(setVisible),
    setShowState: changing(setShowState),
    setEnabled(): never {
      throw new UnsupportedError('x11', 'enabling');
    },
    setRect: changing(setRect),
    restack: changing(restack),
    setTopmost: changing((handle, topmost: boolean) => setFlags(handle, ['ABOVE'], topmost)),
    setOpacity: changing((handle, opacity: number) => {
      // A compositor reads the frame's, and not every window manager copies it there.
      const frame = isManaged(handle) ? lineOf(x, handle).slice(-1) : [];
      for (const window of [handle, ...frame]) {
        if (opacity >= 1) x.send(op.DELETE_PROPERTY, 0, [window, x.atom(OPACITY)]);
        else setProperty(x, window, OPACITY, 'CARDINAL', [Math.round(Math.max(0, opacity) * OPAQUE)]);
      }
    }),
    setBorderless: changing((handle, borderless: boolean) => {
      const [hinted = 0, functions = 0] = askNumbers(x, handle, MOTIF_HINTS)();
      const hints = [hinted | HINTS_DECORATIONS, functions, Number(!borderless), 0, 0];
      setProperty(x, handle, MOTIF_HINTS, MOTIF_HINTS, hints);
    }),
    setText: changing((handle, text: string) => {
      const bytes = Buffer.from(text);
      if (bytes.length > LONGEST_TITLE_BYTES) throw new AutomationError('The title is too long for X11.');
      for (const name of ['WM_NAME', '_NET_WM_NAME']) setProperty(x, handle, name, 'UTF8_STRING', bytes);
    }),
    close: changing((handle) => {
      // For a program that cannot be asked, the window manager does what its close button does.
      if (!tellProgram(x, handle, 'WM_DELETE_WINDOW', []))
        tellWindowManager(x, handle, '_NET_CLOSE_WINDOW', [0, FROM_A_PAGER]);
    }),
    flash: changing((handle, count: number) => setFlags(handle, ['DEMANDS_ATTENTION'], count > 0)),
  };
}
