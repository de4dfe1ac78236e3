// Keeps the page's tree true. Events say where to look, and a poll of bounded cost finds what they miss.
import type { WindowReader } from '../../../native-bridge/desktop/inspection';
import type { Disposer, WindowEvent } from '../../../native-bridge/desktop/monitoring';
import type { Handle, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import { realControls } from '../../snapshot/elements';
import type { Snapshot } from '../../snapshot/snapshot';
import type { EngineContext } from '../feature';
import { MANY_CONTROLS, type KeepingReader } from '../../reading/keeping-reader';
import { TreeModel } from './tree-model';

const POLL_MS = 500;
/** While the pointer rests and no event comes, only every so many polls are made. */
const POLLS_AT_REST = 4;
/** Events come in bursts, as when a dialog makes its controls. */
const GATHER_MS = 40;
/** A long walk gives way to other commands this often. */
const SLICE_MS = 20;
/** How much each poll reads again, taking turns. */
const TURNS = { windows: 2, controlsInFront: 12, otherControls: 4 };

interface Walk {
  window: Handle;
  remaining: Iterator<WindowInfo>;
  controls: WindowInfo[];
}

/** `count` items of a list, going on from where the last turn ended. */
function takeTurn<T>(items: T[], turn: number, count: number): T[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, index) => items[(turn * count + index) % items.length] as T);
}

export class TreeWatcher {
  private readonly windows: WindowReader;
  private model = new TreeModel();
  private readonly touched = new Set<Handle>();
  private readonly toWalk = new Set<Handle>();
  private walk: Walk | null = null;
  private turn = 0;
  private eventCount = 0;
  private lastSigns = '';
  private restingPolls = 0;
  private lastInFront: Handle = 0;
  /** A popup that was picked. It closes at once, and stays in the tree until the next pick. */
  private kept: Handle = 0;
  private pollTimer: NodeJS.Timeout | undefined;
  private cancelWork: (() => void) | null = null;
  private events: Promise<Disposer> | null = null;

  constructor(
    private readonly context: EngineContext,
    private readonly reader: KeepingReader,
  ) {
    this.windows = context.desktop.windows;
  }

  start(): TopLevelInfo[] {
    this.stop();
    const windows = this.reader.topLevels('all');
    windows.forEach((window) => this.model.setWindow(window));
    this.model.takeChanges();
    // Visible windows first: theirs are the rows on view.
    [...windows]
      .sort((a, b) => Number(b.visible) - Number(a.visible))
      .forEach(({ handle }) => this.toWalk.add(handle));
    this.pollTimer = setInterval(() => this.isPollDue() && this.poll(), POLL_MS);
    this.events = this.context.desktop.monitor.watchWindows((event) => this.notice(event));
    this.workAfter(0);
    return windows;
  }

  stop(): void {
    clearInterval(this.pollTimer);
    this.cancelWork?.();
    void this.events?.then((dispose) => dispose());
    this.pollTimer = undefined;
    this.cancelWork = this.events = this.walk = null;
    this.model = new TreeModel();
    this.kept = 0;
    this.touched.clear();
    this.toWalk.clear();
  }

  /** Makes sure, at once, that the tree holds what was picked. */
  include({ window, controls, elementsProblem: problem }: Snapshot, keep: boolean): void {
    if (!this.pollTimer) return;
    const { handle } = window;
    this.kept = keep ? handle : 0;
    this.model.setWindow(window);
    if (this.walk?.window === handle) this.walk = null;
    this.model.setControls(handle, realControls(controls));
    this.report();
    const elements = controls.filter(({ element }) => element);
    if (problem !== undefined && elements.length > 0)
      this.context.emit('treeChanged', [{ type: 'elements', window: handle, elements, problem }]);
  }

  private notice({ handle }: WindowEvent): void {
    if (!this.pollTimer) return;
    this.eventCount++;
    this.touched.add(handle);
    this.workAfter(GATHER_MS);
  }

  private workAfter(delay: number): void {
    if (this.cancelWork) return;
    // On Windows the shortest timer takes a whole clock tick.
    const immediate = delay === 0 ? setImmediate(() => this.work()) : undefined;
    const timer = delay === 0 ? undefined : setTimeout(() => this.work(), delay);
    this.cancelWork = (): void => (immediate ? clearImmediate(immediate) : clearTimeout(timer));
  }

