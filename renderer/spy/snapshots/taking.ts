import { create } from 'zustand';
import {
  SNAPSHOTS_HELD,
  type OpenSnapshot,
  type SnapshotSubject,
} from '../../../recorder/contract/snapshots';
import { isDialogOpen } from '../../shell/commands/connect';
import { useTabs } from '../../shell/layout/registry';
import { api, listen } from '../../state/api';
import { useSelection } from '../../state/selection';
import { shownSnapshot, useSnapshots } from '../../state/snapshots';
import { showError, toast } from '../../state/toast';

export const COUNTDOWN_SECONDS = 5;
/** One press of the hotkey may be heard twice: by the system, and by the engine. */
const SAME_PRESS = 500;

/** `secondsLeft` is null unless a countdown runs. */
export const useTaking = create<{ taking: boolean; secondsLeft: number | null }>(() => ({
  taking: false,
  secondsLeft: null,
}));

let countdown: number | undefined;
let pressedAt = -Infinity;

async function take(subject: SnapshotSubject): Promise<void> {
  if (useTaking.getState().taking) return;
  useTaking.setState({ taking: true });
  await api.takeSnapshot(subject).finally(() => useTaking.setState({ taking: false }));
}

export function takeSelected(): Promise<void> {
  const { pid, details } = useSelection.getState();
  if (pid === 0 || shownSnapshot())
    throw new Error('Select a program or one of its windows in the live tree first.');
  // A control may belong to another process than its window does.
  return take({ process: String(details?.window.pid ?? pid) });
}

export function cancelCountdown(): void {
  clearTimeout(countdown);
  useTaking.setState({ secondsLeft: null });
}

/** For what a key would close, such as some tooltips. */
export function takeAfter(secondsLeft: number): void {
  cancelCountdown();
  if (secondsLeft === 0) return void take('front').catch(showError);
  useTaking.setState({ secondsLeft });
  countdown = window.setTimeout(() => takeAfter(secondsLeft - 1), 1000);
}

export async function saveShown(withContents: boolean): Promise<void> {
  const shown = shownSnapshot();
  const path = shown && (await api.saveSnapshot(shown.id, withContents));
  if (!path) return;
  toast(`Saved the snapshot to ${path}.`);
  if (withContents)
    useSnapshots.setState(({ held }) => ({
      held: held.map((one) => (one === shown ? { ...one, path } : one)),
    }));
}

function show(opened: OpenSnapshot): void {
  const others = useSnapshots
    .getState()
    .held.filter(({ id, path }) => id !== opened.id && (path === null || path !== opened.path));
  useTabs.setState({ details: opened.contents ? 'picture' : null });
  useSnapshots.setState({ held: [opened, ...others].slice(0, SNAPSHOTS_HELD), shownId: opened.id });
}

function onHotkey(): void {
  if (isDialogOpen() || performance.now() - pressedAt < SAME_PRESS) return;
  pressedAt = performance.now();
  take('front').catch(showError);
}

export function connectSnapshots(): void {
  listen('snapshotOpened', show);
  listen('hotkeyPressed', (name) => name === 'snapshotHotkey' && onHotkey());
  listen('snapshotKeyPressed', onHotkey);
  // One from the command line was opened before the page listened, and a page that crashed has lost its own.
  api.heldSnapshots().then((held) => held.reverse().forEach(show), showError);
}
