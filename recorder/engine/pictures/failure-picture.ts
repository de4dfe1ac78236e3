// A failed run's picture goes into reports that others read, so what may be secret is painted over.
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { relativeTo } from '../../../native-bridge/geometry';
import { captureWindow, windowsCovering } from '../../../native-bridge/desktop/capture';
import type { Rect, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import type { RunPicture } from '../../contract/run-log';
import { pictureOf } from './picture-of';

const PAINTED_OVER = 0xff808080;

type Mask = (text: string) => string;

function secretPlaces({ windows, elements }: Desktop, window: TopLevelInfo, mask: Mask): Rect[] {
  const isSecret = (text: string): boolean => mask(text) !== text;
  function mayShowSecret({ handle, kind, text }: WindowInfo): boolean {
    // Even the dots would tell its length.
    if (kind === 'password' || isSecret(text)) return true;
    if (kind !== 'edit' && kind !== 'combo') return false;
    const contents = windows.contents(handle);
    return contents.state !== 'read' || isSecret(contents.text);
  }
  const parts = [...windows.controls(window.handle), ...(elements?.read(window.handle).elements ?? [])];
  const places = parts.filter((part) => part.visible && mayShowSecret(part)).map(({ rect }) => rect);
  const client = windows.clientRect(window.handle);
  if (isSecret(window.text) && client) places.push({ ...window.rect, height: client.y - window.rect.y });
  return places;
}

/** Undefined when there is none to be had: the failure itself is the news. */
export function failurePicture(desktop: Desktop, window: TopLevelInfo, mask: Mask): RunPicture | undefined {
  try {
    const capture = captureWindow(desktop, window.handle);
    const covers = capture.obscured ? windowsCovering(desktop.windows, window.handle, capture.rect) : [];
    const hidden = [window, ...covers].flatMap((each) =>
      each.pid === window.pid ? secretPlaces(desktop, each, mask) : each.rect,
    );
    // The controls of a window that closed meanwhile could not be looked at.
    if (!desktop.windows.exists(window.handle)) return undefined;
    for (const rect of hidden)
      capture.image.fillRect({ ...rect, ...relativeTo(capture.rect, rect) }, PAINTED_OVER);
    return { png: pictureOf(capture).png, width: capture.rect.width, title: mask(window.text) };
  } catch {
    return undefined;
  }
}
