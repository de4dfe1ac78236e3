import { captureScreen as capture } from '../native-bridge/desktop/capture';
import type { Image } from '../native-bridge/image/image';
import type { Rect } from '../native-bridge/desktop/model';
import { desktop } from './desktop';
import { areaArgument } from './window-geometry';

/** A picture of an area of the screen, by default that around all monitors. Where no monitor is, it is black. */
export function captureScreen(area?: Rect): Image {
  const part = area && areaArgument(area);
  return capture(desktop(), part);
}
