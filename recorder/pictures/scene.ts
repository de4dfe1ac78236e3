// What a window shows, for recording and playback alike.
import type { Desktop } from '../../native-bridge/desktop/desktop';
import { windowsCovering } from '../../native-bridge/desktop/capture';
import type { Handle, Rect, TopLevelInfo } from '../../native-bridge/desktop/model';
import { intersection, relativeTo } from '../../native-bridge/geometry';
import { boxAround } from '../../native-bridge/image/find/pattern';
import { Image } from '../../native-bridge/image/image';

const BLANK = 0xff808080;

export interface Scene {
  image: Image;
  /** Where it is on the screen. */
  rect: Rect;
  /** The window's client area. */
  client: Rect;
  popups: Rect[];
  /** The other windows that hide a part of it. That part is blank. */
  covers: TopLevelInfo[];
}

/** A list that has dropped down, or a menu, has no title. */
export function isPopupOf(window: TopLevelInfo, other: TopLevelInfo): boolean {
  return other.pid === window.pid && other.text === '';
}

function popupsOver({ windows }: Pick<Desktop, 'windows'>, window: TopLevelInfo): Rect[] {
  const all = windows.topLevelHandles();
  return all.slice(0, Math.max(0, all.indexOf(window.handle))).flatMap((handle: Handle) => {
    const other = windows.isVisible(handle) && windows.topLevel(handle);
    return other && isPopupOf(window, other) && intersection(other.rect, window.rect) ? other.rect : [];
  });
}

/**
 * A window's client area with its popups, or one area of it. Null when none of it is on the screen. With `asSeen`
 * the program is not asked to draw what is covered.
 */
export function sceneOf(
  desktop: Pick<Desktop, 'windows' | 'pixels'>,
  window: TopLevelInfo,
  { area, asSeen }: { area?: Rect; asSeen?: boolean } = {},
): Scene | null {
  const { windows, pixels } = desktop;
  const client = window.visible && !window.minimized ? windows.clientRect(window.handle) : null;
  const own = client && intersection(client, area ?? client);
  if (!client || !own) return null;
  const popups = area ? [] : popupsOver(desktop, window);
  const parts = [own, ...popups];
  const rect = intersection(boxAround(parts), windows.screenBounds());
  if (!rect) return null;
  const within = (part: Rect): Rect => ({ ...part, ...relativeTo(rect, part) });
  const covers = windowsCovering(windows, window.handle, rect).filter((other) => !isPopupOf(window, other));
  const beneath =
    covers.length > 0 && parts.length === 1 && !asSeen ? pixels.ofWindow(window.handle, rect) : null;
  if (beneath) return { image: beneath, rect, client, popups, covers: [] };
  let image = pixels.ofScreen(rect);
  if (parts.length > 1) {
    const screen = image;
    image = new Image(rect.width, rect.height).fill(BLANK);
    for (const part of parts.map(within)) image.drawImage(screen, part, { area: part });
  }
  for (const cover of covers) image.fillRect(within(windows.drawnRect(cover.handle) ?? cover.rect), BLANK);
  return { image, rect, client, popups, covers };
}
