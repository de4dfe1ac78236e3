// Where snapshots come from: a desktop, or a file. Code that reasons about windows cannot tell which.
import type { ItemSearch } from '../../native-bridge/desktop/elements';
import type { Point, TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import { containsPoint } from '../../native-bridge/geometry';
import type { AnySnapshot, Snapshot, StatePart, WindowTarget } from './snapshot';

/** The `add` calls put into a snapshot what it lacks, if that can still be had. */
export interface SnapshotSource {
  readonly isSaved?: true;
  /** Front to back. */
  topLevels(which: 'all' | 'visible'): TopLevelInfo[];
  topLevelAt(point: Point): TopLevelInfo | null;
  read(window: TopLevelInfo): Snapshot;
  /** A file may lack the program's other windows, which a caption has to tell this one from. */
  savedTarget?(window: TopLevelInfo): WindowTarget | undefined;
  addElements(snapshot: AnySnapshot): void;
  /** Adds the items of a list that pass and are not on view, with their cells. */
  addItems(snapshot: AnySnapshot, list: WindowInfo, search: ItemSearch): void;
  addStates(snapshot: AnySnapshot, controls: WindowInfo[], ...parts: StatePart[]): void;
  /** Runs pattern matching, and may stop an expression that runs away. */
  limit<T>(match: () => T): T;
}

/** Windows as they were saved, front to back. */
export function savedSource(
  snapshots: Snapshot[],
  limit: SnapshotSource['limit'] = (match) => match(),
): SnapshotSource {
  const windows = snapshots.map(({ window }) => window);
  const isSeen = ({ visible, cloaked, minimized }: TopLevelInfo): boolean =>
    visible && !cloaked && !minimized;
  return {
    isSaved: true,
    topLevels: (which) => windows.filter(({ visible }) => visible || which === 'all'),
    topLevelAt: (point) => windows.find((one) => isSeen(one) && containsPoint(one.rect, point)) ?? null,
    read: (window) => snapshots[windows.indexOf(window)] ?? { window, controls: [], states: {} },
    savedTarget: (window) => snapshots[windows.indexOf(window)]?.target,
    addElements: () => undefined,
    addItems: () => undefined,
    addStates: () => undefined,
    limit,
  };
}

/** For going by what a snapshot holds already. */
export const NO_SOURCE: SnapshotSource = savedSource([]);