  private work(): void {
    this.cancelWork = null;
    const deadline = performance.now() + SLICE_MS;
    for (const handle of this.touched) {
      if (performance.now() > deadline - SLICE_MS / 2) break;
      this.touched.delete(handle);
      this.read(handle);
    }
    let hasWalks = this.walkOn();
    while (hasWalks && performance.now() < deadline) hasWalks = this.walkOn();
    this.report();
    if (hasWalks || this.touched.size > 0) this.workAfter(0);
  }

  /** Reads one more control. False when no walk is left. */
  private walkOn(): boolean {
    if (!this.walk) {
      const [window] = this.toWalk;
      if (window === undefined) return false;
      this.toWalk.delete(window);
      this.walk = { window, remaining: this.windows.eachControl(window)[Symbol.iterator](), controls: [] };
    }
    const { window, remaining, controls } = this.walk;
    const next = remaining.next();
    if (next.done) {
      this.walk = null;
      this.model.setControls(window, controls);
      const info = this.model.windows.get(window)?.info;
      if (info) this.reader.keep(info, controls);
    } else controls.push(next.value);
    return true;
  }

  /** Reads a window or control that may be new, changed or gone. */
  private read(handle: Handle): void {
    const root = this.model.windows.has(handle)
      ? handle
      : (this.model.windowOf(handle) ?? this.windows.rootOf(handle));
    if (root === 0 || (root !== handle && this.toWalk.has(root))) return;
    if (root === handle || !this.model.windows.has(root)) return this.readWindow(root);
    const control = this.windows.info(handle);
    if (!control || !this.model.updateControl(control)) this.walkAgain(root);
  }

  private readWindow(handle: Handle): void {
    if (handle === this.kept) return;
    const before = this.model.windows.get(handle)?.info;
    const window = this.reader.topLevel(handle);
    if (!window) return this.model.removeWindow(handle);
    this.model.setWindow(window);
    if (window.visible !== before?.visible) this.walkAgain(handle);
  }

  private walkAgain(window: Handle): void {
    this.reader.forget(window);
    this.toWalk.add(window);
  }

  private isPollDue(): boolean {
    const { x, y } = this.windows.pointer();
    const signs = `${x} ${y} ${this.windows.foreground()} ${this.eventCount}`;
    this.restingPolls = signs === this.lastSigns ? this.restingPolls + 1 : 0;
    this.lastSigns = signs;
    return this.restingPolls < POLLS_AT_REST || this.restingPolls % POLLS_AT_REST === 0;
  }

  private poll(): void {
    const turn = this.turn++;
    const open = new Set(this.windows.topLevelHandles());
    for (const handle of this.model.windows.keys())
      if (!open.has(handle) && handle !== this.kept) this.model.removeWindow(handle);
    for (const handle of open) {
      if (this.model.windows.get(handle)?.info.visible !== this.windows.isVisible(handle))
        this.touched.add(handle);
    }
    const foreground = this.windows.foreground();
    if (this.model.windows.has(foreground)) this.lastInFront = foreground;

    const shown = [...this.model.windows.values()].filter(({ info }) => info.visible);
    const inFront = shown.filter(({ info }) => info.handle === this.lastInFront);
    for (const { info, controls } of new Set([...inFront, ...takeTurn(shown, turn, TURNS.windows)])) {
      this.touched.add(info.handle);
      if (controls && this.hasOtherControls(info.handle, controls, turn)) this.walkAgain(info.handle);
    }
    const controlsOf = (known: typeof shown): WindowInfo[] => known.flatMap(({ controls }) => controls ?? []);
    const due = [
      ...takeTurn(controlsOf(inFront), turn, TURNS.controlsInFront),
      ...takeTurn(controlsOf(shown), turn, TURNS.otherControls),
    ];
    due.forEach(({ handle }) => this.touched.add(handle));
    this.workAfter(0);
  }

  private hasOtherControls(window: Handle, known: WindowInfo[], turn: number): boolean {
    // Even listing the handles of a large window costs, so the larger it is, the rarer that is done.
    if (turn % Math.ceil((known.length + 1) / MANY_CONTROLS) !== 0) return false;
    const handles = this.windows.descendantHandles(window);
    return (
      handles.length !== known.length || handles.some((handle, index) => handle !== known[index]?.handle)
    );
  }

  private report(): void {
    const changes = this.model.takeChanges();
    if (changes.length > 0) this.context.emit('treeChanged', changes);
  }
}
