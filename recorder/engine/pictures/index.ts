import { captureScreen, captureWindow } from '../../../native-bridge/desktop/capture';
import { MAGNIFIER_REACH, type pictureCommands } from '../../contract/pictures';
import { SnapshotReader } from '../../reading/snapshot-reader';
import { isRealWindow } from '../../selectors/captions';
import type { EngineContext, Feature } from '../feature';
import { findWindows } from '../../selectors/reports';
import { pictureOf } from './picture-of';
import { bringIntoView } from './raising';
import { pictureAt } from './spot';
import { takeStill } from './still';

export function createPictures(context: EngineContext): Feature<typeof pictureCommands> {
  const { desktop, ownPid } = context;
  const reader = new SnapshotReader(desktop, ownPid);

  return {
    handlers: {
      async captureWindow(handle, { client, raise }) {
        if (raise) await bringIntoView(desktop, handle);
        return pictureOf(captureWindow(desktop, handle, { client }));
      },
      captureScreen(region) {
        const rect = region ?? desktop.windows.screenBounds();
        return pictureOf({ image: captureScreen(desktop, rect), rect, obscured: false });
      },
      windowsTitled: (title) => findWindows(reader, { title }).filter(isRealWindow),
      async takeStill(handle, raise) {
        if (raise) await bringIntoView(desktop, handle);
        return takeStill(reader, handle);
      },
      pictureAt: (handle, point) => pictureAt(reader, handle, point),
      magnify({ x, y }) {
        const side = MAGNIFIER_REACH * 2 + 1;
        const area = { x: x - MAGNIFIER_REACH, y: y - MAGNIFIER_REACH, width: side, height: side };
        return Array.from(captureScreen(desktop, area).data, (pixel) => pixel & 0xffffff);
      },
    },
    dispose: () => undefined,
  };
}
