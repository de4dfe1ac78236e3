import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { sameRect } from '../../../native-bridge/geometry';
import type { Handle, Rect } from '../../../native-bridge/desktop/model';
import type { PopupRows } from './popup-rows';

const FOLLOW_MS = 150;

/** Keeps a frame around the selected window or control, wherever it moves. */
export class Outline {
  private timer: NodeJS.Timeout | undefined;
  private shown: Rect | null = null;

  constructor(
    private readonly desktop: Desktop,
    private readonly popups: PopupRows,
  ) {}

  /** 0 takes the frame away. */
  follow(handle: Handle): void {
    clearInterval(this.timer);
    if (handle === 0) return this.show(null);
    this.timer = setInterval(() => this.update(handle), FOLLOW_MS);
    this.update(handle);
  }

  private update(handle: Handle): void {
    const { windows } = this.desktop;
    const ofItem = this.popups.rect(handle);
    if (ofItem !== undefined) this.show(ofItem);
    else if (windows.isVisible(handle)) this.show(windows.drawnRect(handle));
    else if (windows.exists(handle)) this.show(null);
    else this.follow(0);
  }

  private show(rect: Rect | null): void {
    if (rect && this.shown ? sameRect(rect, this.shown) : rect === this.shown) return;
    this.shown = rect;
    this.desktop.monitor.showFrames('selection', rect ? [rect] : []);
  }
}
