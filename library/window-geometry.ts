import { areaOf, containsPoint, intersection, middleOf, sameRect } from '../native-bridge/geometry';
import { captureWindow, drawOnWindow, type CaptureOptions } from '../native-bridge/desktop/capture';
import { Image } from '../native-bridge/image/image';
import type { Screen } from '../native-bridge/desktop/window-management';
import type { Point, Rect } from '../native-bridge/desktop/model';
import { pixels, requireKeys, requireType, wrongType } from './arguments';
import { desktop } from './desktop';
import { WindowFacts } from './window-facts';

/** Where coordinates count from: the screen, this window's corner, its client area, or another's client area. */
export type Space = 'screen' | 'window' | 'client' | WindowGeometry;

const noRect = (): Rect => ({ x: 0, y: 0, width: 0, height: 0 });

function overlap(a: Rect, b: Rect): number {
  return areaOf(intersection(a, b) ?? noRect());
}

/** The screen with most of the rectangle, or else the nearest. */
function screenFor(rect: Rect, screens: Screen[]): Screen | null {
  const distance = (screen: Screen): number => {
    const [middle, nearest] = [middleOf(rect), keptInside({ ...noRect(), ...middleOf(rect) }, screen.rect)];
    return Math.hypot(middle.x - nearest.x, middle.y - nearest.y);
  };
  const ranked = [...screens].sort(
    (a, b) => overlap(rect, b.rect) - overlap(rect, a.rect) || distance(a) - distance(b),
  );
  return ranked[0] ?? null;
}

/** What is too large keeps its top left corner inside, where the title bar is. */
function keptInside(rect: Rect, area: Rect): Rect {
  const x = Math.max(area.x, Math.min(rect.x, area.x + area.width - rect.width));
  const y = Math.max(area.y, Math.min(rect.y, area.y + area.height - rect.height));
  return { ...rect, x, y };
}

export function pointArgument(point: Point): Point {
  return { x: pixels('x', point?.x), y: pixels('y', point?.y) };
}

export function areaArgument(area: Rect): Rect {
  const [width, height] = [pixels('width', area?.width, 0), pixels('height', area?.height, 0)];
  return { ...pointArgument(area), width, height };
}

/** The parts that are given, in screen coordinates. */
function rectArgument(rect: Partial<Rect>, origin: Point): Partial<Rect> {
  requireKeys('The rectangle', rect, ['x', 'y', 'width', 'height']);
  const { x, y, width, height } = rect;
  return {
    ...(x !== undefined && { x: origin.x + pixels('x', x) }),
    ...(y !== undefined && { y: origin.y + pixels('y', y) }),
    ...(width !== undefined && { width: pixels('width', width, 0) }),
    ...(height !== undefined && { height: pixels('height', height, 0) }),
  };
}

/** Where a `Window` is. Rectangles are in screen coordinates, those of controls too, unless a `Space` is given. */
export abstract class WindowGeometry extends WindowFacts {
  /** With its frame. */
  get rect(): Rect {
    return desktop().windows.rect(this.handle) ?? noRect();
  }

  /** Without the invisible resize borders of Windows 10 and later. */
  get drawnRect(): Rect {
    return desktop().windows.drawnRect(this.handle) ?? noRect();
  }

  get clientRect(): Rect {
    return desktop().windows.clientRect(this.handle) ?? noRect();
  }

  /** Where it is when neither minimized nor maximized. */
  get normalRect(): Rect {
    return desktop().manager.normalRect(this.handle) ?? noRect();
  }

  /** The one that holds most of it. */
  get screen(): Screen | null {
    if (!this.exists) return null;
    return screenFor(this.isMinimized ? this.normalRect : this.rect, desktop().manager.screens());
  }

  /** Its client area covers a whole screen, and it is not the desktop. */
  get isFullScreen(): boolean {
    const { screen } = this;
    if (!screen || this.isChild || ['Progman', 'WorkerW'].includes(this.className)) return false;
    return overlap(this.clientRect, screen.rect) === areaOf(screen.rect);
  }

  /** The mouse pointer, from the corner of its client area. */
  get pointer(): Point {
    return this.map(desktop().windows.pointer(), 'screen', 'client');
  }

  rectIn(space: Space): Rect {
    return this.map(this.rect, 'screen', space);
  }

