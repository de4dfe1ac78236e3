// X tells nobody when a program has handled its input, so these ask something that is answered in turn.
import { activityOf, isSuspended } from './linux/processes';
import type { Handle } from '../desktop/model';
import { blockUntil } from '../ffi/blocking-wait';
import { askPid } from './facts';
import type { Connection } from './protocol/connection';
import { awaitReadable } from './protocol/native';
import { EVENT, EVENT_MASK, typeOf } from './protocol/opcodes';
import { askRect, configure, createUnseenWindow, selectEvents, tellProgram } from './protocol/requests';

const MANAGER_PATIENCE = 500;
const HUNG_AFTER = 500;
/** A program that is found hung is not waited for again within this time. */
const HUNG_FOR = 3000;
/** A hung program that has recovered answers within this. */
const RECHECK = 15;
/** How many looks in a row must find a program asleep. It also sleeps while it waits for the server. */
const QUIET_LOOKS = 4;

export class Answers {
  private marker: Handle = 0;
  private markerWidth = 1;
  /** Other Casements hear our answers too, so each counts from a place of its own. */
  private lastPing = Math.floor(Math.random() * 2 ** 30);
  private readonly hungUntil = new Map<number, number>();

  constructor(private readonly x: Connection) {}

  /** Returns once the window manager has dealt with all before: it holds clicks back, and makes most changes. */
  awaitManager(): void {
    const { x } = this;
    this.marker ||= createUnseenWindow(x);
    // Any change to a child of the root goes by way of the window manager.
    const width = (this.markerWidth = (this.markerWidth % 1000) + 1);
    configure(x, this.marker, { width });
    blockUntil(MANAGER_PATIENCE, () => (askRect(x, this.marker)()?.width ?? width) === width);
  }

  /** Whether a top-level window's program has taken, within the time, all that was sent to it. */
  hasCaughtUp(window: Handle, timeout: number): boolean {
    const pid = askPid(this.x, window)();
    const answered = this.ping(window, timeout) ?? this.fallsAsleep(pid, timeout);
    if (answered) this.hungUntil.delete(pid);
    return answered;
  }

  responds(window: Handle): boolean {
    const pid = askPid(this.x, window)();
    const wasHung = this.isHung(pid);
    // A program that cannot be pinged may well be busy and answering.
    const answered = this.ping(window, wasHung ? RECHECK : HUNG_AFTER) ?? !isSuspended(pid);
    if (answered) this.hungUntil.delete(pid);
    else if (!wasHung) this.hungUntil.set(pid, performance.now() + HUNG_FOR);
    return answered;
  }

  isHung(pid: number): boolean {
    return performance.now() < (this.hungUntil.get(pid) ?? 0);
  }

  /** Null for a window that takes no pings. */
  private ping(window: Handle, timeout: number): boolean | null {
    const { x } = this;
    const token = ++this.lastPing;
    const ends = (event: Buffer): boolean =>
      typeOf(event) === EVENT.clientMessage &&
      event.readUInt32LE(12) === x.atom('_NET_WM_PING') &&
      event.readUInt32LE(16) === token;
    // Only for now, or the root's events would pile up while nobody reads them. Qt answers under the first mask.
    selectEvents(x, x.root, EVENT_MASK.structure | EVENT_MASK.substructure);
    try {
      if (!tellProgram(x, window, '_NET_WM_PING', [token, window])) return null;
      const deadline = performance.now() + timeout;
      // A window that closes on its last input never answers.
      while (askRect(x, window)() && !x.takeEvents().some(ends)) {
        if (performance.now() >= deadline) return false;
        awaitReadable([x.descriptor], Math.min(RECHECK, timeout));
      }
      return true;
    } finally {
      selectEvents(x, x.root, 0);
      x.takeEvents();
    }
  }

  private fallsAsleep(pid: number, timeout: number): boolean {
    let [last, quiet] = [-1, 0];
    const isQuiet = (): boolean => {
      this.x.sync();
      const activity = activityOf(pid);
      quiet = activity?.asleep && activity.switches === last ? quiet + 1 : 0;
      last = activity?.switches ?? -1;
      return activity === null || quiet >= QUIET_LOOKS;
    };
    return blockUntil(Math.max(timeout, RECHECK), isQuiet);
  }
}
