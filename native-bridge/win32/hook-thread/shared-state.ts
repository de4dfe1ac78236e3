// What the hook thread and its owner share, as a message between them would come too late.
const MOST_PROCESSES = 1024;

export interface SharedState {
  /** The processes whose input is reported. Unused places hold 0. */
  pids: Uint32Array;
  /** How many reports the hook thread has queued. */
  reported: Int32Array;
  /** 1 from a press of the space bar to its release. */
  spaceDown: Int32Array;
}

export function createSharedState(): SharedState {
  return {
    pids: new Uint32Array(new SharedArrayBuffer(MOST_PROCESSES * 4)),
    reported: new Int32Array(new SharedArrayBuffer(4)),
    spaceDown: new Int32Array(new SharedArrayBuffer(4)),
  };
}

/** A process that stays keeps its place, so that a hook which reads meanwhile cannot miss it. */
export function storeProcesses({ pids }: SharedState, wanted: number[]): void {
  pids.forEach((pid, place) => wanted.includes(pid) || Atomics.store(pids, place, 0));
  for (const pid of wanted) {
    if (!pids.includes(pid) && pids.includes(0)) Atomics.store(pids, pids.indexOf(0), pid);
  }
}
