import { setTimeout as delay } from 'node:timers/promises';
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { captureWindow } from '../../../native-bridge/desktop/capture';
import type { Handle } from '../../../native-bridge/desktop/model';

const LOOK_INTERVAL = 120;
const MOST_LOOKS = 8;

/** Brings a window to the front, and gives it time to paint what was covered. */
export async function bringIntoView(desktop: Desktop, handle: Handle): Promise<void> {
  const { windows, activation } = desktop;
  const window = windows.rootOf(handle);
  if (!windows.isVisible(window)) return;
  activation.activate(window);
  // Under Wine a window can be the active one and still lie behind another.
  activation.raise(window, 'threadLink');
  let last = null;
  for (let look = 0; look < MOST_LOOKS; look++) {
    await delay(LOOK_INTERVAL);
    const { image } = captureWindow(desktop, window);
    if (last?.equals(image)) return;
    last = image;
  }
}
