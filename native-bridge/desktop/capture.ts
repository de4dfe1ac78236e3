// Pictures of windows, controls and the screen, on any platform.
import { areaOf, intersection, middleOf, sameRect } from '../geometry';
import { AutomationError } from './automation';
import type { Desktop } from './desktop';
import type { WindowReader } from './inspection';
import type { Handle, Point, Rect, TopLevelInfo } from './model';
import { Image } from '../image/image';
import { checkSize } from '../image/limits';

type Source = Pick<Desktop, 'pixels' | 'windows'>;

export interface CaptureOptions {
  /** Leaves out the title bar, menu, borders and scroll bars. */
  client?: boolean;
}

export interface Capture {
  image: Image;
  /** Where it was on the screen. */
  rect: Rect;
  /** It was read from the screen, where part of it was under another window or beyond the edge. */
  obscured: boolean;
}

function refusal(cause: string): AutomationError {
  return new AutomationError(`No picture can be taken: ${cause}.`);
}

/** A control is cut to what its ancestors let be seen of it. */
function shownPart(windows: WindowReader, handle: Handle, whole: Rect): Rect | null {
  let part = intersection(whole, whole);
  for (let above = windows.info(handle)?.parent; above && part; above = windows.info(above)?.parent) {
    const client = windows.clientRect(above);
    part = client && intersection(part, client);
  }
  return part;
}

/** The top-level windows that hide some of an area of one. */
export function windowsCovering(windows: WindowReader, window: Handle, area: Rect): TopLevelInfo[] {
  const all = windows.topLevelHandles();
  return all.slice(0, Math.max(0, all.indexOf(window))).flatMap((other) => {
    const rect = windows.isVisible(other) && windows.drawnRect(other);
    const shared = rect && intersection(rect, area);
    // Asking what is seen there passes over cloaked and see-through windows.
    return (shared && windows.topLevelAt(middleOf(shared)) !== window && windows.topLevel(other)) || [];
  });
}

/** Throws an `AutomationError` that names the cause when there is nothing to see. */
export function captureWindow(
  { windows, pixels }: Source,
  handle: Handle,
  options: CaptureOptions = {},
): Capture {
  const window = windows.topLevel(windows.rootOf(handle));
  const whole = options.client ? windows.clientRect(handle) : windows.drawnRect(handle);
  if (!window || !whole) throw refusal('the window does not exist');
  const noun = handle === window.handle ? 'window' : 'control';
  if (window.minimized) throw refusal('the window is minimized');
  if (window.cloaked) throw refusal('the window is on another virtual desktop, or suspended');
  if (!windows.isVisible(handle)) throw refusal(`the ${noun} is hidden`);
  const rect = shownPart(windows, handle, whole);
  if (!rect)
    throw refusal(areaOf(whole) > 0 ? 'the control is scrolled out of view' : `the ${noun} has no area`);
  checkSize(rect.width, rect.height);
  const own = pixels.ofWindow(window.handle, rect);
  if (own) return { image: own, rect, obscured: false };
  const onScreen = intersection(rect, windows.screenBounds());
  if (!onScreen) throw refusal(`the ${noun} is off the screen`);
  const obscured = !sameRect(onScreen, rect) || windowsCovering(windows, window.handle, rect).length > 0;
  return { image: pixels.ofScreen(rect), rect, obscured };
}

/** By default the rectangle around all monitors. */
export function captureScreen({ windows, pixels }: Source, area: Rect = windows.screenBounds()): Image {
  checkSize(area.width, area.height);
  return pixels.ofScreen(area);
}

/** Draws an image, or an area of it, from the corner of a window's client area. Alpha is ignored. */
export function drawOnWindow({ pixels }: Source, handle: Handle, image: Image, to: Point, area?: Rect): void {
  const all = { x: 0, y: 0, width: image.width, height: image.height };
  const wanted = area ?? all;
  const part = intersection(wanted, all);
  if (!part) return;
  const piece = area ? new Image(part.width, part.height).drawImage(image, all, { area: part }) : image;
  if (!pixels.draw(handle, piece, { x: to.x + part.x - wanted.x, y: to.y + part.y - wanted.y }))
    throw new AutomationError('Nothing can be drawn: the window does not exist.');
}
