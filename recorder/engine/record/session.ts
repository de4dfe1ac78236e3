// One recording, from its start to its end.
import { setTimeout as sleep } from 'node:timers/promises';
import type { InputWatch, RawInput } from '../../../native-bridge/desktop/input-watching';
import type { Disposer } from '../../../native-bridge/desktop/monitoring';
import type { Handle, Point } from '../../../native-bridge/desktop/model';
import { messageOf } from '../../message-of';
import type { PointingPurpose, RecordingState, RecordOptions, RecordTarget } from '../../contract/record';
import { DEFAULT_STOP_KEY } from '../../contract/run';
import { printChord } from '../../language/print';
import { Family } from '../../merger/family';
import { Merger } from '../../merger/merger';
import { scriptOf, type Opening } from '../../merger/statements';
import { flawsOf, type Flaw, type Step } from '../../merger/steps';
import type { EngineContext } from '../feature';
import { handOver } from '../hand-over';
import { KeepingReader } from '../../reading/keeping-reader';
import { OtherPrograms } from './elsewhere';
import { Observer } from './observer';
import { usePointed } from './pointed';
import { openTarget } from './target';
import { Viewer } from './viewer';

const LOOK_INTERVAL = 12;
const FAMILY_INTERVAL = 250;
/** How long a command waits for the program to handle the last input. */
const PATIENCE = 3000;

const LOST_INPUT: Flaw = {
  text: 'The system stopped reporting input for a moment, so a step may be missing.',
  fails: false,
};

export class Session {
  readonly merger: Merger;
  private readonly reader: KeepingReader;
  private readonly disposers: Disposer[] = [];
  private live: { watch: InputWatch; observer: Observer; family: Family; others: OtherPrograms } | null =
    null;
  private opening: Opening = { processName: '' };
  private phase: RecordingState['phase'] = 'recording';
  private pointing: { purpose: PointingPurpose; cancel: Disposer } | null = null;
  private ending: string | undefined;
  private pids: number[] = [];
  private lastCensus = { time: 0, front: 0 };
  private published: Step[] = [];
  /** They go after the steps that the input before them is yet to become. */
  private readonly waitingGaps: Flaw[] = [];
  private flawsTold = 0;

  constructor(
    private readonly context: EngineContext,
    private readonly options: RecordOptions,
  ) {
    this.reader = new KeepingReader(context.desktop, context.ownPid);
    this.merger = new Merger(context.desktop.input.doubleClickTime());
  }

  get isOver(): boolean {
    return this.phase === 'stopped';
  }

  async start(target: RecordTarget): Promise<void> {
    try {
      await this.open(target);
    } catch (error) {
      this.release();
      throw error;
    }
    const timer = setInterval(() => this.look(), LOOK_INTERVAL);
    this.disposers.push(() => clearInterval(timer));
    this.look();
    this.publish();
  }

  state(): RecordingState {
    const { phase, opening, ending, merger } = this;
    return {
      phase,
      pointing: this.pointing?.purpose ?? null,
      processName: opening.processName,
      steps: merger.steps.filter(({ idle }) => !idle).length,
      script: scriptOf(opening, merger.steps, this.options.realTiming ?? false, merger.gaps),
      flaws: flawsOf(merger.steps, merger.gaps),
      ...(ending !== undefined && { ending }),
    };
  }

  /** Waits, for a while at most, until all input so far has become steps. */
  async catchUp(): Promise<void> {
    const deadline = performance.now() + PATIENCE;
    while (!this.look() && performance.now() < deadline) await sleep(LOOK_INTERVAL);
  }

  /** Changes the recording at a moment when no input is waiting to become a step. */
  async change(apply: () => void): Promise<void> {
    await this.catchUp();
    if (this.isOver) return;
    this.live?.observer.flush();
    apply();
    this.watchOrNot();
    this.publish();
  }

  pause(paused: boolean): Promise<void> {
    return this.change(() => {
      this.phase = paused ? 'paused' : 'recording';
      this.merger.interrupt();
      this.live?.observer.forgetFront();
    });
  }

  async point(purpose: PointingPurpose | null): Promise<void> {
    await this.change(() => this.endPointing());
    if (purpose === null || this.isOver) return;
    const cancel = await this.context.desktop.monitor.takeNextClick(
      (point) => void this.pointed(purpose, point),
    );
    if (this.isOver || this.pointing) return cancel();
    this.pointing = { purpose, cancel };
    this.watchOrNot();
    this.publish();
  }

