// No hook knows which element a click went to, and a wheel or an earlier click may have put another under the pointer.
import type { Snapshot } from '../snapshot/snapshot';
import type { Gesture } from './gestures';
import { takenBetween } from './burst';

export type Moment = Pick<Gesture, 'type' | 'time'>;

/**
 * The view that best shows what the user saw at a time, among those of one burst, oldest first. None when the
 * window was scrolled, and was not seen until it had been scrolled again.
 */
export function viewSeenAt(all: Snapshot[], gestures: Moment[], time: number): Snapshot | undefined {
  // A reading that ran out of time lacks the innermost elements, which are those that take clicks.
  const whole = all.filter(({ elementsProblem }) => !elementsProblem);
  const views = whole.length > 0 ? whole : all;
  const earlier = gestures.filter((gesture) => gesture.time < time);
  const wheel = earlier.findLast(({ type }) => type === 'wheel');
  const nextWheel = gestures.find((gesture) => gesture.type === 'wheel' && gesture.time >= time);
  // For a wheel, any element of the same view will do.
  if (nextWheel?.time === time) return takenBetween(views, -Infinity, time).at(-1) ?? views[0];
  // The last view before a gesture may have been read while that took effect.
  const steady = takenBetween(views, wheel?.time ?? -Infinity, nextWheel?.time ?? Infinity).slice(
    0,
    nextWheel ? -1 : undefined,
  );
  const between = takenBetween(steady, earlier.at(-1)?.time ?? Infinity, time);
  return between.at(-2) ?? between[0] ?? (wheel ? steady[0] : views[0]);
}
