import { intersection, relativeTo } from '../geometry';
import { framesTouch, grabWithoutFrames } from '../desktop/frame-marks';
import { Image } from '../image/image';
import { makeOpaque } from '../image/opaque';
import { AutomationError } from '../desktop/automation';
import type { Pixels } from '../desktop/pixels';
import type { WindowReader } from '../desktop/inspection';
import type { Handle, Point, Rect } from '../desktop/model';
import { blockUntil } from '../ffi/blocking-wait';
import type { Answers } from './answers';
import { askClassName, FRAME_CLASS } from './facts';
import { lineOf } from './hierarchy';
import { LONGEST_REQUEST, pair, quad, type Connection } from './protocol/connection';
import * as op from './protocol/opcodes';
import { askAttributes, askFamily, askRect } from './protocol/requests';
import { screenBounds } from './windows';

const Z_PIXMAP = 2;
const ALL_PLANES = 0xffff_ffff;
const COMPOSITE = { redirect: 1, unredirect: 3, namePixmap: 6 };
const REPAINT_PATIENCE = 500;
/** Toolkits paint on a clock of their own, so a picture counts once it has stayed the same for this long. */
const STEADY_TIME = 50;
const PUT_IMAGE_HEADER = 24;

function checkDepth(depth: number | undefined): void {
  if (depth !== 24 && depth !== 32)
    throw new AutomationError(`Pictures need a display with 24-bit colour, and this one has ${depth} bits.`);
}

/** An area of something that lies at `bounds`. Null when the server refuses. */
function grab(x: Connection, drawable: number, bounds: Rect, area: Rect): Image | null {
  const part = intersection(area, bounds);
  if (!part) return new Image(area.width, area.height);
  const from = relativeTo(bounds, part);
  const request = [drawable, pair(from.x, from.y), pair(part.width, part.height), ALL_PLANES];
  const reply = x.ask(op.GET_IMAGE, Z_PIXMAP, request)();
  if (!reply) return null;
  checkDepth(reply[1]);
  const image = makeOpaque(new Image().create(part.width, part.height).copyFrom(reply.subarray(32), 'bgra'));
  if (part.width === area.width && part.height === area.height) return image;
  return new Image(area.width, area.height).drawImage(image, relativeTo(area, part));
}

/** The children of the root that are drawn, front to back. */
function shown(x: Connection): { handle: Handle; rect: Rect; isOurs: boolean }[] {
  return (askFamily(x, x.root)()?.children ?? [])
    .map((handle) => [handle, askAttributes(x, handle), askRect(x, handle), askClassName(x, handle)] as const)
    .flatMap(([handle, ...asked]) => {
      const [attributes, rect, className] = [asked[0](), asked[1](), asked[2]()];
      return attributes?.viewable && attributes.drawn && rect
        ? { handle, rect, isOurs: className === FRAME_CLASS }
        : [];
    });
}

/** Frames are found by class, so that the command line also leaves out those of a running app. */
function ofScreen(x: Connection, area: Rect): Image {
  function grabScreen(): Image {
    const image = grab(x, x.root, screenBounds(x), area);
    if (!image) throw new AutomationError('The X server gives no picture of the screen, as under Wayland.');
    return image;
  }
  const frames = shown(x).filter(({ rect, isOurs }) => isOurs && framesTouch(area, [rect]));
  if (frames.length === 0) return grabScreen();
  for (const { handle } of frames) x.send(op.UNMAP_WINDOW, 0, [handle]);
  try {
    return grabWithoutFrames(
      area,
      frames.map(({ rect }) => rect),
      grabScreen,
    );
  } finally {
    for (const { handle } of frames) x.send(op.MAP_WINDOW, 0, [handle]);
    x.sync();
  }
}

function onceSteady(take: () => Image | null): Image | null {
  let [image, since] = [take(), performance.now()];
  blockUntil(REPAINT_PATIENCE, () => {
    if (performance.now() - since < STEADY_TIME) return false;
    const before = image;
    [image, since] = [take(), performance.now()];
    return !image || !before || image.equals(before);
  });
  return image;
}

function draw(x: Connection, handle: Handle, image: Image, to: Point): boolean {
  const depth = x.ask(op.GET_GEOMETRY, 0, [handle])()?.readUInt8(1);
  if (depth === undefined) return false;
  checkDepth(depth);
  const context = x.newId();
  const rows = Math.max(1, Math.floor((LONGEST_REQUEST - PUT_IMAGE_HEADER) / image.scanline));
  x.send(op.CREATE_GC, 0, [context, handle, 0]);
  for (let top = 0; top < image.height; top += rows) {
    const band = image.bytes.subarray(top * image.scanline, (top + rows) * image.scanline);
    const size = pair(image.width, band.length / image.scanline);
    x.send(op.PUT_IMAGE, Z_PIXMAP, [handle, context, size, pair(to.x, to.y + top), quad(0, depth)], band);
  }
  return x.attempt(op.FREE_GC, 0, [context]);
}

export function createPixels(x: Connection, windows: WindowReader, answers: Answers): Pixels {
  /** The server keeps nothing of a covered window, unless it is given a picture of its own to draw in. */
  function ofWindow(window: Handle, area: Rect): Image | null {
    const composite = x.extension('Composite');
    const frame = lineOf(x, window).at(-1);
    const layers = shown(x);
    const place = layers.findIndex(({ handle }) => handle === frame);
    const own = layers[place];
    if (composite === null || !own) return null;
    const pixmap = x.newId();
    // With a compositor, or under Wayland, it has one already.
    const isRedirected = x.attempt(composite, COMPOSITE.namePixmap, [own.handle, pixmap]);
    const take = (): Image | null => grab(x, own.handle, own.rect, area);
    if (isRedirected) {
      x.send(op.FREE_PIXMAP, 0, [pixmap]);
      return take();
    }
    const isCovered = layers.slice(0, place).some(({ rect, isOurs }) => !isOurs && intersection(rect, area));
    if (!isCovered || !answers.responds(window)) return null;
    x.send(composite, COMPOSITE.redirect, [own.handle, 0]);
    try {
      answers.awaitManager();
      return answers.hasCaughtUp(window, REPAINT_PATIENCE) ? onceSteady(take) : null;
    } finally {
      x.attempt(composite, COMPOSITE.unredirect, [own.handle, 0]);
    }
  }

  return {
    ofScreen: (area) => ofScreen(x, area),
    ofWindow,
    draw(handle, image, to): boolean {
      const [whole, client] = [askRect(x, handle)(), windows.clientRect(handle)];
      if (!whole || !client) return false;
      return draw(x, handle, image, { x: to.x + client.x - whole.x, y: to.y + client.y - whole.y });
    },
  };
}
