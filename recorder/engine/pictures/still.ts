import { captureWindow } from '../../../native-bridge/desktop/capture';
import { FIELD_KINDS, type Handle } from '../../../native-bridge/desktop/model';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { windowTarget } from '../../selectors/suggest';
import { findHandle, type Picture, type Snapshot } from '../../snapshot/snapshot';
import { pictureOf } from './picture-of';

/** Adds what the details and the selectors need, for when the window is no longer there to ask. */
export function addForLater(reader: SnapshotReader, snapshot: Snapshot): void {
  reader.addElements(snapshot);
  const { window, controls } = snapshot;
  const focus = findHandle(snapshot, reader.desktop.windows.focus());
  reader.addStates(snapshot, [window], 'clientRect', 'process', 'owner');
  reader.addStates(snapshot, focus ? [focus] : [], 'focused');
  reader.addStates(snapshot, controls, 'designerName');
  reader.addStates(
    snapshot,
    controls.filter(({ kind, visible }) => visible && FIELD_KINDS.includes(kind)),
    'contents',
  );
  reader.addStates(
    snapshot,
    controls.filter(({ pid }) => pid !== window.pid),
    'process',
  );
}

/** A snapshot with a picture, of the window that is or holds `handle`. */
export function takeStill(reader: SnapshotReader, handle: Handle): Snapshot & { picture: Picture } {
  const { windows } = reader.desktop;
  const root = windows.rootOf(handle);
  const capture = captureWindow(reader.desktop, root);
  const snapshot = reader.readAround(root);
  if (snapshot) addForLater(reader, snapshot);
  // Asked last, so that half a walk of a closing window never replaces a whole one.
  if (!snapshot || !windows.isVisible(root))
    throw new Error('No picture can be taken: the window has closed.');
  return { ...snapshot, target: windowTarget(snapshot, reader), picture: pictureOf(capture) };
}
