// Marks the clicks that have no name to go by. Whoever has seen the screen may then give them a picture.
import {
  FIELD_KINDS,
  type ControlKind,
  type Point,
  type WindowInfo,
} from '../../native-bridge/desktop/model';
import type { Draft, Move } from './draft';
import type { Click } from './gestures';
import type { Action, Subject } from './steps';

export interface Nameless {
  /** Of the press. */
  time: number;
  point: Point;
  dragTo?: Point;
  /** It was on a menu or a list that had dropped down. */
  inPopup: boolean;
  /** The control to look in, if that has a name. */
  scope: { subject: Subject; control: WindowInfo } | null;
  /** What the window showed, at the places that they had then. */
  controls: WindowInfo[];
}

/** A field shows data, and a scroll bar looks the same all along. */
const NOT_PICTURED: ControlKind[] = [...FIELD_KINDS, 'scrollbar'];

export function namelessOf(
  { known }: Draft,
  { window, control }: Move,
  { time, point, dragTo, area }: Click,
  action: Action,
  subject: Subject | null,
): Nameless | undefined {
  const isByPlace = action.kind === 'drag' || (action.kind === 'click' && typeof action.at.x === 'number');
  const isCounted = subject?.candidate.basis === 'index';
  // Tk's buttons are real ones with no text, and the next button that is added would take their number.
  const isBlankButton = isCounted && control?.text === '' && subject.description?.startsWith('"') !== true;
  if (!(isByPlace || isBlankButton) || area === 'scrollBar') return undefined;
  if (control && (NOT_PICTURED.includes(control.kind) || known.stateOf(window.handle, control.handle)?.field))
    return undefined;
  const controls = known.viewsOf(window.handle).flatMap((view) => {
    const [dx, dy] = [window.rect.x - view.window.rect.x, window.rect.y - view.window.rect.y];
    return view.controls
      .filter(({ visible }) => visible)
      .map((one) => ({ ...one, rect: { ...one.rect, x: one.rect.x + dx, y: one.rect.y + dy } }));
  });
  const distinct = new Map(controls.map((one) => [JSON.stringify([one.handle, one.rect]), one]));
  const scope = subject?.candidate.unique && control && !isCounted ? { subject, control } : null;
  return { time, point, dragTo, inPopup: area !== 'client', scope, controls: [...distinct.values()] };
}
