// When a program may be given its next input. Text flows as fast as it is taken. Around a key that acts, and
// between steps, the program first finishes what the earlier input began.
import type { Chord } from '../../desktop/keys';
import type { Outlook } from '../linux/outlook';

/** Longer than the timers on which programs check what was typed: GTK's file dialog has one of 150 ms. */
export const TIMER_HORIZON = 200;
/** How long after the input each outlook holds up the next. An animation or a busy program never rests. */
const PATIENCE: Record<Outlook, number> = { idle: 0, unknown: TIMER_HORIZON, due: 300, working: 1000 };
/** A program also sleeps while it waits for the server, or for one of its threads. */
const LOOKS_IN_A_ROW = 3;
const EDITING_KEYS = ['LEFT', 'RIGHT', 'UP', 'DOWN', 'HOME', 'END', 'BACKSPACE', 'DELETE', 'SPACE'];

/** Whether it may do more than typing does. */
export function acts({ key }: Chord): boolean {
  return !EDITING_KEYS.includes(key);
}

export class Pacing {
  /** When the program was first found to have taken the last input; null until then. */
  private takenAt: number | null = null;
  private state: 'rested' | 'flowing' | 'owesRest' = 'rested';
  private hasSent = false;
  private quietLooks = 0;

  constructor(private readonly now: () => number) {}

  noteInput(needsRest: boolean): void {
    this.state = needsRest ? 'owesRest' : 'flowing';
    [this.takenAt, this.hasSent, this.quietLooks] = [null, true, 0];
  }

  /** A series without keys or clicks has worked the program in another way, as through an element. */
  endSeries(): void {
    if (!this.hasSent) this.noteInput(true);
    this.askForRest();
    this.hasSent = false;
  }

  /** Says whether a rest is owed. */
  askForRest(): boolean {
    if (this.state === 'flowing') this.state = 'owesRest';
    return this.state === 'owesRest';
  }

  /** One look at a program that has taken all input. */
  mayGoOn(look: () => Outlook): boolean {
    this.takenAt ??= this.now();
    if (this.state !== 'owesRest') return true;
    const isQuiet = this.now() - this.takenAt >= PATIENCE[look()];
    this.quietLooks = isQuiet ? this.quietLooks + 1 : 0;
    if (this.quietLooks >= LOOKS_IN_A_ROW) this.state = 'rested';
    return this.state === 'rested';
  }
}
