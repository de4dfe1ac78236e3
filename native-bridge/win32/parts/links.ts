// A SysLink tells only which link is at a point. So its area is probed, once for each text and size.
import { middleOf, type Point, type Rect } from '../../geometry';
import { storedCaption } from '../text';
import type { Control } from './control';
import { LAYOUTS } from './layouts';
import { linkTexts } from './link-texts';
import { keysByName, range, withoutMnemonic, type Family, type Piece } from './piece';
import { HEAD, type Question } from './questions';
import { Recent } from './recent';

const LM_HITTEST = 0x700;
const LM_GETITEM = 0x703;
const LIF_ITEMINDEX = 0x1;
const LIF_STATE = 0x2;
const LIS_ENABLED = 0x2;
const LWS_NOPREFIX = 0x4;
/** Less than the width of a letter, and the height of a line. */
const STEP = { x: 5, y: 10 };
const MOST_PROBES = 8000;
const NONE = -1;

const known = new Recent<string, Map<number, Rect>>(200);

function linkAt({ x, y }: Point): Question<number> {
  const { size, item } = LAYOUTS.LHITTESTINFO;
  return {
    message: LM_HITTEST,
    wParam: 0,
    needsResult: true,
    size: Math.max(...size),
    lay({ bytes }): void {
      bytes.writeInt32LE(x, 0);
      bytes.writeInt32LE(y, 4);
    },
    take: (slot, result) =>
      result | 0 ? slot.bytes.readInt32LE(slot.at(item) + slot.at(LAYOUTS.LITEM.iLink)) : NONE,
  };
}

/** How many of these points, from the first on, are on the link. */
function runOn(control: Control, link: number, points: Point[]): number {
  return [...control.askAll(points.map(linkAt)), NONE].findIndex((hit) => hit !== link);
}

/** The link's first stretch, where it is wrapped: a rectangle around all of it might have its middle on other text. */
function rectAround(control: Control, link: number, first: number, last: number, y: number): Rect {
  const run = (steps: number, pointAt: (step: number) => Point): number =>
    runOn(control, link, range(1, steps).map(pointAt));
  const left = first - run(STEP.x, (step) => ({ x: first - step, y }));
  const right = last + run(STEP.x, (step) => ({ x: last + step, y }));
  const x = (left + right + 1) >> 1;
  const top = y - run(STEP.y, (step) => ({ x, y: y - step }));
  const bottom = y + run(STEP.y * 3, (step) => ({ x, y: y + step }));
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

function probe(control: Control, count: number): Map<number, Rect> {
  const { width, height } = control.client;
  const columns = range(0, Math.ceil(width / STEP.x)).map((step) => step * STEP.x);
  const rects = new Map<number, Rect>();
  for (
    let y = STEP.y / 2;
    y < height && rects.size < count && (y / STEP.y) * columns.length < MOST_PROBES;
    y += STEP.y
  ) {
    const hits = control.askAll(columns.map((x) => linkAt({ x, y })));
    for (const link of new Set(hits.filter((hit) => hit !== NONE && !rects.has(hit))))
      rects.set(
        link,
        rectAround(control, link, hits.indexOf(link) * STEP.x, hits.lastIndexOf(link) * STEP.x, y),
      );
  }
  return rects;
}

/** Another font moves the links too. */
function stillHold(control: Control, rects: Map<number, Rect>): boolean {
  const hits = control.askAll([...rects.values()].map((rect) => linkAt(middleOf(rect))));
  return [...rects.keys()].every((link, at) => hits[at] === link);
}

/** Null when there is no such link. */
function enabledQuestion(link: number): Question<boolean | null> {
  const { size, iLink, state, stateMask } = LAYOUTS.LITEM;
  return {
    message: LM_GETITEM,
    wParam: 0,
    needsResult: true,
    size: Math.max(...size),
    lay(slot): void {
      slot.setNumber(HEAD, LIF_ITEMINDEX | LIF_STATE);
      slot.setNumber(iLink, link);
      slot.setNumber(stateMask, LIS_ENABLED);
    },
    take: (slot, result) => (result | 0 ? (slot.number(state) & LIS_ENABLED) !== 0 : null),
  };
}

function read(control: Control): Piece[] {
  const markup = storedCaption(control.handle);
  const names = linkTexts(markup).map((text) =>
    control.style & LWS_NOPREFIX ? text : withoutMnemonic(text),
  );
  const enabled = control.askAll(range(0, names.length + 1).map(enabledQuestion));
  // If the control has read its markup otherwise, no name could be trusted.
  if (names.length === 0 || enabled.indexOf(null) !== names.length) return [];
  const look = JSON.stringify([control.handle, markup, control.client, control.style]);
  const old = known.get(look);
  const rects = known.set(look, old && stillHold(control, old) ? old : probe(control, names.length));
  const keys = keysByName(names);
  return names.flatMap((name, link): Piece[] => {
    const [rect, key = ''] = [rects.get(link), keys[link]];
    const part = { type: 'link', place: link + 1 } as const;
    return rect ? [{ key, role: 'link', name, states: [], part, rect, disabled: !enabled[link] }] : [];
  });
}

export const links: Family = { read };
