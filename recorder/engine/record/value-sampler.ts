// Reads again and again the values that the user is working on. The next click may close their window before the
// program has been at rest for long enough to be viewed whole.
import type { RawInput } from '../../../native-bridge/desktop/input-watching';
import type { Handle } from '../../../native-bridge/desktop/model';
import type { Values } from '../../../native-bridge/desktop/values';
import { containsPoint } from '../../../native-bridge/geometry';
import type { Rest, ValueReading } from '../../merger/burst';

/** A control that the user has left is read this many more times, however many others follow it at once. */
const LAST_READINGS = 4;
/** Milliseconds after input to a value in which more is likely to come. */
const WORKING_TIME = 500;
const LONGEST_DRAG = 10_000;

export class ValueSampler {
  /** With the readings that each has left. The latest is last, and is followed for as long as it is that. */
  private readonly followed = new Map<Handle, number>();
  private readings: ValueReading[] = [];
  private since = -Infinity;
  private workingUntil = 0;
  private rest: Rest | null = null;

  constructor(private readonly values: Values | undefined) {}

  take(input: RawInput): void {
    if ('time' in input) this.since = input.time;
    if (input.type === 'gap' || input.type === 'elsewhere') return;
    if (this.readings.length === 0) this.sample();
    for (const handle of [input.control?.handle, ...this.elementsMeant(input)]) {
      if (handle === undefined || (!this.followed.has(handle) && !this.read(handle))) continue;
      this.followed.delete(handle);
      this.followed.set(handle, LAST_READINGS);
    }
    if (input.type === 'focus') return;
    const isOnValue = this.readings.some(
      ({ handle, value }) =>
        value.type !== 'line' &&
        (handle === input.control?.handle || value.popup?.window === input.window.handle),
    );
    // A drag may end anywhere, and take any time.
    const isRelease = input.type === 'button' && !input.down;
    const time = input.type === 'button' && input.down ? LONGEST_DRAG : WORKING_TIME;
    this.workingUntil = (isRelease ? this.isWorking : isOnValue) ? performance.now() + time : 0;
  }

  /** Nothing can be sampled while a window is viewed, which may take longer than the next two clicks. */
  get isWorking(): boolean {
    return performance.now() < this.workingUntil;
  }

  sample(): void {
    const latest = [...this.followed.keys()].at(-1);
    for (const [handle, left] of this.followed) {
      if (left === 0 || !this.read(handle)) this.followed.delete(handle);
      else if (handle !== latest) this.followed.set(handle, left - 1);
    }
  }

  /** Gives the readings since the rest before. Following goes on, as leaving a control may change it. */
  restAt(rest: Rest): ValueReading[] {
    const { readings } = this;
    Object.assign(this, { rest, readings: [] });
    return readings;
  }

  /** No hook sees an element. */
  private elementsMeant(input: RawInput): Handle[] {
    const { views = [], focus } = this.rest ?? {};
    return views.flatMap(({ controls, states }) =>
      controls
        .filter(({ element, handle }) => element && states[handle]?.value)
        .filter(({ handle, rect }) =>
          'point' in input ? containsPoint(rect, input.point) : handle === focus,
        )
        .map(({ handle }) => handle),
    );
  }

  private read(handle: Handle): boolean {
    const value = this.values?.read(handle);
    if (!value) return false;
    const last = this.readings.findLast((one) => one.handle === handle);
    if (last?.since === this.since) Object.assign(last, { value, times: last.times + 1 });
    else this.readings.push({ handle, value, since: this.since, times: 1 });
    return true;
  }
}
