// What `casement tree` and `casement at` print.
import {
  isElementHandle,
  type Handle,
  type Point,
  type TopLevelInfo,
  type WindowInfo,
} from '../../native-bridge/desktop/model';
import type { PointReport, TreeFilter, TreeNode } from '../contract/spy';
import { printScript } from '../language/print';
import { isProcessNamed, textMatcher } from './match-text';
import { blockBody, waitProcess, whenWindow } from './statements';
import { withTimeLimit } from '../reading/time-limit';
import type { Survey } from '../reading/keeping-reader';

function nodeOf(info: WindowInfo, processName: string): TreeNode {
  const { handle, className, kind, text, controlId, pid, rect, visible, enabled, element } = info;
  return {
    handle,
    className,
    kind,
    text,
    controlId,
    pid,
    processName,
    rect,
    visible,
    enabled,
    ...(element && { element }),
    children: [],
  };
}

/** The node of a window and of each of its descendants. */
function nodesOf(
  survey: Survey,
  window: TopLevelInfo,
  withElements: boolean,
): { root: TreeNode; byHandle: Map<Handle, TreeNode> } {
  const root = { ...nodeOf(window, window.processName), cloaked: window.cloaked, hung: window.hung };
  const byHandle = new Map<Handle, TreeNode>([[window.handle, root]]);
  const names = new Map([[window.pid, window.processName]]);
  for (const control of withElements ? survey.everything(window.handle) : survey.controls(window.handle)) {
    const processName = names.get(control.pid) ?? survey.context.desktop.processes.name(control.pid);
    names.set(control.pid, processName);
    const node = nodeOf(control, processName);
    byHandle.set(control.handle, node);
    byHandle.get(control.parent)?.children.push(node);
  }
  return { root, byHandle };
}

/** By ID, or by file name with or without `.exe`. */
function belongsTo(window: TopLevelInfo, process: string): boolean {
  const names = [window.processName, window.hostedProcessName];
  return (
    String(window.pid) === process || names.some((name) => name !== null && isProcessNamed(name, process))
  );
}

export function findWindows(survey: Survey, { title, process, hidden }: TreeFilter): TopLevelInfo[] {
  const windows = survey
    .topLevels(hidden ? 'all' : 'visible')
    .filter((window) => (hidden || !window.cloaked) && (process === undefined || belongsTo(window, process)));
  if (title === undefined) return windows;
  const matches = textMatcher({ mode: 'Regex', text: title });
  return withTimeLimit(() => windows.filter((window) => matches(window.text)));
}

export function readTree(survey: Survey, filter: TreeFilter): TreeNode[] {
  return findWindows(survey, filter).map((window) => {
    const problem = filter.elements ? survey.elements(window.handle).problem : null;
    const { root } = nodesOf(survey, window, filter.elements === true);
    return problem === null ? root : { ...root, elementsProblem: problem };
  });
}

export function readPoint(survey: Survey, point: Point): PointReport | null {
  const picked = survey.at(point);
  const window = picked && survey.topLevel(picked.window);
  const suggestion = picked && survey.suggest(picked.handle, point);
  if (!window || !suggestion) return null;
  const { root, byHandle } = nodesOf(survey, window, isElementHandle(picked.handle));
  const block = whenWindow(suggestion.window, blockBody(suggestion, suggestion.candidates[0] ?? null));
  return {
    window: root,
    control: picked.handle === window.handle ? null : (byHandle.get(picked.handle) ?? null),
    script: printScript({ inOrder: false, statements: [waitProcess(suggestion.window), block] }),
  };
}
