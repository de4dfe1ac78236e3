// What happens to windows, as it happens. No platform reports everything, so a poll looks too, and both are
// compared with what is known: each change is logged once, by whichever sees it first.
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import type { Disposer, WindowEvent } from '../../../native-bridge/desktop/monitoring';
import type { Handle, WindowInfo } from '../../../native-bridge/desktop/model';
import type { PropertiesEvents, LoggedEvent, LoggedType } from '../../contract/properties';

const POLL_MS = 100;
/** Of each poll, for reported events and for reading known windows again. */
const BUDGET_MS = { events: 30, sweep: 4 };
const MOST_WAITING = 2000;
const LONGEST_TEXT = 200;

interface Known {
  info: WindowInfo;
  processName: string;
  /** For a control, as the last event said: `info.visible` also follows its ancestors. */
  shown: boolean | null;
}

type Source = Pick<Desktop, 'windows' | 'processes' | 'monitor'>;

export class EventLog {
  private readonly known = new Map<Handle, Known>();
  /** Lately destroyed, so that the poll and a late event do not both say so. */
  private readonly ended = new Set<Handle>();
  private readonly front = { foreground: 0, focus: 0 };
  private topLevels = new Set<Handle>();
  private waiting: (WindowEvent & { time: number })[] = [];
  private logged: LoggedEvent[] = [];
  private missed = 0;
  private time = 0;
  private sweep: Iterator<unknown> = [].values();
  private readonly timer: NodeJS.Timeout;
  readonly watching: Promise<Disposer>;

  constructor(
    private readonly desktop: Source,
    private readonly ownPid: number,
    private readonly report: (batch: PropertiesEvents['eventsLogged']) => void,
  ) {
    this.watching = desktop.monitor.watchWindows((event) => {
      if (event.type === 'changed') return;
      if (this.waiting.length < MOST_WAITING) this.waiting.push({ ...event, time: Date.now() });
      else this.missed++;
    });
    this.lookAtDesktop();
    this.logged = [];
    this.timer = setInterval(() => this.poll(), POLL_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.watching.then(
      (dispose) => dispose(),
      () => undefined,
    );
  }

  private poll(): void {
    let deadline = performance.now() + BUDGET_MS.events;
    while (performance.now() < deadline) {
      const event = this.waiting.shift();
      if (!event) break;
      this.time = event.time;
      this.take(event);
    }
    // Looking while events wait would log their changes out of order.
    if (this.waiting.length === 0) {
      this.time = Date.now();
      this.lookAtDesktop();
      deadline = performance.now() + BUDGET_MS.sweep;
      while (performance.now() < deadline) {
        if (!this.sweep.next().done) continue;
        this.sweep = this.lookAtEverything();
        break;
      }
    }
    if (this.logged.length > 0 || this.missed > 0) this.report({ events: this.logged, missed: this.missed });
    this.logged = [];
    this.missed = 0;
  }

  private take({ type, handle }: WindowEvent): void {
    if (type === 'destroyed') return this.end(handle);
    if (type === 'foreground' || type === 'focus') return this.moveFront(type, handle);
    const before = this.known.get(handle);
    const now = this.look(handle);
    if (type === 'created') {
      if (before?.info.parent === 0) return;
      this.log(type, handle);
      if (now?.info.parent === 0 && now.info.visible) this.log('shown', handle);
    } else if (type === 'renamed') {
      // With nothing to compare, the event is taken at its word.
      if (!before) this.log(type, handle);
    } else if (type !== 'changed' && now && now.info.parent !== 0 && now.shown !== (type === 'shown')) {
      now.shown = type === 'shown';
      this.log(type, handle);
    }
  }

  private lookAtDesktop(): void {
    const { windows } = this.desktop;
    const open = new Set(windows.topLevelHandles());
    for (const handle of this.topLevels) if (!open.has(handle) && !windows.exists(handle)) this.end(handle);
    for (const handle of open) {
      if (this.known.has(handle) || !this.look(handle)) continue;
      this.log('created', handle);
      if (this.known.get(handle)?.info.visible) this.log('shown', handle);
    }
    this.topLevels = open;
    this.moveFront('foreground', windows.foreground());
    this.moveFront('focus', windows.focus());
  }

  /** One window or control at each step. */
  private *lookAtEverything(): Iterator<unknown> {
    const unseen = new Set(this.known.keys());
    for (const window of this.topLevels) {
      unseen.delete(window);
      const known = this.look(window);
      yield;
      if (!known?.info.visible || known.info.pid === this.ownPid) continue;
      for (const control of this.desktop.windows.eachControl(window)) {
        unseen.delete(control.handle);
        yield this.note(control);
      }
    }
    for (const handle of unseen) yield this.desktop.windows.exists(handle) || this.end(handle);
  }

  private look(handle: Handle): Known | undefined {
    const info = this.desktop.windows.info(handle);
    return info ? this.note(info) : undefined;
  }

  /** Logs how it differs from what was known of it. */
  private note(info: WindowInfo): Known {
    const { handle, parent, pid, text, visible } = info;
    const before = this.known.get(handle);
    const processName = before?.processName ?? this.desktop.processes.name(pid);
    const now = { info, processName, shown: before?.shown ?? null };
    this.known.set(handle, now);
    this.ended.delete(handle);
    if (before && before.info.text !== text) this.log('renamed', handle);
    if (before && parent === 0 && before.info.visible !== visible)
      this.log(visible ? 'shown' : 'hidden', handle);
    return now;
  }

  private moveFront(type: 'foreground' | 'focus', handle: Handle): void {
    if (this.front[type] === handle) return;
    this.front[type] = handle;
    if (handle !== 0 && (this.look(handle) ?? this.known.has(handle))) this.log(type, handle);
  }

  private end(handle: Handle): void {
    if (this.ended.has(handle)) return;
    this.log('destroyed', handle);
    this.known.delete(handle);
    this.ended.add(handle);
    const [oldest] = this.ended;
    if (oldest !== undefined && this.ended.size > MOST_WAITING) this.ended.delete(oldest);
  }

  private log(type: LoggedType, handle: Handle): void {
    const known = this.known.get(handle);
    if (known?.info.pid === this.ownPid) return;
    const subject = known && {
      className: known.info.className,
      text: known.info.text.slice(0, LONGEST_TEXT),
      processName: known.processName,
      topLevel: known.info.parent === 0,
    };
    this.logged.push({ time: this.time, type, handle, subject: subject ?? null });
  }
}
