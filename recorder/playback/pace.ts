import { RunEnded, StepError } from './errors';
import { TIMINGS } from './timings';

/** All waiting of a run goes through here, so that ending the run interrupts any of it at once. */
export class Pace {
  private readonly began = performance.now();
  private readonly waiters = new Set<(ending: RunEnded) => void>();
  private ending: RunEnded | null = null;
  private timeAside = 0;

  elapsed(): number {
    return Math.round(performance.now() - this.began);
  }

  /** The clock of time-outs, which stands still while the run waits for its user. */
  now(): number {
    return performance.now() - this.timeAside;
  }

  get ended(): boolean {
    return this.ending !== null;
  }

  end(outcome: RunEnded['outcome']): void {
    const ending = (this.ending ??= new RunEnded(outcome));
    this.waiters.forEach((interrupt) => interrupt(ending));
  }

  /** Lets messages in, such as the one that stops the run. */
  breathe(): Promise<void> {
    return this.unlessEnded(new Promise((resolve) => setImmediate(resolve)));
  }

  async sleep(milliseconds: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    try {
      await this.unlessEnded(new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))));
    } finally {
      clearTimeout(timer);
    }
  }

  /** The first truthy result, or null once the time is up. It tries at least once. */
  async retry<T>(
    timeout: number,
    attempt: () => T | null | undefined | false | Promise<T | null | undefined | false>,
  ): Promise<T | null> {
    const deadline = this.now() + timeout;
    for (let pause: number = TIMINGS.firstPoll; ; pause = Math.min(pause * 1.5, TIMINGS.slowestPoll)) {
      // Read before the attempt, so that a slow attempt is followed by one more.
      const left = deadline - this.now();
      const result = await attempt();
      if (result) return result;
      if (left <= 0) return null;
      await this.sleep(Math.min(pause, left));
    }
  }

  /** The first result that is no error. Throws the last error once the time is up. */
  async insist<T>(timeout: number, attempt: () => T | StepError | Promise<T | StepError>): Promise<T> {
    let last!: T | StepError;
    await this.retry(timeout, async () => !((last = await attempt()) instanceof StepError));
    if (last instanceof StepError) throw last;
    return last;
  }

  /** Waits for the user, with the clock of time-outs stopped. */
  async aside<T>(answer: Promise<T>): Promise<T> {
    const since = performance.now();
    try {
      return await this.unlessEnded(answer);
    } finally {
      this.timeAside += performance.now() - since;
    }
  }

  private unlessEnded<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.ending) reject(this.ending);
      this.waiters.add(reject);
      work.then(resolve, reject).finally(() => this.waiters.delete(reject));
    });
  }
}
