// Without a compositor, a frame that is taken away stays on the screen until the window beneath repaints.
import { FRAME_COLOURS, FRAME_THICKNESS } from './frame-look';
import { areaOf, intersection, relativeTo } from '../geometry';
import type { Point, Rect } from './model';
import { pause } from '../ffi/blocking-wait';
import type { Image } from '../image/image';

const REPAINT_PATIENCE = 500;
const PAUSE = 15;
/** A side with less of a frame's colour than this has been repainted, with something that shares the colour. */
const MARKED_SHARE = 0.5;

const COLOURS = new Set(
  Object.values(FRAME_COLOURS).map(({ red, green, blue }) => 0xff000000 + (red << 16) + (green << 8) + blue),
);

interface Side {
  /** In the picture's coordinates. */
  rect: Rect;
  /** The step from any of its pixels to one inside the frame. */
  inward: Point;
}

function sidesIn(area: Rect, frames: Rect[]): Side[] {
  const thickness = FRAME_THICKNESS;
  const sidesOf = ({ x, y, width, height }: Rect): Side[] => [
    { rect: { x, y, width, height: thickness }, inward: { x: 0, y: thickness } },
    { rect: { x, y: y + height - thickness, width, height: thickness }, inward: { x: 0, y: -thickness } },
    { rect: { x, y, width: thickness, height }, inward: { x: thickness, y: 0 } },
    { rect: { x: x + width - thickness, y, width: thickness, height }, inward: { x: -thickness, y: 0 } },
  ];
  return frames.flatMap(sidesOf).flatMap(({ rect, inward }) => {
    const part = intersection(rect, area);
    return part ? { rect: { ...part, ...relativeTo(area, part) }, inward } : [];
  });
}

function marksOf(image: Image, { rect }: Side): Point[] {
  const marks: Point[] = [];
  for (let y = rect.y; y < rect.y + rect.height; y++)
    for (let x = rect.x; x < rect.x + rect.width; x++)
      if (COLOURS.has(image.getPixel(x, y) ?? 0)) marks.push({ x, y });
  return marks;
}

/** The nearest pixel outside the frame stands in, or else the nearest inside it. */
function paintOver(image: Image, side: Side): void {
  const { x: dx, y: dy } = side.inward;
  for (const { x, y } of marksOf(image, side))
    image.setPixel(x, y, image.getPixel(x - dx, y - dy) ?? image.getPixel(x + dx, y + dy) ?? 0xff000000);
}

/** Whether any of these frames, given by their outer edges, would show in an area. */
export function framesTouch(area: Rect, frames: Rect[]): boolean {
  return sidesIn(area, frames).length > 0;
}

/** Takes a picture of an area once frames that have just been hidden are gone from it. */
export function grabWithoutFrames(area: Rect, frames: Rect[], grab: () => Image): Image {
  const sides = sidesIn(area, frames);
  const deadline = performance.now() + REPAINT_PATIENCE;
  for (let wasClean = false; ;) {
    const image = grab();
    const marked = sides.filter((side) => marksOf(image, side).length > areaOf(side.rect) * MARKED_SHARE);
    // Twice, because a repaint comes in pieces.
    if (marked.length === 0 && wasClean) return image;
    if (marked.length > 0 && performance.now() > deadline) {
      for (const side of marked) paintOver(image, side);
      return image;
    }
    wasClean = marked.length === 0;
    pause(PAUSE);
  }
}
