// A picture selector for a spot that was picked.
import { FIELD_KINDS, type Handle, type Point } from '../../../native-bridge/desktop/model';
import { intersection, relativeTo } from '../../../native-bridge/geometry';
import { greyOf } from '../../../native-bridge/image/find/grey';
import { cutFor } from '../../pictures/cut';
import { sceneOf } from '../../pictures/scene';
import type { SnapshotReader } from '../../reading/snapshot-reader';

/** A PNG file in base 64. Null unless the spot shows something that is nowhere else in its window. */
export function pictureAt(reader: SnapshotReader, handle: Handle, point: Point): string | null {
  const snapshot = reader.readWithElements(handle);
  const scene = snapshot && sceneOf(reader.desktop, snapshot.window);
  if (!scene) return null;
  const fields = snapshot.controls
    .filter(({ kind, visible }) => visible && FIELD_KINDS.includes(kind))
    .map(({ rect }) => ({ ...rect, ...relativeTo(scene.rect, rect) }));
  const cut = cutFor(greyOf(scene.image), relativeTo(scene.rect, point), {
    isForbidden: (area) => fields.some((field) => intersection(field, area)),
    isLasting: () => true,
  });
  return cut && cut.role !== 'neighbour' ? Buffer.from(cut.image.toPng()).toString('base64') : null;
}