  /** Converts a point or a rectangle. All zero when a window is gone. */
  map<Shape extends Point>(shape: Shape, from: Space, to: Space): Shape {
    const { x, y } = pointArgument(shape);
    const [source, target] = [this.#origin(from), this.#origin(to)];
    if (source && target && this.exists)
      return { ...shape, x: x + source.x - target.x, y: y + source.y - target.y };
    return { ...shape, ...('width' in shape ? noRect() : { x: 0, y: 0 }) };
  }

  contains(point: Point, space: Space = 'screen'): boolean {
    return containsPoint(this.rectIn(space), pointArgument(point));
  }

  /** What is left out stays. A minimized or maximized window is restored first. */
  setRect(rect: Partial<Rect>, space: Space = 'screen'): this {
    return this.#place(rect, space, (wanted) => this.#put({ ...this.rect, ...wanted }));
  }

  /** Puts the client area there, and the frame around it. */
  setClientRect(rect: Partial<Rect>, space: Space = 'screen'): this {
    return this.#place(rect, space, (parts) => {
      const wanted = { ...this.clientRect, ...parts };
      // At its new width a menu bar may take more or fewer lines, which only a second try can allow for.
      for (let tries = 0; tries < 2 && !sameRect(this.clientRect, wanted); tries++) {
        const [outer, inner] = [this.rect, this.clientRect];
        const grown = (part: keyof Rect): number => wanted[part] + outer[part] - inner[part];
        this.#put({ x: grown('x'), y: grown('y'), width: grown('width'), height: grown('height') });
      }
    });
  }

  move(x: number, y: number, space: Space = 'screen'): this {
    return this.setRect(pointArgument({ x, y }), space);
  }

  resize(width: number, height: number): this {
    return this.setRect({ width: pixels('width', width, 0), height: pixels('height', height, 0) });
  }

  /** Moves it no further than it takes to be inside the work area. A maximized window on that screen stays. */
  ensureOnScreen(screen?: Screen): this {
    const staysPut = this.isMaximized && (!screen || sameRect(screen.rect, this.screen?.rect ?? noRect()));
    return staysPut ? this : this.#placeOn(screen, (rect) => rect);
  }

  /** To a point counted from the corner of the work area, as far as it stays inside. */
  moveOnScreen(x: number, y: number, screen?: Screen): this {
    const point = pointArgument({ x, y });
    return this.#placeOn(screen, (_rect, area) => ({ x: area.x + point.x, y: area.y + point.y }));
  }

  center(screen?: Screen): this {
    return this.#placeOn(screen, ({ width, height }, area) =>
      middleOf({ ...area, width: area.width - width, height: area.height - height }),
    );
  }

  /** Its picture. Where it has to be read from the screen, whatever covers it is in the picture too. */
  capture(options: CaptureOptions = {}): Image {
    requireKeys('The options', options, ['client']);
    requireType('client', options.client ?? false, 'boolean');
    return this.act(() => captureWindow(desktop(), this.handle, options).image);
  }

  /** Paints an image, or an area of it, on the client area. It stays until the program next paints there. */
  draw(image: Image, to: Point = { x: 0, y: 0 }, area?: Rect): this {
    if (!(image instanceof Image)) throw wrongType('image', 'an Image', image);
    const [corner, part] = [pointArgument(to), area && areaArgument(area)];
    this.act(() => drawOnWindow(desktop(), this.handle, image, corner, part));
    return this;
  }

  #origin(space: Space): Point | null {
    const { windows } = desktop();
    if (space === 'screen') return { x: 0, y: 0 };
    if (space === 'window') return windows.rect(this.handle);
    if (space === 'client') return windows.clientRect(this.handle);
    if (space instanceof WindowGeometry) return windows.clientRect(space.handle);
    throw wrongType('The space', "'screen', 'window', 'client' or a Window", space);
  }

  #put(rect: Rect): void {
    desktop().manager.setRect(this.handle, rect);
  }

  #restore(): void {
    if (this.isMinimized || this.isMaximized) desktop().manager.setShowState(this.handle, 'normal');
  }

  #place(rect: Partial<Rect>, space: Space, put: (wanted: Partial<Rect>) => void): this {
    // Checked before anything changes; the origin is known only once the window is restored.
    rectArgument(rect, this.#origin(space) ?? noRect());
    this.act(() => {
      this.#restore();
      const origin = this.#origin(space);
      if (!origin) throw this.failure('The window that the coordinates count from is gone.');
      put(rectArgument(rect, origin));
    });
    return this;
  }

  #placeOn(screen: Screen | undefined, corner: (rect: Rect, area: Rect) => Point): this {
    if (screen !== undefined && !screen?.workArea) throw wrongType('screen', 'one of Window.screens', screen);
    this.act(() => {
      this.#restore();
      const [{ rect, drawnRect }, area] = [this, (screen ?? this.screen)?.workArea];
      if (!area) throw this.failure('There is no screen.');
      // What counts is what is seen, not the invisible borders around it.
      const { x, y } = keptInside({ ...drawnRect, ...corner(drawnRect, area) }, area);
      this.#put({ ...rect, x: rect.x + x - drawnRect.x, y: rect.y + y - drawnRect.y });
    });
    return this;
  }
}
