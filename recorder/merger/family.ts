import type { ProcessInfo } from '../../native-bridge/desktop/model';

/** Windows gives one to each console program. It is no reason to go on recording. */
const CONSOLE_HOST = 'conhost.exe';

/** The target and the processes that it starts, theirs too. */
export class Family {
  /** One that has ended counts once more, as its child may be first seen when it is gone. */
  private readonly members = new Map<number, { started: number | null; isRunning: boolean }>();

  constructor(
    target: number,
    private readonly ownPid: number,
    private readonly startTime: (pid: number) => number | null,
    /** These never become members, whoever started them. */
    private outsiders: ProcessInfo[] = [],
  ) {
    this.members.set(target, { started: startTime(target), isRunning: true });
  }

  /** The members among these running processes. */
  among(processes: ProcessInfo[]): number[] {
    const { members } = this;
    this.outsiders = this.outsiders.filter(({ pid }) => processes.some((one) => one.pid === pid));
    for (const [pid, member] of members) {
      const isListed = processes.some((one) => one.pid === pid);
      // Its ID has gone to a stranger, whose children are not ours either.
      if (isListed && (this.startTime(pid) ?? member.started) !== member.started) members.delete(pid);
      member.isRunning = isListed;
    }
    for (let size = 0; size !== members.size;) {
      size = members.size;
      for (const { pid, parentPid, name } of processes) {
        const parent = members.get(parentPid);
        if (!parent || members.has(pid) || pid === this.ownPid || name.toLowerCase() === CONSOLE_HOST)
          continue;
        if (this.outsiders.some((one) => one.pid === pid)) continue;
        const started = this.startTime(pid);
        // An older process had another parent, whose ID ours has inherited.
        if ((started ?? Infinity) >= (parent.started ?? 0)) members.set(pid, { started, isRunning: true });
      }
    }
    const running = [...members].filter(([, { isRunning }]) => isRunning).map(([pid]) => pid);
    for (const pid of members.keys()) if (!running.includes(pid)) members.delete(pid);
    return running;
  }
}
