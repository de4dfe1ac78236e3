/**
 * Windows removes a hook that answers late, and tells nobody. But it keeps the time of the last input, and
 * input that no hook has heard gives a dead one away.
 */
export class Watchdog {
  private hasHeard = false;
  private wasSilent = false;

  constructor(private lastInput: number) {}

  heard(): void {
    this.hasHeard = true;
  }

  /** Called at intervals. One silent interval is no proof, as input may be on its way to the hook. */
  findsDeadHook(lastInput: number): boolean {
    const isDead = this.wasSilent && !this.hasHeard;
    this.wasSilent = !isDead && !this.hasHeard && lastInput !== this.lastInput;
    this.lastInput = lastInput;
    this.hasHeard = false;
    return isDead;
  }
}
