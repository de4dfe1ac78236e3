// A failed run's picture and a saved snapshot's go to other people, so what may be secret is painted over.
import { captureWindow, windowsCovering, type Capture } from '../../../native-bridge/desktop/capture';
import type { Rect, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import { relativeTo } from '../../../native-bridge/geometry';
import type { RunPicture } from '../../contract/run-log';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { HOLDS_CONTENTS } from '../../selectors/criteria';
import { realControls } from '../../snapshot/elements';
import { passwordBoxes } from '../../snapshot/passwords';
import { stateOf, type Picture, type Snapshot } from '../../snapshot/snapshot';
import { pictureOf } from './picture-of';

const PAINTED_OVER = 0xff808080;

type IsSecret = (text: string) => boolean;

function secretPlaces(reader: SnapshotReader, snapshot: Snapshot, isSecret: IsSecret): Rect[] {
  reader.addElements(snapshot);
  const { window, controls } = snapshot;
  const boxes = new Set(controls.filter(({ kind, visible }) => visible && HOLDS_CONTENTS.includes(kind)));
  reader.addStates(snapshot, [...boxes], 'contents');
  const shown = realControls(controls).filter(({ visible }) => visible);
  reader.addStates(snapshot, shown, 'designerName');
  reader.addStates(
    snapshot,
    shown.filter(({ kind }) => kind === 'other'),
    'contents',
  );
  const passwords = passwordBoxes(snapshot);
  function mayShowSecret(control: WindowInfo): boolean {
    // Even the dots would tell its length.
    if (passwords.has(control.handle) || isSecret(control.text)) return true;
    const { contents } = stateOf(snapshot, control);
    return boxes.has(control) && (contents?.state !== 'read' || isSecret(contents.text));
  }
  const places = controls.filter((one) => one.visible && mayShowSecret(one)).map(({ rect }) => rect);
  const client = isSecret(window.text) && reader.desktop.windows.clientRect(window.handle);
  return client ? [...places, { ...window.rect, height: client.y - window.rect.y }] : places;
}

/** Other programs' windows that lie over it are painted over whole. */
export function shareablePicture(
  reader: SnapshotReader,
  snapshot: Snapshot,
  capture: Capture,
  isSecret: IsSecret = () => false,
): Picture {
  const { handle, pid } = snapshot.window;
  const covers = capture.obscured ? windowsCovering(reader.desktop.windows, handle, capture.rect) : [];
  const hidden = [
    ...secretPlaces(reader, snapshot, isSecret),
    ...covers.flatMap((cover) =>
      cover.pid === pid ? secretPlaces(reader, reader.read(cover), isSecret) : cover.rect,
    ),
  ];
  for (const rect of hidden)
    capture.image.fillRect({ ...rect, ...relativeTo(capture.rect, rect) }, PAINTED_OVER);
  return pictureOf(capture);
}

/** Undefined when there is none to be had: the failure itself is the news. */
export function failurePicture(
  reader: SnapshotReader,
  window: TopLevelInfo,
  mask: (text: string) => string,
): RunPicture | undefined {
  try {
    const capture = captureWindow(reader.desktop, window.handle);
    const { png, rect } = shareablePicture(
      reader,
      reader.read(window),
      capture,
      (text) => mask(text) !== text,
    );
    // The controls of a window that closed meanwhile could not be looked at.
    if (!reader.desktop.windows.exists(window.handle)) return undefined;
    return { png, width: rect.width, title: mask(window.text) };
  } catch {
    return undefined;
  }
}
