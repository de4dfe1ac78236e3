import type { Emit } from '../contract/command';
import type { LogEntry, RunEvents, RunState } from '../contract/run';
import type { Located } from '../language/syntax';
import type { Explanation } from './errors';
import type { Pace } from './pace';
import type { Secrets } from './secrets';

/** The one way out for what a run says, so that all of it is masked. */
export class Reporter {
  readonly errors: LogEntry[] = [];
  private lastState = '';

  constructor(
    private readonly emit: Emit<RunEvents>,
    private readonly pace: Pace,
    private readonly secrets: Secrets,
  ) {}

  mask(text: string): string {
    return this.secrets.mask(text);
  }

  log(level: LogEntry['level'], place: Located, text: string, explanation?: Explanation): LogEntry {
    const entry: LogEntry = {
      elapsed: this.pace.elapsed(),
      level,
      line: place.span?.line ?? null,
      column: place.span?.column,
      text: this.mask(text),
    };
    if (explanation) {
      entry.explanation = {
        reason: this.mask(explanation.reason),
        nearest: explanation.nearest.map((near) => ({
          description: this.mask(near.description),
          source: this.mask(near.source),
        })),
      };
    }
    this.emit('runLog', entry);
    return entry;
  }

  failure(place: Located, text: string, explanation?: Explanation): void {
    this.errors.push(this.log('error', place, text, explanation));
  }

  alert(level: 'info' | 'error', text: string, caption: string | null = null): void {
    this.emit('runAlert', {
      level,
      text: this.mask(text),
      caption: caption === null ? null : this.mask(caption),
    });
  }

  /** Says nothing when nothing has changed. */
  state(state: RunState): void {
    const json = JSON.stringify(state);
    if (json === this.lastState) return;
    this.lastState = json;
    const waiting = state.waiting.map(({ line, source }) => ({ line, source: this.mask(source) }));
    this.emit('runState', { ...state, waiting });
  }
}
