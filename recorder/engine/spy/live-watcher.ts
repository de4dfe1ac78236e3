import { isDeepStrictEqual } from 'node:util';
import { relativeTo } from '../../../native-bridge/geometry';
import type { Handle, Point, Rect, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import type { LiveState } from '../../contract/spy';
import type { EngineContext } from '../feature';

const POLL_MS = 100;
/** A title or a place can change with nothing else changing, so now and then everything is read. */
const READ_ALL_MS = 900;

interface Front {
  window: TopLevelInfo;
  client: Rect | null;
  focus: WindowInfo | null;
}

/** Polls, because Wine sends no foreground events and no system reports where the pointer rests. */
export class LiveWatcher {
  private timer: NodeJS.Timeout | undefined;
  private front: Front | null = null;
  private seen: { foreground: Handle; focus: Handle; at: number } | null = null;
  private reported: LiveState | null = null;

  constructor(private readonly context: EngineContext) {}

  start(): LiveState {
    this.stop();
    this.timer = setInterval(() => this.poll(), POLL_MS);
    return (this.reported = this.read());
  }

  stop(): void {
    clearInterval(this.timer);
    this.seen = null;
  }

  private poll(): void {
    const state = this.read();
    if (isDeepStrictEqual(state, this.reported)) return;
    this.reported = state;
    this.context.emit('liveChanged', state);
  }

  private read(): LiveState {
    const { windows } = this.context.desktop;
    const [foreground, focus, at] = [windows.foreground(), windows.focus(), performance.now()];
    if (
      this.seen?.foreground !== foreground ||
      this.seen.focus !== focus ||
      at - this.seen.at > READ_ALL_MS
    ) {
      this.seen = { foreground, focus, at };
      this.front = this.readFront(foreground, focus);
    }
    const screen = windows.pointer();
    const from = (origin: Point | null | undefined): Point | null =>
      origin ? relativeTo(origin, screen) : null;
    return {
      foreground: this.front?.window ?? null,
      focus: this.front?.focus ?? null,
      pointer: { screen, window: from(this.front?.window.rect), client: from(this.front?.client) },
    };
  }

  private readFront(foreground: Handle, focus: Handle): Front | null {
    const { windows } = this.context.desktop;
    const describe = (window: TopLevelInfo, focused: Handle | undefined): Front => ({
      window,
      client: windows.clientRect(window.handle),
      focus: focused ? windows.info(focused) : null,
    });
    const window = foreground ? windows.topLevel(foreground) : null;
    if (window && window.pid !== this.context.ownPid) return describe(window, focus);
    // Casement is in front, or under Wine any Linux window: the last other window stays while it is open.
    const last = this.front && windows.topLevel(this.front.window.handle);
    return last?.visible ? describe(last, this.front?.focus?.handle) : null;
  }
}
