// No message gives the rectangle of an item's tick box or expander. They are found by hit tests, once for each
// look of a control, as distances from the start of the item's icon or text.
import type { Point, Rect } from '../../geometry';
import type { Control } from './control';
import type { Field } from './layouts';
import { range } from './piece';
import { Recent } from './recent';

interface Zone {
  /** To the left of the start, so negative. */
  offset: number;
  width: number;
}

export interface HitTest {
  message: number;
  layout: { size: Field; flags: Field };
  /** What a hit on the zone gives. */
  flags: number;
}

/** Further than an expander, a tick box and an icon reach together at 200%. */
const REACH = 160;
const MOST_ZONES = 256;
/** One that is narrower has been cut off by the control's edge. */
const NARROWEST = 8;

const zones = new Recent<string, Zone>(MOST_ZONES);

function measure(control: Control, { message, layout, flags }: HitTest, start: Point): Zone | undefined {
  const columns = range(Math.max(start.x - REACH, 0), Math.min(start.x + 1, control.client.width));
  const hits = control.askAll(
    columns.map((x) => ({
      message,
      wParam: 0,
      size: Math.max(...layout.size),
      lay(slot): void {
        slot.bytes.writeInt32LE(x, 0);
        slot.bytes.writeInt32LE(start.y, 4);
      },
      take: (slot) => slot.number(layout.flags) === flags,
    })),
  );
  // Those further away belong to the icons beside it.
  const last = hits.lastIndexOf(true);
  const before = hits.lastIndexOf(false, last);
  const [first, width] = [columns[before + 1], last - before];
  return last < 0 || first === undefined || width < NARROWEST
    ? undefined
    : { offset: first - start.x, width };
}

/**
 * The zone of each item whose icon or text has one of these rectangles. `look` changes when the distances may.
 * None is found until an item shows it within `view`.
 */
export function zonesBefore(
  control: Control,
  test: HitTest,
  look: unknown[],
  view: Rect,
  starts: (Rect | null)[],
): (Rect | undefined)[] {
  const key = JSON.stringify([control.handle, test.flags, control.style, look]);
  const middleOf = ({ x, y, height }: Rect): Point => ({ x, y: y + Math.floor(height / 2) });
  const [sample] = starts
    .flatMap((start) => (start ? middleOf(start) : []))
    .filter(({ x, y }) => x > view.x && x < view.x + view.width && y >= view.y && y < view.y + view.height)
    .sort((a, b) => b.x - a.x);
  const zone = zones.get(key) ?? (sample && measure(control, test, sample));
  if (zone) zones.set(key, zone);
  return starts.map((start) =>
    zone && start ? { ...start, x: start.x + zone.offset, width: zone.width } : undefined,
  );
}