  async stop(): Promise<void> {
    await this.catchUp();
    this.end();
  }

  private async open(target: RecordTarget): Promise<void> {
    const { desktop, ownPid } = this.context;
    const { inputWatcher } = desktop;
    if (!inputWatcher) throw new Error('This desktop cannot record.');
    const { stopKey = DEFAULT_STOP_KEY, ignoredKeys = [] } = this.options;
    const hotkeys = [stopKey, ...ignoredKeys].map(printChord);
    const watch = await inputWatcher.watch((input) => {
      if (input.type !== 'key' || !hotkeys.includes(printChord(input.chord))) this.take(input);
    });
    this.disposers.push(() => watch.dispose());
    this.disposers.push(await desktop.monitor.watchChord(stopKey, () => void this.stop()));

    const others = new OtherPrograms(desktop, ownPid);
    const { pid, opening } = await openTarget(this.reader, target);
    const viewer = new Viewer(this.reader, (control) => this.merger.isSecret(control));
    const isWatched = (window: Handle): boolean =>
      this.pids.includes(desktop.windows.info(window)?.pid ?? -1);
    this.opening = opening;
    this.live = {
      watch,
      others,
      observer: new Observer(desktop, watch, viewer, this.merger, isWatched),
      family: new Family(pid, ownPid, (member) => desktop.processManager.startTime(member)),
    };
    const program = this.reader
      .topLevels('visible')
      .find((window) => window.pid === pid && window.text !== '');
    const obstacle = program && desktop.input.obstacle(program.handle);
    if (obstacle) throw new Error(obstacle);
    if (program && desktop.activation.activate(program.handle)) handOver(this.context, program.handle);
    desktop.input.release();
  }

  private take(input: RawInput): void {
    if (input.type === 'elsewhere') {
      const isWatching = this.phase === 'recording' && !this.pointing;
      const flaw = isWatching && this.live?.others.flawOf(input, this.pids);
      if (flaw) this.waitingGaps.push(flaw);
      return;
    }
    if (input.type === 'gap') this.waitingGaps.push(LOST_INPUT);
    else if (input.type !== 'focus') this.live?.others.noteReturn();
    this.live?.observer.take(input);
  }

  /** True when no input is waiting to become a step. */
  private look(): boolean {
    if (!this.live) return true;
    try {
      this.takeCensus(this.live.family);
      const isDone = this.phase === 'paused' || this.live.observer.look();
      if ((isDone && this.placeGaps()) || this.merger.steps !== this.published) this.publish();
      if (this.pids.length === 0 && this.live.watch.isAtRest(0))
        this.end(`${this.opening.processName} has exited.`);
      return isDone;
    } catch (error) {
      this.live = null;
      this.end(`The recording failed: ${messageOf(error)}`);
      return true;
    }
  }

  private takeCensus(family: Family): void {
    const { processes, windows } = this.context.desktop;
    const front = windows.foreground();
    if (front === this.lastCensus.front && performance.now() < this.lastCensus.time + FAMILY_INTERVAL) return;
    this.pids = family.among(processes.list());
    this.lastCensus = { time: performance.now(), front };
    this.watchOrNot();
  }

  private watchOrNot(): void {
    this.live?.watch.setProcesses(this.phase === 'recording' && !this.pointing ? this.pids : []);
  }

  private pointed(purpose: PointingPurpose, point: Point | null): Promise<void> {
    return this.change(() => {
      this.endPointing();
      const notice = point && usePointed(this.reader, this.merger, purpose, point, this.pids);
      if (notice) this.context.emit('recordingNotice', notice);
    });
  }

  private endPointing(): void {
    this.pointing?.cancel();
    this.pointing = null;
  }

  private end(ending?: string): void {
    if (this.isOver) return;
    this.live?.observer.flush();
    this.placeGaps();
    this.ending = ending;
    this.release();
    this.publish();
  }

  private release(): void {
    this.phase = 'stopped';
    this.live = null;
    this.endPointing();
    for (const dispose of this.disposers.splice(0)) dispose();
  }

  private publish(): void {
    this.published = this.merger.steps;
    const state = this.state();
    for (const text of state.flaws.slice(this.flawsTold)) this.context.emit('recordingNotice', text);
    this.flawsTold = state.flaws.length;
    this.context.emit('recordingChanged', state);
  }

  private placeGaps(): boolean {
    const gaps = this.waitingGaps.splice(0);
    for (const gap of gaps) this.merger.addGap(gap);
    return gaps.length > 0;
  }
}
