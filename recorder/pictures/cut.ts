// Chooses the picture for a click: the thing that was clicked, or else a neighbour to count from.
import { containsPoint, intersection, middleOf, type Point, type Rect } from '../../native-bridge/geometry';
import { colorDistance, lightOf, paletteOf, type Grey } from '../../native-bridge/image/find/grey';
import { boxAround, patternOf, type Pattern } from '../../native-bridge/image/find/pattern';
import { findAtSameSize } from '../../native-bridge/image/find/same-size';
import { areaAround, cutOut, faceOf, isMasked, thingsIn } from '../../native-bridge/image/find/things';
import type { Image } from '../../native-bridge/image/image';

/** How far from a click its neighbour may be: in the same row, anywhere else, and to be in one picture with it. */
const REACH = { row: 600, elsewhere: 220, grown: 40 };
const MOST_TRIED = 12;
/** A piece of a photograph or a drawing, where no caption or icon stands out. */
const PATCH = { width: 48, height: 32, colors: 64 };
const NEAR = 3;

export interface Cut {
  image: Image;
  pattern: Pattern;
  /** In the scene. */
  area: Rect;
  /** `button`: a click on its middle does the same. `thing`: the click was on it. `neighbour`: it was beside it. */
  role: 'button' | 'thing' | 'neighbour';
}

export interface CutRules {
  /** Whether an area may hold something that must not be kept. */
  isForbidden(area: Rect): boolean;
  /** Whether a thing has been there all along, as a label has and a counter has not. */
  isLasting(thing: Rect): boolean;
}

type Choice = Pick<Cut, 'area' | 'role'>;

function isText({ width, height }: Rect): boolean {
  return width >= 1.5 * height;
}

function isCentred(thing: Rect, face: Rect): boolean {
  const [own, its] = [middleOf(thing), middleOf(face)];
  return Math.abs(own.x - its.x) <= thing.height / 2 && Math.abs(own.y - its.y) <= thing.height / 2;
}

/** One line in a white or black box, from its edge. It is data, and may be different tomorrow. */
function isInField(scene: Grey, thing: Rect): boolean {
  const { paper } = paletteOf(scene, thing);
  const light = lightOf(paper);
  const face =
    (light > 248 || light < 64) && colorDistance(paper, light * 0x010101) < 16 && faceOf(scene, thing);
  return !!face && face.height <= 3.5 * thing.height + 4 && !isCentred(thing, face);
}

function offsetOf(point: Point, { x, y, width, height }: Rect): Point {
  return {
    x: Math.max(x - point.x, point.x - x - width, 0),
    y: Math.max(y - point.y, point.y - y - height, 0),
  };
}

function distanceOf(point: Point, thing: Rect): number {
  const { x, y } = offsetOf(point, thing);
  return Math.hypot(x, y);
}

function isInRow(point: Point, thing: Rect): boolean {
  return offsetOf(point, thing).y <= thing.height * 0.45;
}

/** The caption of the button around the point, or else what is written right at it. */
function clickedThing(scene: Grey, nearest: Rect[], point: Point): [Rect, Cut['role']] | null {
  for (const thing of nearest.slice(0, MOST_TRIED)) {
    const face = isText(thing) ? faceOf(scene, thing) : null;
    const isAlone =
      face && nearest.every((other) => other === thing || !containsPoint(face, middleOf(other)));
    if (isAlone && distanceOf(point, face) <= NEAR && isCentred(thing, face)) return [thing, 'button'];
  }
  const [thing] = nearest;
  return thing && distanceOf(point, thing) <= NEAR ? [thing, 'thing'] : null;
}

/** A label is to the left as a rule. What is in the same row stays with the spot when rows are added. */
function neighbours(things: Rect[], point: Point, { isLasting }: CutRules): Rect[] {
  const costOf = (thing: Rect): number => {
    const distance = distanceOf(point, thing);
    const weakness = thing.width >= 2 * thing.height ? 0 : 40;
    if (isInRow(point, thing) && distance <= REACH.row && (weakness === 0 || isLasting(thing)))
      return weakness + distance * (thing.x < point.x ? 0.1 : 0.3);
    return distance <= REACH.elsewhere ? 200 + weakness + distance + (isLasting(thing) ? 0 : 300) : Infinity;
  };
  const rated = things.map((thing) => ({ thing, cost: costOf(thing) })).filter(({ cost }) => cost < Infinity);
  return rated.sort((a, b) => a.cost - b.cost).map(({ thing }) => thing);
}

function patchAt(scene: Grey, { x, y }: Point): Choice[] {
  const { width, height, colors } = PATCH;
  const whole = { x: 0, y: 0, width: scene.width, height: scene.height };
  const area = intersection({ x: x - width / 2, y: y - height / 2, width, height }, whole);
  return area && new Set(cutOut(scene, area).data).size >= colors ? [{ area, role: 'thing' }] : [];
}

function choices(scene: Grey, things: Rect[], point: Point, rules: CutRules): Choice[] {
  const [own, role = 'thing'] = clickedThing(scene, things, point) ?? [];
  const others = neighbours(
    things.filter((thing) => thing !== own),
    point,
    rules,
  )
    .slice(0, 4 * MOST_TRIED)
    .filter((thing) => !isInField(scene, thing));
  const choose = (thing: Rect, as: Cut['role']): Choice => ({ area: areaAround(scene, thing), role: as });
  const beside = others.map((thing) => choose(thing, 'neighbour'));
  if (!own) return [...beside, ...patchAt(scene, point)];
  const [label] = others;
  const hasLabel = label && isInRow(point, label) && label.x < own.x && isInField(scene, own);
  const grown = things
    .filter((thing) => thing !== own && distanceOf(point, thing) <= REACH.grown)
    .slice(0, 3)
    .map((thing) => choose(boxAround([own, thing]), 'thing'));
  // A caption that was clicked moves with its row, and not with what is above or below it.
  const isWorded = own.width >= 2 * own.height && !isInField(scene, own);
  const reliable = beside.filter((_, index) => !isWorded || isInRow(point, others[index]!));
  return [...(hasLabel ? [] : [choose(own, role)]), ...reliable, ...grown, ...patchAt(scene, point)];
}

/** A picture that is found at its own place in the scene and nowhere else, or null if there is none. */
export function cutFor(scene: Grey, point: Point, rules: CutRules): Cut | null {
  const things = thingsIn(scene).sort((a, b) => distanceOf(point, a) - distanceOf(point, b));
  const showsDots = (area: Rect): boolean =>
    things.some((thing) => intersection(thing, area) && isMasked(scene, thing));
  for (const { area, role } of choices(scene, things, point, rules)) {
    if (showsDots(area) || rules.isForbidden(area)) continue;
    const image = cutOut(scene, area);
    const pattern = patternOf(image);
    const [found, another] = pattern ? findAtSameSize(pattern, scene, 2) : [];
    if (pattern && !another && found?.x === area.x + pattern.core.x && found.y === area.y + pattern.core.y)
      return { image, pattern, area, role };
  }
  return null;
}
