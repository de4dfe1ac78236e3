// The items of open popups, as elements of their popup's window. A menu closes as soon as the user turns to
// Casement, so what was read of it is kept.
import { areaOf, containsPoint, middleOf, sameRect } from '../../../native-bridge/geometry';
import type { Popup, PopupItem } from '../../../native-bridge/desktop/automation';
import {
  ELEMENT_HANDLE_STEP,
  type ElementState,
  type Handle,
  type Point,
  type Rect,
  type TopLevelInfo,
  type WindowInfo,
} from '../../../native-bridge/desktop/model';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import type { Suggestion } from '../../selectors/candidate';
import { isRealWindow } from '../../selectors/captions';
import { literal } from '../../selectors/statements';
import { targetAmong } from '../../selectors/suggest';
import { detailsOf, type Details } from '../../snapshot/details';
import { barPath, popupItemAt, popupPath } from '../../snapshot/popups';
import type { Snapshot, WindowTarget } from '../../snapshot/snapshot';

/** Handles are taken from the top, as other elements count from the bottom. */
const LAST_HANDLE = Math.floor(Number.MAX_SAFE_INTEGER / ELEMENT_HANDLE_STEP);
const MOST_HANDLES = 100_000;
const MOST_KEPT = 16;
/** Milliseconds for which a reading stands, since the pointer asks at each move. */
const FRESH_FOR = 250;

/** One popup as it was last read. */
interface Reading {
  /** Its controls are the popup's items, in their order. */
  snapshot: Snapshot;
  /** All that were open, and the index of this one. */
  popups: Popup[];
  depth: number;
  /** The window whose block the line belongs in. */
  target: WindowTarget;
}

/** A window may reach beyond its popup by a shadow. */
function isWindowOf({ rect }: TopLevelInfo, popup: Popup): boolean {
  const isAround = containsPoint(rect, middleOf(popup.rect)) && containsPoint(popup.rect, middleOf(rect));
  return isAround && areaOf(rect) < 2 * areaOf(popup.rect);
}

function rowOf(window: TopLevelInfo, popup: Popup, item: PopupItem, handle: Handle): WindowInfo {
  const { text, rect, enabled, checked, opensSubmenu } = item;
  const role = popup.isList ? 'list item' : 'menu item';
  const states: ElementState[] = [];
  if (checked) states.push('checked');
  if (opensSubmenu) states.push('collapsed');
  return {
    ...{ handle, parent: window.handle, pid: window.pid, className: role, kind: 'other', controlId: 0 },
    ...{ text: text ?? '', rect, enabled, visible: true, element: { role, name: text ?? '', states } },
  };
}

function choiceOf({ popups, depth }: Reading, index: number): Suggestion['choice'] {
  const item = popups[depth]?.items[index];
  const path = item && popupPath(popups, { depth, item });
  if (!path) return undefined;
  const inBar = barPath(popups, path);
  if (inBar) return { kind: 'SelectMenu', path: inBar.map(literal) };
  return { kind: 'SelectPopup', path: path.map((name) => (typeof name === 'number' ? name : literal(name))) };
}

export class PopupRows {
  /** By the popup's window, the latest last. */
  private readonly readings = new Map<Handle, Reading>();
  private lastLook: { window: TopLevelInfo; isPopup: boolean; until: number } | null = null;
  private handlesGiven = 0;

  constructor(private readonly reader: SnapshotReader) {}

  /** A popup's window with its items. Null for any other window. */
  read(window: TopLevelInfo): Snapshot | null {
    const { lastLook } = this;
    const isFresh =
      lastLook?.window.handle === window.handle &&
      sameRect(lastLook.window.rect, window.rect) &&
      performance.now() < lastLook.until;
    const isPopup = isFresh ? lastLook.isPopup : this.readAgain(window);
    if (!isFresh) this.lastLook = { window, isPopup, until: performance.now() + FRESH_FOR };
    return (isPopup && this.readings.get(window.handle)?.snapshot) || null;
  }

