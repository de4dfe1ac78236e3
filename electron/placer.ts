import type { BrowserWindow } from 'electron';
import { host } from '../native-bridge/host';
import type { Point, Rect } from '../native-bridge/desktop/model';

const LARGEST_FRAME: Point = { x: 16, y: 64 };
const ANSWER_TIME = 2000;

export interface Placer {
  moveTo(bounds: Rect): void;
  /** What to give `moveTo` to have the window where it is now. */
  place(): Rect;
}

/**
 * An X11 window manager puts its frame where Electron asks for the window, so a remembered place would creep
 * down by a title bar at every start. The first answer to a request shows by how much.
 */
export function createPlacer(window: BrowserWindow): Placer {
  let frame: Point = { x: 0, y: 0 };
  let asked: Rect | null = null;
  let timer: NodeJS.Timeout | undefined;

  function awaitAnswer(): void {
    clearTimeout(timer);
    // Any later move is the user's.
    if (window.isVisible()) timer = setTimeout(() => (asked = null), ANSWER_TIME);
  }

  window.once('show', awaitAnswer);
  window.on('move', () => {
    if (!asked || !host.offsetsWindows) return;
    const now = window.getBounds();
    const [x, y] = [now.x - asked.x, now.y - asked.y];
    if (x < 0 || x > LARGEST_FRAME.x || y <= 0 || y > LARGEST_FRAME.y) return;
    frame = { x, y };
    asked = null;
  });

  return {
    moveTo(bounds) {
      asked = bounds;
      window.setBounds(bounds);
      awaitAnswer();
    },
    place() {
      const bounds = window.getNormalBounds();
      return asked && bounds.x === asked.x && bounds.y === asked.y
        ? bounds
        : { ...bounds, x: bounds.x - frame.x, y: bounds.y - frame.y };
    },
  };
}
