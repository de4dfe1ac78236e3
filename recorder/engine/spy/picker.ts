import { containsPoint, sameRect } from '../../../native-bridge/geometry';
import type { Disposer } from '../../../native-bridge/desktop/monitoring';
import type { Handle, Point, Rect, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { suggest } from '../../selectors/suggest';
import { seenAt } from '../../snapshot/control-at';
import type { Snapshot } from '../../snapshot/snapshot';
import type { EngineContext } from '../feature';
import { detailsOf, type Details } from '../../snapshot/details';
import type { PopupRows } from './popup-rows';

const FOLLOW_MS = 8;
/** Controls come and go under the pointer, so they are read again this often, or for this share of the time. */
const RENEW_MS = 250;
const RENEW_SHARE = 0.05;

interface Pick {
  covered: Rect | undefined;
  timer: NodeJS.Timeout;
  unhook?: Disposer;
  /** The window under the pointer, so that a move within it waits for no walk. */
  snapshot: Snapshot | null;
  renewAt: number;
  last?: { point: Point; handle: Handle | undefined };
}

/** The pointer is polled: under Wine no hook sees a drag that began in Casement's own window. */
export class Picker {
  private pick: Pick | null = null;

  constructor(
    private readonly context: EngineContext,
    private readonly reader: SnapshotReader,
    private readonly popups: PopupRows,
    private readonly beforeReporting: (snapshot: Snapshot, isPopup: boolean) => void,
  ) {}

  async start(mode: 'click' | 'drag', covered: Rect | undefined): Promise<void> {
    this.dispose();
    const pick: Pick = {
      covered,
      snapshot: null,
      renewAt: 0,
      timer: setInterval(() => this.follow(pick), FOLLOW_MS),
    };
    this.pick = pick;
    if (mode === 'drag') return;
    try {
      // A click that reached the hook was on the program, whatever Casement's window was thought to cover.
      const unhook = await this.context.desktop.monitor.takeNextClick((point) =>
        this.finish(point, undefined),
      );
      if (this.pick === pick) pick.unhook = unhook;
      else unhook();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  end(take: boolean): void {
    if (this.pick) this.finish(take ? this.context.desktop.windows.pointer() : null, this.pick.covered);
  }

  pickAtPointer(covered: Rect | undefined): void {
    this.finish(this.context.desktop.windows.pointer(), covered);
  }

  dispose(): void {
    if (!this.pick) return;
    clearInterval(this.pick.timer);
    this.pick.unhook?.();
    this.pick = null;
    this.context.desktop.monitor.showFrames('pick', []);
  }

  private windowAt(point: Point, covered: Rect | undefined): TopLevelInfo | null {
    const window = this.reader.topLevelAt(point);
    if (!window || !covered || !containsPoint(covered, point)) return window;
    // A window that stays on top is in front of Casement's, though that has the focus.
    return this.context.desktop.manager.state(window.handle)?.topmost ? window : null;
  }

  private finish(point: Point | null, covered: Rect | undefined): void {
    this.dispose();
    const { reader, context } = this;
    const window = point && this.windowAt(point, covered);
    if (!window) return context.emit('pickEnded', { outcome: point ? 'nothing' : 'cancelled' });
    const popup = this.popups.read(window);
    const snapshot = popup ?? reader.read(window);
    const seen = this.seenIn(snapshot, point, popup !== null);
    const suggestion = this.popups.suggestion(seen.handle) ?? suggest(snapshot, seen, point, reader);
    const picked = { details: this.detailsOf(snapshot, seen), suggestion, point };
    this.beforeReporting(snapshot, popup !== null);
    context.emit('pickEnded', { outcome: 'picked', picked });
  }

  private seenIn(snapshot: Snapshot, point: Point, isPopup: boolean): WindowInfo {
    return isPopup
      ? (this.popups.itemAt(snapshot, point) ?? snapshot.window)
      : seenAt(snapshot, point, this.reader);
  }

  private detailsOf(snapshot: Snapshot, seen: WindowInfo): Details {
    return this.popups.details(seen.handle) ?? detailsOf(snapshot, seen, this.reader);
  }

  private follow(pick: Pick): void {
    const point = this.context.desktop.windows.pointer();
    if (pick.last && (pick.last.point.x !== point.x || pick.last.point.y !== point.y)) this.show(pick, point);
    const began = performance.now();
    if (began < pick.renewAt) return;
    pick.snapshot = null;
    this.show(pick, point);
    pick.renewAt = began + Math.max(RENEW_MS, (performance.now() - began) / RENEW_SHARE);
  }

  private show(pick: Pick, point: Point): void {
    const { windows, monitor } = this.context.desktop;
    const { reader } = this;
    const { last, snapshot: kept } = pick;
    const window = this.windowAt(point, pick.covered);
    const isSame =
      window?.handle === kept?.window.handle && window && kept && sameRect(window.rect, kept.window.rect);
    const popup = window && this.popups.read(window);
    const snapshot = (pick.snapshot = popup ?? (isSame ? kept : window && reader.read(window)));
    const seen = snapshot && this.seenIn(snapshot, point, popup !== null);
    pick.last = { point, handle: seen?.handle };
    if (last && seen?.handle === last.handle) return;
    const rect = seen && (popup ? seen.rect : windows.drawnRect(seen.handle));
    monitor.showFrames('pick', rect ? [rect] : []);
    this.context.emit('pickMoved', seen && this.detailsOf(snapshot, seen));
  }
}
