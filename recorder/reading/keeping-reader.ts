// For the spy and the recorder, which look at one window again and again: what was slow to read is kept a while.
import type { ElementReading, ItemSearch } from '../../native-bridge/desktop/elements';
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';
import { sameRect } from '../../native-bridge/geometry';
import { putElements, type AnySnapshot, type Snapshot } from '../snapshot/snapshot';
import { SnapshotReader } from './snapshot-reader';

/** A walk of more controls than this is too slow to repeat for each look. */
export const MANY_CONTROLS = 300;
const KEEP_MS_PER_CONTROL = 4;
/** Reading elements may take this share of the time. */
const ELEMENTS_BUSIEST = 0.2;
/** Milliseconds for a search among rows that are out of view. A run searches to the end. */
const LONGEST_SEARCH = 150;

interface Kept<Value> {
  window: WindowInfo;
  value: Value;
  until: number;
}

function stillGood<Value>(kept: Kept<Value> | null, { handle, rect }: WindowInfo): Value | null {
  const holds = kept?.window.handle === handle && performance.now() < kept.until;
  return holds && sameRect(rect, kept.window.rect) ? kept.value : null;
}

export class KeepingReader extends SnapshotReader {
  private controls: Kept<WindowInfo[]> | null = null;
  private elements: Kept<ElementReading> | null = null;

  override read<Root extends WindowInfo>(window: Root): Snapshot<Root> {
    const controls = stillGood(this.controls, window);
    if (controls) return { window, controls, states: {} };
    const snapshot = super.read(window);
    this.keep(window, snapshot.controls);
    return snapshot;
  }

  /** Always afresh. */
  override readElements(window: WindowInfo): ElementReading {
    const start = performance.now();
    const value = super.readElements(window);
    this.elements = { window, value, until: start + (performance.now() - start) / ELEMENTS_BUSIEST };
    return value;
  }

  override addElements(snapshot: AnySnapshot): void {
    const kept = snapshot.elementsProblem === undefined && stillGood(this.elements, snapshot.window);
    if (kept) putElements(snapshot, kept);
    else super.addElements(snapshot);
  }

  override addItems(snapshot: AnySnapshot, list: WindowInfo, search: ItemSearch): void {
    super.addItems(snapshot, list, { ...search, milliseconds: LONGEST_SEARCH });
  }

  /** Takes a walk that has just been made. */
  keep(window: WindowInfo, value: WindowInfo[]): void {
    if (value.length > MANY_CONTROLS)
      this.controls = { window, value, until: performance.now() + value.length * KEEP_MS_PER_CONTROL };
  }

  forget(window: Handle): void {
    if (this.controls?.window.handle === window) this.controls = null;
  }
}
