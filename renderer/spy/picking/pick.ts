import { create } from 'zustand';
import type { SpyEvents } from '../../../recorder/contract/spy';
import type { Details } from '../../../recorder/snapshot/details';
import { api, listen } from '../../state/api';
import { select, type Target } from '../../state/selecting';
import { canNow } from '../../state/capabilities';
import { NO_SELECTION, useSelection } from '../../state/selection';
import { changeSettings, currentSettings, onEngineLost } from '../../state/shell';
import { showLive } from '../../state/snapshots';
import { showUnlessEngineLost } from '../../state/watching';
import { focusTree } from '../../shell/layout/tree-focus';
import { selectAndReveal } from '../../state/tree/tree-store';
import { showError, toast } from '../../state/toast';

export type PickMode = 'click' | 'drag';

/** `listening` is set once the engine is ready for the click. */
export const usePick = create<{ mode: PickMode | null; listening: boolean }>(() => ({
  mode: null,
  listening: false,
}));

/** What was selected before the pick, to go back to when nothing comes of it. */
let before: Target = { handle: 0 };
let started: Promise<void> = Promise.resolve();

export function beginPick(mode: PickMode): void {
  if (usePick.getState().mode !== null) return;
  showLive();
  const { handle, pid, point } = useSelection.getState();
  before = { handle, pid, point };
  usePick.setState({ mode, listening: false });
  started = api.beginPick(mode).then(
    () => usePick.setState({ listening: true }),
    (error: unknown) => {
      abandon();
      showUnlessEngineLost(error);
    },
  );
}

export function endPick(take: boolean): void {
  if (usePick.getState().mode !== null) started.then(() => api.endPick(take)).catch(showUnlessEngineLost);
}

function abandon(): void {
  if (usePick.getState().mode === null) return;
  usePick.setState({ mode: null });
  if (useSelection.getState().previewing) select(before);
}

function preview(details: Details | null): void {
  if (usePick.getState().mode === null || !details) return;
  const { info, process } = details;
  useSelection.setState({
    ...NO_SELECTION,
    handle: info.handle,
    pid: process.pid,
    details,
    previewing: true,
  });
}

function finish(result: SpyEvents['pickEnded']): void {
  if (result.outcome !== 'picked') {
    abandon();
    const onWine = !canNow('hostWindows');
    if (result.outcome === 'nothing')
      toast(
        onWine
          ? 'No Wine window is there. For a Linux program, choose the X11 desktop.'
          : "No other program's window is there.",
      );
    return;
  }
  usePick.setState({ mode: null });
  const { info, process } = result.picked.details;
  selectAndReveal({ ...result.picked, handle: info.handle, pid: process.pid });
  focusTree();
  if (!currentSettings().welcomed) changeSettings({ welcomed: true });
}

function cancelOnEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || usePick.getState().mode === null) return;
  event.stopPropagation();
  endPick(false);
}

export function connectPicking(): void {
  listen('pickMoved', preview);
  listen('pickEnded', finish);
  listen('hotkeyPressed', (name) => {
    if (name === 'pickHotkey') api.beginPick('hotkey').catch(showError);
  });
  onEngineLost(abandon);
  // The engine sees Esc only when it is aimed at the desktop's own windows.
  window.addEventListener('keydown', cancelOnEscape, true);
}
