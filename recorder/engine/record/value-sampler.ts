// Reads again and again the values that the user is working on. The next click may close their window before the
// program has been at rest for long enough to be viewed whole.
import type { RawInput } from '../../../native-bridge/desktop/input-watching';
import type { Handle } from '../../../native-bridge/desktop/model';
import type { Values } from '../../../native-bridge/desktop/values';
import { containsPoint } from '../../../native-bridge/geometry';
import type { Rest, ValueReading } from '../../merger/burst';

/** The last few are enough, as those before them have had time to settle. */
const MOST_FOLLOWED = 3;

export class ValueSampler {
  /** The latest last. */
  private followed: Handle[] = [];
  private readings: ValueReading[] = [];
  private since = -Infinity;
  private rest: Rest | null = null;

  constructor(private readonly values: Values | undefined) {}

  take(input: RawInput): void {
    if ('time' in input) this.since = input.time;
    if (input.type === 'gap' || input.type === 'elsewhere') return;
    for (const handle of [input.control?.handle, ...this.elementsMeant(input)]) {
      if (handle === undefined || (!this.followed.includes(handle) && !this.read(handle))) continue;
      this.followed = [...this.followed.filter((other) => other !== handle), handle].slice(-MOST_FOLLOWED);
    }
  }

  sample(): void {
    this.followed = this.followed.filter((handle) => this.read(handle));
  }

  /** Gives the readings since the rest before. The last control is followed on, as leaving it may change it. */
  restAt(rest: Rest): ValueReading[] {
    const { readings } = this;
    Object.assign(this, { rest, readings: [], followed: this.followed.slice(-1) });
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
