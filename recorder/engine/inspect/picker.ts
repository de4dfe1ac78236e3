import { containsPoint } from '../../../native-bridge/geometry';
import type { Disposer } from '../../../native-bridge/interfaces/monitoring';
import type { Point, Rect } from '../../../native-bridge/model';
import type { Picked } from '../../contract/inspect';
import type { EngineContext } from '../feature';
import type { Survey } from './survey';

const FOLLOW_MS = 15;
/** What is under a resting pointer can change too. */
const RESTING_MS = 250;

interface Pick {
  covered: Rect | undefined;
  timer: NodeJS.Timeout;
  unhook?: Disposer;
  last?: { point: Point; at: number; picked: Picked | null };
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
    const pick: Pick = { covered, timer: setInterval(() => this.follow(pick), FOLLOW_MS) };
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
    const picked = point && this.at(point, covered);
    if (!picked) return this.context.emit('pickEnded', { outcome: point ? 'nothing' : 'cancelled' });
    this.beforeReporting(picked);
    this.context.emit('pickEnded', { outcome: 'picked', picked });
  }

  private at(point: Point, covered: Rect | undefined): Picked | null {
    return covered && containsPoint(covered, point) ? null : this.survey.at(point);
  }

  private follow(pick: Pick): void {
    const { windows, monitor } = this.context.desktop;
    const { last } = pick;
    const point = windows.pointer();
    const isResting = last?.point.x === point.x && last.point.y === point.y;
    if (isResting && performance.now() - last.at < RESTING_MS) return;
    const picked = this.at(point, pick.covered);
    pick.last = { point, picked, at: performance.now() };
    if (last && picked?.handle === last.picked?.handle) return;
    const rect = picked && windows.drawnRect(picked.handle);
    monitor.showFrames('pick', rect ? [rect] : []);
    this.context.emit('pickMoved', picked);
  }
}
