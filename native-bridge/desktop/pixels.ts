import type { Image } from '../image/image';
import type { Handle, Point, Rect } from './model';

/**
 * A platform's pixels. Areas are in screen coordinates and never empty, pictures are opaque and of the
 * area's size, and no call waits long for a hung program. `native-bridge/desktop/capture.ts` builds on it.
 */
export interface Pixels {
  /** What the screen shows, without the pointer and without our own frames. Black beyond its edges. */
  ofScreen(area: Rect): Image;
  /** What a top-level window holds, also where it is covered. Null when only the screen can tell. */
  ofWindow(window: Handle, area: Rect): Image | null;
  /** Paints on a window or control until it next repaints, from its client area's corner. False if it is gone. */
  draw(handle: Handle, image: Image, to: Point): boolean;
}
