// What is known of the controls that hold a value, during one burst.
import { containsPoint } from '../../native-bridge/geometry';
import type { Handle, TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import type { Value } from '../../native-bridge/desktop/values';
import { viewAfter, type Burst, type ValueReading } from './burst';
import type { Draft, Move } from './draft';
import type { Gesture } from './gestures';
import { isTab } from './key-roles';
import type { Knowledge } from './knowledge';

export interface Holder {
  window: TopLevelInfo;
  control: WindowInfo;
  /** The latest that was read before the gesture, or else the earliest. */
  value: Value;
}

function readingsOf({ readings = [] }: Burst, holder: Handle | undefined): ValueReading[] {
  return readings.filter(({ handle, value }) => (value.holder ?? handle) === holder);
}

/** Each control of a window that has been seen with a value, pieces included. */
function holdersIn(window: Handle, time: number, known: Knowledge, burst: Burst): Holder[] {
  const found = new Map<Handle, Holder>();
  for (const view of known.viewsOf(window)) {
    for (const control of view.controls) {
      if (found.has(control.handle)) continue;
      const own = readingsOf(burst, control.handle);
      const value =
        own.findLast(({ since }) => since < time)?.value ??
        view.states[control.handle]?.value ??
        own[0]?.value;
      if (value) found.set(control.handle, { window: view.window, control, value });
    }
  }
  return [...found.values()];
}

/** The control that stands for `hit` and its value, if it has one. */
export function holderOf(
  window: Handle,
  hit: WindowInfo,
  time: number,
  known: Knowledge,
  burst: Burst,
): Holder | undefined {
  const holders = holdersIn(window, time, known, burst);
  const withHandle = (handle?: Handle): Holder | undefined =>
    holders.find(({ control }) => control.handle === handle);
  // A toolkit may make elements of a spin button's arrows or a slider's thumb.
  const own = withHandle(hit.handle) ?? (hit.element && withHandle(hit.parent));
  const value = own?.value ?? burst.readings?.find(({ handle }) => handle === hit.handle)?.value;
  return withHandle(value?.holder) ?? own;
}

/** The date picker in whose drop-down calendar the gesture was made. */
export function pickerAround(gesture: Gesture, known: Knowledge, burst: Burst): Holder | undefined {
  const { window, time } = gesture;
  // A popup that never comes to the front is taken for a menu of the window that is.
  const point = gesture.type !== 'key' && gesture.area === 'menu' ? gesture.point : null;
  return holdersIn(point ? window.handle : window.owner, time, known, burst).find(
    ({ value: { popup, holder } }) =>
      holder === undefined &&
      (point ? !!popup?.rect && containsPoint(popup.rect, point) : popup?.window === window.handle),
  );
}

/** When its key went down, or its button came up. */
function endOf({ inputs }: Burst, gesture: Gesture): number {
  if (gesture.type !== 'click') return gesture.time;
  const release = inputs.find((one) => one.type === 'button' && !one.down && one.time >= gesture.time);
  return release && 'time' in release ? release.time : gesture.time;
}

/** Whether it may have made the program put another value there, as a button that resets a form does. */
function mayChange({ role, control, gestures: [first] }: Move, handle: Handle | undefined): boolean {
  if (role === 'valuing') return control?.handle === handle;
  return first.type === 'key' ? role !== 'typing' && !isTab(first) : role !== 'typing';
}

export interface Outcome {
  value: Value;
  /** It was read only once, so the program may not have handled the input by then. */
  isHasty: boolean;
}

/** What the control held once `from` had passed, before any of `later` could change that. */
export function valueSince(
  { burst }: Draft,
  { window, control }: Pick<Move, 'window' | 'control'>,
  from: Gesture,
  later: Move[],
): Outcome | undefined {
  const handle = control?.handle;
  const atRest = viewAfter(burst, window.handle)?.states[handle ?? 0]?.value;
  const readings = readingsOf(burst, handle).filter(({ since }) => since >= endOf(burst, from));
  const [next] = later.find((move) => mayChange(move, handle))?.gestures ?? [];
  const isOwn = later.some(({ role, control: other }) => role === 'valuing' && other?.handle === handle);
  if (atRest && !next) return { value: atRest, isHasty: false };

  // In a window that has closed, the last reading had the most time to catch up.
  const inTime =
    next && (atRest || isOwn) ? readings.filter(({ since }) => since < endOf(burst, next)) : readings;
  const last = inTime.at(-1);
  const isHasty = inTime.reduce((sum, { times }) => sum + times, 0) < 2;
  if (atRest && !isOwn && isHasty) return { value: atRest, isHasty: false };
  return last && { value: last.value, isHasty };
}
