import { containsPoint } from '../../../native-bridge/geometry';
import type { Disposer } from '../../../native-bridge/desktop/monitoring';
import type { Handle, Point, Rect } from '../../../native-bridge/desktop/model';
import type { Picked } from '../../contract/spy';
import type { EngineContext } from '../feature';
import { readDetails } from '../../snapshot/details';
import { Glance } from './glance';
import type { Survey } from '../../reading/keeping-reader';

const FOLLOW_MS = 8;
/** Controls come and go under the pointer, so they are read again this often, or for this share of the time. */
const RENEW_MS = 250;
const RENEW_SHARE = 0.05;

interface Pick {
  covered: Rect | undefined;
  timer: NodeJS.Timeout;
  unhook?: Disposer;
  glance: Glance;
  renewAt: number;
  last?: { point: Point; handle: Handle | undefined };
}

function seenAt(survey: Survey, point: Point, covered: Rect | undefined): Picked | null {
  const picked = survey.at(point);
  if (!picked || !covered || !containsPoint(covered, point)) return picked;
  // A window that stays on top is in front of Casement's, though that has the focus.
  return survey.context.desktop.manager.state(picked.window)?.topmost ? picked : null;
}

/** The pointer is polled: under Wine no hook sees a drag that began in Casement's own window. */
export class Picker {
  private pick: Pick | null = null;

  constructor(
    private readonly context: EngineContext,
    private readonly survey: Survey,
    private readonly beforeReporting: (picked: Picked) => void,
  ) {}

  async start(mode: 'click' | 'drag', covered: Rect | undefined): Promise<void> {
    this.dispose();
    const pick: Pick = {
      covered,
      glance: new Glance(this.survey),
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
    if (this.pick) this.finish(take ? this.survey.windows.pointer() : null, this.pick.covered);
  }

  pickAtPointer(covered: Rect | undefined): void {
    this.finish(this.survey.windows.pointer(), covered);
  }

  dispose(): void {
    if (!this.pick) return;
    clearInterval(this.pick.timer);
    this.pick.unhook?.();
    this.pick = null;
    this.context.desktop.monitor.showFrames('pick', []);
  }

  private finish(point: Point | null, covered: Rect | undefined): void {
    this.dispose();
    const picked = point && seenAt(this.survey, point, covered);
    if (!picked) return this.context.emit('pickEnded', { outcome: point ? 'nothing' : 'cancelled' });
    this.beforeReporting(picked);
    this.context.emit('pickEnded', { outcome: 'picked', picked });
  }

  private follow(pick: Pick): void {
    const point = this.survey.windows.pointer();
    if (pick.last && (pick.last.point.x !== point.x || pick.last.point.y !== point.y)) this.show(pick, point);
    const began = performance.now();
    if (began < pick.renewAt) return;
    pick.glance.renew();
    this.show(pick, point);
    pick.renewAt = began + Math.max(RENEW_MS, (performance.now() - began) / RENEW_SHARE);
  }

  private show(pick: Pick, point: Point): void {
    const { windows, monitor } = this.context.desktop;
    const { last, glance } = pick;
    const handle = seenAt(glance, point, pick.covered)?.handle;
    pick.last = { point, handle };
    if (last && handle === last.handle) return;
    const rect = handle ? windows.drawnRect(handle) : null;
    monitor.showFrames('pick', rect ? [rect] : []);
    this.context.emit('pickMoved', handle ? readDetails(glance, handle) : null);
  }
}
