// What `casement tree` and `casement at` print.
import type { Point, TopLevelInfo } from '../../native-bridge/desktop/model';
import { printScript } from '../language/print';
import { seenAt } from '../snapshot/control-at';
import { withoutElements } from '../snapshot/snapshot';
import type { SnapshotSource } from '../snapshot/source';
import { treeOf, type TreeNode } from '../snapshot/tree';
import { isProcessNamed, textMatcher } from './match-text';
import { blockBody, waitProcess, whenWindow } from './statements';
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

export function readPoint(source: SnapshotSource, point: Point): PointReport | null {
  const window = source.topLevelAt(point);
  if (!window) return null;
  const snapshot = source.read(window);
  const seen = seenAt(snapshot, point, source);
  const suggestion = suggest(snapshot, seen, point, source);
  const listed = { ...(seen.element ? snapshot : withoutElements(snapshot)), elementsProblem: null };
  const block = whenWindow(suggestion.window, blockBody(suggestion, suggestion.candidates[0] ?? null));
  return {
    window: treeOf(listed, window, source),
    control: seen.handle === window.handle ? null : treeOf(listed, seen, source),
    script: printScript({ inOrder: false, statements: [waitProcess(suggestion.window), block] }),
  };
}
