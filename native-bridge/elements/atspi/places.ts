// From a toolkit's coordinates to the screen's, at one moment.
import type { WindowReader } from '../../desktop/inspection';
import type { Handle, Point, Rect, TopLevelInfo } from '../../desktop/model';
import type { Bus } from './bus';
import { extents, keyOf, rectOf } from './objects';
import type { Setting } from './refs';

/** GTK 3 says that a row which is scrolled out of view is showing, at the lowest 32-bit number. */
const FAR_AWAY = -1_000_000;
/** The most that a popover's window is larger than the popover, for its shadow. */
const SHADOW_SLACK = 100;

function isPlaced({ x, y }: Point): boolean {
  return x > FAR_AWAY && y > FAR_AWAY;
}

/** The other windows that a window's program shows, front to back. */
function windowsBeside(windows: WindowReader, window: Handle): TopLevelInfo[] {
  const pid = windows.info(window)?.pid;
  return windows
    .topLevelHandles()
    .filter((handle) => handle !== window && windows.isVisible(handle))
    .flatMap((handle) => windows.topLevel(handle) ?? [])
    .filter((other) => other.pid === pid);
}

export class Places {
  private readonly origins = new Map<string, Point | null>();

  constructor(
    private readonly bus: Bus,
    private readonly windows: WindowReader,
  ) {}

  /** Null for what is nowhere. */
  onScreen(setting: Setting, own: Rect): Rect | null {
    const [origin, { scale }] = [this.originOf(setting), setting];
    if (!origin || !isPlaced(own)) return null;
    const [x, y] = [origin.x + own.x * scale, origin.y + own.y * scale];
    return { x, y, width: own.width * scale, height: own.height * scale };
  }

  inToolkit(setting: Setting, point: Point): Point {
    const { x, y } = this.originOf(setting) ?? { x: 0, y: 0 };
    return { x: Math.floor((point.x - x) / setting.scale), y: Math.floor((point.y - y) / setting.scale) };
  }

  private originOf(setting: Setting): Point | null {
    if (!setting.inWindow) return { x: 0, y: 0 };
    const key = setting.surface ? keyOf(setting.surface) : String(setting.window);
    if (!this.origins.has(key)) this.origins.set(key, this.findOrigin(setting));
    return this.origins.get(key) ?? null;
  }

  /** GTK 4 leaves out the border that it draws around a window, and puts a popover at the corner of its button. */
  private findOrigin({ window, surface, scale }: Setting): Point | null {
    if (!surface) return this.windows.clientRect(window);
    const { x, y, width, height } = rectOf(this.bus.call(extents(surface, true)));
    const spare = (around: Rect): Point => ({
      x: around.width - width * scale,
      y: around.height - height * scale,
    });
    const around = surface.isPopover ? this.tightest(window, spare) : this.windows.clientRect(window);
    return (
      around && {
        x: around.x + Math.floor(spare(around).x / 2) - x * scale,
        y: around.y + Math.floor(spare(around).y / 2) - y * scale,
      }
    );
  }

  /** Only its size tells which window is a popover's. */
  private tightest(window: Handle, spare: (around: Rect) => Point): Rect | null {
    const looseness = (rect: Rect): number => spare(rect).x + spare(rect).y;
    const [best] = windowsBeside(this.windows, window)
      .flatMap(({ handle }) => this.windows.clientRect(handle) ?? [])
      .filter((rect) => Object.values(spare(rect)).every((gap) => gap >= 0 && gap <= SHADOW_SLACK))
      .sort((a, b) => looseness(a) - looseness(b));
    return best ?? null;
  }
}
