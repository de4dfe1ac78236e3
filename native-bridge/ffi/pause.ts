const neverSet = new Int32Array(new SharedArrayBuffer(4));

/** Holds up this thread, with its timers and messages. For short waits only. */
export function pause(milliseconds: number): void {
  Atomics.wait(neverSet, 0, 0, milliseconds);
}
