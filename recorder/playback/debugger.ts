/** Decides where a run pauses. */
export class Debugger {
  private breakpoints: Set<number>;
  private wake: (() => void) | null = null;
  private stepping = false;

  constructor(
    breakpoints: number[],
    private pauseAtNext: boolean,
  ) {
    this.breakpoints = new Set(breakpoints);
  }

  setBreakpoints(lines: number[]): void {
    this.breakpoints = new Set(lines);
  }

  pause(): void {
    this.pauseAtNext = true;
    this.stepping = false;
  }

  resume(): void {
    this.pauseAtNext = false;
    this.wake?.();
  }

  /** Runs one statement, entering a block. */
  step(): void {
    this.pauseAtNext = true;
    this.stepping = true;
    this.wake?.();
  }

  pausesBefore(line: number | null): boolean {
    return this.pauseAtNext || (line !== null && this.breakpoints.has(line));
  }

  /** A wait gives way to Pause, but not to Step, which is meant to get through it. */
  get interruptsWaits(): boolean {
    return this.pauseAtNext && !this.stepping;
  }

  untilWoken(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }
}