  /** The items of a popup as they are, or as they were when it closed. Null for any other window. */
  itemsOf(handle: Handle): WindowInfo[] | null {
    const window = this.reader.topLevel(handle);
    const snapshot = window?.visible ? this.read(window) : this.readings.get(handle)?.snapshot;
    return snapshot?.controls ?? null;
  }

  /** In a window that `read` has just given. */
  itemAt({ window, controls }: Snapshot, point: Point): WindowInfo | undefined {
    const { popups = [], depth = 0 } = this.readings.get(window.handle) ?? {};
    const spot = popupItemAt(popups.slice(depth, depth + 1), point);
    return spot ? controls[popups[depth]?.items.indexOf(spot.item) ?? -1] : undefined;
  }

  /** Each of these gives undefined for a handle that is no item of a popup. */
  details(handle: Handle): Details | undefined {
    const found = this.find(handle);
    if (!found) return undefined;
    const { snapshot } = found.reading;
    const info = { ...found.row, visible: this.rect(handle) !== null };
    return { ...detailsOf(snapshot, info), contents: { state: 'read', text: info.text, cut: false } };
  }

  suggestion(handle: Handle): Suggestion | undefined {
    const found = this.find(handle);
    if (!found) return undefined;
    const choice = choiceOf(found.reading, found.index);
    return { window: found.reading.target, candidates: [], description: null, offset: null, choice };
  }

  /** Null while it is not shown. */
  rect(handle: Handle): Rect | null | undefined {
    const known = this.find(handle);
    const window = known && this.reader.topLevel(known.row.parent);
    const now = window?.visible && this.read(window) && this.find(handle);
    if (!now) return known && null;
    const popup = now.reading.popups[now.reading.depth];
    return popup && containsPoint(popup.view ?? popup.rect, middleOf(now.row.rect)) ? now.row.rect : null;
  }

  /** Those that a program last had open, as far as they were read. */
  lastSeen(pid: number): Popup[] {
    return [...this.readings.values()].findLast(({ snapshot }) => snapshot.window.pid === pid)?.popups ?? [];
  }

  private find(handle: Handle): { reading: Reading; row: WindowInfo; index: number } | undefined {
    for (const reading of this.readings.values()) {
      const index = reading.snapshot.controls.findIndex((one) => one.handle === handle);
      const row = reading.snapshot.controls[index];
      if (row) return { reading, row, index };
    }
    return undefined;
  }

  private readAgain(window: TopLevelInfo): boolean {
    const { menus, windows } = this.reader.desktop;
    if (window.resizable || windows.foreground() === window.handle) return false;
    const popups = menus.openPopups?.(window.handle) ?? [];
    const depth = popups.findLastIndex((one) => isWindowOf(window, one));
    const popup = popups[depth];
    if (!popup || popup.items.length === 0) return false;
    const before = this.readings.get(window.handle);
    const controls = popup.items.map((item, index) =>
      rowOf(window, popup, item, before?.snapshot.controls[index]?.handle ?? this.newHandle()),
    );
    const snapshot = { window, controls, states: {}, elementsProblem: null };
    this.readings.delete(window.handle);
    this.readings.set(window.handle, { snapshot, popups, depth, target: this.targetOf(window, popups) });
    for (const old of [...this.readings.keys()].slice(0, -MOST_KEPT)) this.readings.delete(old);
    return true;
  }

  private targetOf(popupWindow: TopLevelInfo, popups: Popup[]): WindowTarget {
    const { reader } = this;
    const open = reader
      .topLevels('visible')
      .filter((one) => one.pid === popupWindow.pid && isRealWindow(one))
      .filter((one) => !popups.some((popup) => isWindowOf(one, popup)));
    const front = reader.desktop.windows.foreground();
    return targetAmong(reader, open.find(({ handle }) => handle === front) ?? open[0] ?? popupWindow, open);
  }

  private newHandle(): Handle {
    return (LAST_HANDLE - (this.handlesGiven++ % MOST_HANDLES)) * ELEMENT_HANDLE_STEP;
  }
}
