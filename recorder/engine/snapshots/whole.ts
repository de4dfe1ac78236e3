// Reads all of a window that a saved snapshot holds.
import { AutomationError } from '../../../native-bridge/desktop/automation';
import { captureWindow } from '../../../native-bridge/desktop/capture';
import { KINDS_WITH_ITEMS, type TopLevelInfo } from '../../../native-bridge/desktop/model';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { windowTarget } from '../../selectors/suggest';
import { realControls } from '../../snapshot/elements';
import type { Snapshot } from '../../snapshot/snapshot';
import { withhold } from '../../snapshot/withhold';
import { shareablePicture } from '../pictures/shareable';
import { addForLater } from '../pictures/still';

/** What a control tells a screen reader costs a call through COM, and only the details show it. */
const MOST_DESCRIBED = 200;

/** A window may be minimized, or its program may not answer. The snapshot then lacks that part. */
function ifPossible<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof AutomationError) return undefined;
    throw error;
  }
}

/** Null when it has closed meanwhile. */
export function readWhole(
  reader: SnapshotReader,
  window: TopLevelInfo,
  withContents: boolean,
): Snapshot | null {
  const { desktop } = reader;
  const capture = withContents ? ifPossible(() => captureWindow(desktop, window.handle)) : undefined;
  const snapshot = reader.read(window);
  addForLater(reader, snapshot);
  const real = realControls(snapshot.controls);
  // Hidden ones too: only when asked does a box of an unknown class say that it holds a password.
  reader.addStates(
    snapshot,
    real.filter(({ kind }) => kind === 'edit' || kind === 'other'),
    'contents',
  );
  if (!desktop.windows.isVisible(window.handle)) return null;

  const shown = snapshot.controls.filter(({ visible }) => visible);
  const described = [window, ...realControls(shown).slice(0, MOST_DESCRIBED)];
  reader.addStates(snapshot, described, 'contents', 'clientRect', 'accessible');
  for (const control of shown)
    ifPossible(() =>
      reader.addStates(snapshot, [control], KINDS_WITH_ITEMS.includes(control.kind) ? 'chosen' : 'checked'),
    );
  reader.addStates(snapshot, shown, 'value');
  snapshot.picture = capture && shareablePicture(reader, snapshot, capture);
  // From what may be shown, as a caption can come with the text of a control.
  const target = windowTarget(withhold(snapshot, withContents), reader);
  return { ...withhold(snapshot, withContents), target };
}
