// The programs of one recording, each with the processes that it starts.
import { setTimeout as sleep } from 'node:timers/promises';
import type { RecordTarget } from '../../contract/record';
import { Family } from '../../merger/family';
import type { Opening } from '../../merger/programs';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { openFurther, openTarget, windowOf, type OpenedTarget } from './target';

const POLL_INTERVAL = 100;
/** How long one of several programs gets to show its window. */
const START_PATIENCE = 10_000;

export class RecordedPrograms {
  /** The processes that are running, as of the last census. */
  pids: number[] = [];
  private readonly members: { family: Family; opening: Opening; seen: Set<number> }[] = [];

  constructor(
    private readonly reader: SnapshotReader,
    private readonly ownPid: number,
  ) {}

  /** In the order of their joining. */
  get openings(): Opening[] {
    return this.members.map(({ opening, seen }) => ({ ...opening, pids: [...seen] }));
  }

  get names(): string[] {
    return this.members.map(({ opening }) => opening.processName);
  }

  async open(target: RecordTarget, also: (string | number)[]): Promise<void> {
    const { reader } = this;
    this.add(await openTarget(reader, target));
    if (also.length > 0) await this.letLastArrive();
    for (const program of also) {
      const further = await openFurther(reader, program, this.pids);
      if (this.pids.includes(further.pid)) continue;
      this.add(further);
      await this.letLastArrive();
    }
    for (const { pids = [] } of this.openings) {
      const window = windowOf(reader, pids);
      const obstacle = window && reader.desktop.input.obstacle(window.handle);
      if (obstacle) throw new Error(obstacle);
    }
  }

  add({ pid, opening }: OpenedTarget): void {
    const { processes, processManager } = this.reader.desktop;
    // To add a file manager or a terminal is not to add all that it has started so far.
    const outsiders = this.members.length > 0 && opening.wasRunning ? processes.list() : [];
    const startTime = (member: number): number | null => processManager.startTime(member);
    const family = new Family(pid, this.ownPid, startTime, outsiders);
    this.members.push({ family, opening, seen: new Set([pid]) });
    this.takeCensus();
  }

  /** A program that is starting takes the front when it is ready, and would take it from the first one. */
  private async letLastArrive(): Promise<void> {
    const { windows, input } = this.reader.desktop;
    for (const deadline = performance.now() + START_PATIENCE; performance.now() < deadline;) {
      const { pids = [], wasRunning } = this.openings.at(-1) ?? {};
      if (wasRunning || !pids.some((pid) => this.pids.includes(pid))) return;
      const window = windowOf(this.reader, pids);
      if (window && windows.responds(window.handle)) return input.awaitRest?.(window.handle);
      await sleep(POLL_INTERVAL);
      this.takeCensus();
    }
  }

  takeCensus(): void {
    const running = this.reader.desktop.processes.list();
    this.pids = this.members.flatMap(({ family, seen }) => {
      const pids = family.among(running);
      for (const pid of pids) seen.add(pid);
      return pids;
    });
  }
}
