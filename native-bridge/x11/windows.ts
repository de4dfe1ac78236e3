import type { WindowReader } from '../desktop/inspection';
import { isSuspended, processes } from './linux/processes';
import type { Contents, Handle, Point, Rect, TopLevelInfo, WindowInfo } from '../desktop/model';
import type { Answers } from './answers';
import {
  askClassName,
  askFlags,
  askInfo,
  askOuterRect,
  askPid,
  askTitle,
  askVisible,
  FRAME_CLASS,
  grown,
  isMinimized,
} from './facts';
import { clientIn, descendants, managedWindows, rootOf, stack } from './hierarchy';
import type { Connection } from './protocol/connection';
import { QUERY_POINTER } from './protocol/opcodes';
import { askAttributes, askFamily, askNumbers, askRect, inputFocus, childAt } from './protocol/requests';

const HAS_MIN_AND_MAX_SIZE = 0x30;
/** How many windows are asked about in one round trip. */
const BATCH = 200;

export function screenBounds(x: Connection): Rect {
  return askRect(x, x.root)() ?? { x: 0, y: 0, width: 0, height: 0 };
}

function ownerOf(x: Connection, window: Handle): Handle {
  const [owner = 0] = askNumbers(x, window, 'WM_TRANSIENT_FOR')();
  return owner === x.root ? 0 : owner;
}

/** X has no disabled windows, but a modal dialog makes its owner one in effect. It stays in front of it. */
function isBlocked(x: Connection, { handle, pid }: WindowInfo): boolean {
  const managed = managedWindows(x);
  const inFront = managed.slice(0, Math.max(0, managed.indexOf(handle)));
  return inFront
    .map((window) => [window, askFlags(x, window)] as const)
    .filter(([, flags]) => flags()('MODAL'))
    .some(([dialog]) => {
      const owner = ownerOf(x, dialog);
      return managed.includes(owner) ? owner === handle : askPid(x, dialog)() === pid;
    });
}

function isResizable(x: Connection, window: Handle): boolean {
  const hints = askNumbers(x, window, 'WM_NORMAL_HINTS')();
  const isLimited = ((hints[0] ?? 0) & HAS_MIN_AND_MAX_SIZE) === HAS_MIN_AND_MAX_SIZE;
  return !(isLimited && hints[5] === hints[7] && hints[6] === hints[8]);
}

function pointer(x: Connection): Point {
  const reply = x.ask(QUERY_POINTER, 0, [x.root])();
  return { x: reply?.readInt16LE(16) ?? 0, y: reply?.readInt16LE(18) ?? 0 };
}

export function createWindowReader(x: Connection, answers: Answers): WindowReader {
  function info(handle: Handle): WindowInfo | null {
    const root = rootOf(x, handle);
    if (root === 0) return null;
    const parent = root === handle ? 0 : (askFamily(x, handle)()?.parent ?? 0);
    const read = askInfo(x, handle, parent)();
    // Neither a frame of the window manager's nor one of ours is a window to the user.
    if (!read || parent === x.root || read.className === FRAME_CLASS) return null;
    return parent === 0 && read.visible ? { ...read, enabled: !isBlocked(x, read) } : read;
  }

  function topLevel(handle: Handle): TopLevelInfo | null {
    const window = info(handle);
    if (window?.parent !== 0) return null;
    const { pid, visible } = window;
    const minimized = isMinimized(x, handle);
    const attributes = askAttributes(x, handle)();
    return {
      ...window,
      owner: ownerOf(x, handle),
      threadId: pid,
      processName: processes.name(pid),
      minimized,
      resizable: !attributes?.popup && isResizable(x, handle),
      cloaked: visible && !minimized && !attributes?.viewable,
      hostedProcessName: null,
      hung: visible && (isSuspended(pid) || (answers.isHung(pid) && !answers.responds(handle))),
    };
  }

  function* eachControl(window: Handle): Iterable<WindowInfo> {
    const all = descendants(x, window);
    const present = new Set([window]);
    for (let start = 0; start < all.length; start += BATCH) {
      const batch = all.slice(start, start + BATCH).map(({ handle, parent }) => askInfo(x, handle, parent));
      for (const control of batch.map((read) => read())) {
        if (!control || !present.has(control.parent)) continue;
        present.add(control.handle);
        yield control;
      }
    }
  }

  const exists = (handle: Handle): boolean => handle !== x.root && askAttributes(x, handle)() !== null;
  /** A window that draws its own title bar draws a shadow around itself too. */
  const withoutShadow = (handle: Handle, rect: Rect | null): Rect | null =>
    rect && grown(rect, askNumbers(x, handle, '_GTK_FRAME_EXTENTS')(), -1);

  return {
    topLevelHandles: () =>
      stack(x)
        .map(({ window }) => [window, askClassName(x, window)] as const)
        .flatMap(([window, className]) => (className() === FRAME_CLASS ? [] : window)),
    topLevel,
    descendantHandles: (handle) => descendants(x, handle).map((each) => each.handle),
    info,
    controls: (window) => [...eachControl(window)],
    eachControl,
    exists,
    isVisible: (handle) => askVisible(x, handle)(),
    rootOf: (handle) => rootOf(x, handle),
    rect: (handle) => askOuterRect(x, handle)(),
    drawnRect: (handle) => withoutShadow(handle, askOuterRect(x, handle)()),
    clientRect: (handle) => withoutShadow(handle, askRect(x, handle)()),
    foreground(): Handle {
      // Not `_NET_ACTIVE_WINDOW`, which follows the focus late: this is where a key would go.
      const window = rootOf(x, inputFocus(x));
      return askVisible(x, window)() ? window : 0;
    },
    focus(): Handle {
      const focus = inputFocus(x);
      // Toolkits give the focus to an unseen child, which stands for the whole window.
      const shown = askVisible(x, focus)() ? focus : rootOf(x, focus);
      return askVisible(x, shown)() ? shown : 0;
    },
    pointer: () => pointer(x),
    topLevelAt(point): Handle {
      const child = childAt(x, x.root, point);
      return child && clientIn(x, child);
    },
    contents(handle): Contents {
      const text = askTitle(x, handle)();
      if (!exists(handle)) return { state: 'unreadable', reason: 'The window is gone.' };
      return { state: 'read', text, cut: false };
    },
    designerName: () => null,
    responds: (handle) => exists(handle) && answers.responds(rootOf(x, handle)),
    screenBounds: () => screenBounds(x),
  };
}
