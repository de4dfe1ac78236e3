// Saved windows. While one set is shown, the spy and the editor look at it in place of the desktop.
import { create } from 'zustand';
import type { DesktopKind } from '../../native-bridge/desktop/desktop';
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';
import type { OpenSnapshot } from '../../recorder/contract/snapshots';
import { findHandle, type Snapshot } from '../../recorder/snapshot/snapshot';
import { useShell } from './shell';

export const useSnapshots = create<{ held: OpenSnapshot[]; shownId: number | null }>(() => ({
  held: [],
  shownId: null,
}));

export function shownSnapshot({ held, shownId } = useSnapshots.getState()): OpenSnapshot | undefined {
  return held.find(({ id }) => id === shownId);
}

/** Where the windows that the spy shows are, or were. */
export function shownDesktop(): DesktopKind {
  return shownSnapshot()?.desktop ?? useShell.getState().engine.desktop;
}

export function showLive(): void {
  useSnapshots.setState({ shownId: null });
}

export function onShownChanged(listener: (shown: OpenSnapshot | undefined) => void): void {
  useSnapshots.subscribe((now, before) => now.shownId !== before.shownId && listener(shownSnapshot()));
}

/** A window or control among some snapshots, with the one that holds it. */
export function findIn<Some extends Snapshot>(
  snapshots: Some[],
  handle: Handle,
): [Some, WindowInfo] | undefined {
  for (const snapshot of snapshots) {
    const control = findHandle(snapshot, handle);
    if (control) return [snapshot, control];
  }
  return undefined;
}

export function findShown(handle: Handle): [Snapshot, WindowInfo] | undefined {
  return findIn(shownSnapshot()?.windows ?? [], handle);
}
