// All that is known of one window or control.
import type { Accessible, Contents, Rect, TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import type { Value } from '../../native-bridge/desktop/values';
import { relativeTo } from '../../native-bridge/geometry';
import { accessibleName, hasOwnCaption } from './names';
import { runnerNamesOf, type RunnerNames } from './runner-names';
import { findHandle, stateOf, type Snapshot, type StatePart } from './snapshot';
import { NO_SOURCE, type SnapshotSource } from './source';

export interface Details {
  info: WindowInfo;
  /** The top-level window that holds it, or is it. */
  window: TopLevelInfo;
  contents: Contents;
  value: Value | null;
  /** What `ControlName` would match: the Windows Forms name, else the accessible name. */
  name: string | null;
  /** They mean nothing on X11, which a snapshot does not tell from Windows. */
  runnerNames: RunnerNames | null;
  clientRect: Rect | null;
  /** Its rectangle from the top-level window's corner. */
  rectInWindow: Rect;
  focused: boolean;
  accessible: Accessible | null;
  parent: WindowInfo | null;
  owner: WindowInfo | null;
  process: { pid: number; name: string; path: string | null };
}

const PARTS: StatePart[] = ['contents', 'designerName', 'clientRect', 'focused', 'accessible', 'process'];

function unaskedContents(info: WindowInfo): Contents {
  if (info.kind === 'password') return { state: 'password' };
  return info.parent === 0 || hasOwnCaption(info)
    ? { state: 'read', text: info.text, cut: false }
    : { state: 'unreadable', reason: 'the snapshot does not hold them' };
}

export function detailsOf(snapshot: Snapshot, info: WindowInfo, source: SnapshotSource = NO_SOURCE): Details {
  if (info.element) source.addElements(snapshot);
  source.addStates(snapshot, [info], ...PARTS, 'value');
  source.addStates(snapshot, [snapshot.window], 'owner');
  const { window, controls } = snapshot;
  const [state, ofWindow] = [stateOf(snapshot, info), stateOf(snapshot, window)];
  const isControl = info.handle !== window.handle;
  return {
    info,
    window,
    contents: state.contents ?? unaskedContents(info),
    value: state.value ?? null,
    name: isControl ? (state.designerName ?? accessibleName(controls, info)) : null,
    runnerNames: runnerNamesOf(snapshot, info),
    clientRect: state.clientRect ?? null,
    rectInWindow: { ...info.rect, ...relativeTo(window.rect, info.rect) },
    focused: info.element?.states.includes('focused') ?? state.focused ?? false,
    accessible: info.element ?? state.accessible ?? null,
    parent: findHandle(snapshot, info.parent) ?? null,
    owner: ofWindow.owner ?? null,
    process: { pid: info.pid, name: window.processName, path: null, ...(state.process ?? ofWindow.process) },
  };
}
