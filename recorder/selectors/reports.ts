// What `casement tree` and `casement at` print.
import type { DesktopKind } from '../../native-bridge/desktop/desktop';
import type { Point, TopLevelInfo } from '../../native-bridge/desktop/model';
import { seenAt } from '../snapshot/control-at';
import { runnerNamesOf } from '../snapshot/runner-names';
import { withoutElements } from '../snapshot/snapshot';
import type { SnapshotSource } from '../snapshot/source';
import { treeOf, type TreeNode } from '../snapshot/tree';
import type { Picked } from './candidate';
import { isProcessNamed, textMatcher } from './match-text';
import { scriptOf } from './statements';
import { suggest } from './suggest';

export interface WindowFilter {
  title?: string;
  process?: string;
  hidden?: boolean;
  elements?: boolean;
}

export interface PointReport {
  window: TreeNode;
  control: TreeNode | null;
  script: string;
  picked: Picked;
}

/** By ID, or by file name with or without `.exe`. */
function belongsTo(window: TopLevelInfo, process: string): boolean {
  const names = [window.processName, window.hostedProcessName];
  return (
    String(window.pid) === process || names.some((name) => name !== null && isProcessNamed(name, process))
  );
}

export function findWindows(
  source: SnapshotSource,
  { title, process, hidden }: WindowFilter,
): TopLevelInfo[] {
  const windows = source
    .topLevels(hidden ? 'all' : 'visible')
    .filter((window) => (hidden || !window.cloaked) && (process === undefined || belongsTo(window, process)));
  if (title === undefined) return windows;
  const matches = textMatcher({ mode: 'Regex', text: title });
  return source.limit(() => windows.filter((window) => matches(window.text)));
}

export function readTree(source: SnapshotSource, filter: WindowFilter): TreeNode[] {
  return findWindows(source, filter).map((window) => {
    const snapshot = source.read(window);
    if (filter.elements) source.addElements(snapshot);
    return treeOf(filter.elements ? snapshot : withoutElements(snapshot), window, source);
  });
}

export function readPoint(source: SnapshotSource, point: Point, desktop: DesktopKind): PointReport | null {
  const window = source.topLevelAt(point);
  if (!window) return null;
  const snapshot = source.read(window);
  const seen = seenAt(snapshot, point, source);
  const suggestion = suggest(snapshot, seen, point, source);
  const listed = { ...(seen.element ? snapshot : withoutElements(snapshot)), elementsProblem: null };
  const isWindow = seen.handle === window.handle;
  return {
    window: treeOf(listed, window, source),
    control: isWindow ? null : treeOf(listed, seen, source),
    script: scriptOf(suggestion),
    picked: {
      suggestion,
      isWindow,
      names: desktop === 'x11' ? null : runnerNamesOf(snapshot, seen),
      desktop,
    },
  };
}
