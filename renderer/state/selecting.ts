// Changes the selection, and keeps its details fresh.
import { suggest } from '../../recorder/selectors/suggest';
import { detailsOf } from '../../recorder/snapshot/details';
import { api } from './api';
import { refresher } from './refresher';
import { NO_SELECTION, useSelection, type Selection } from './selection';
import { findShown, showLive, shownSnapshot } from './snapshots';
import { onWatch, showUnlessEngineLost, useWatching } from './watching';
import { connectOutline, flashOutline } from './outline';

/** Contents, rectangles and focus change without any event. */
const POLL_INTERVAL = 1000;

export type Target = Pick<Selection, 'handle'> &
  Partial<Pick<Selection, 'pid' | 'point' | 'details' | 'suggestion'>>;

export const refreshDetails = refresher(async () => {
  const { handle, gone, previewing } = useSelection.getState();
  if (handle === 0 || gone || previewing || !useWatching.getState()) return;
  const details = await api.details(handle);
  const now = useSelection.getState();
  if (now.handle !== handle || shownSnapshot()) return;
  if (details === null) {
    useSelection.setState({ gone: true, details: now.details?.info.handle === handle ? now.details : null });
  } else if (JSON.stringify(details) !== JSON.stringify(now.details) || now.pid !== details.process.pid) {
    useSelection.setState({ details, pid: details.process.pid });
  }
}, showUnlessEngineLost);

/** A target with a `suggestion` comes from a pick, and so is on the desktop. */
export function select(target: Target): void {
  const saved = target.suggestion ? undefined : findShown(target.handle);
  if (saved) {
    const details = detailsOf(...saved);
    const suggestion = suggest(...saved, target.point ?? null);
    return useSelection.setState({
      ...NO_SELECTION,
      ...target,
      pid: details.process.pid,
      details,
      suggestion,
    });
  }
  if (target.handle !== 0) showLive();
  // The old details stay until the new ones come, so that the pane does not flicker.
  const { details, pid } = target.handle === 0 ? NO_SELECTION : useSelection.getState();
  useSelection.setState({ ...NO_SELECTION, details, pid, ...target });
  refreshDetails();
  flashOutline();
}

export function setUpSelection(): void {
  connectOutline();
  onWatch(refreshDetails);
  setInterval(refreshDetails, POLL_INTERVAL);
}
