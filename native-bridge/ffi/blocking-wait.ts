// Waits that hold up this thread, with its timers and messages. They are for short times only.
const neverSet = new Int32Array(new SharedArrayBuffer(4));

export function pause(milliseconds: number): void {
  Atomics.wait(neverSet, 0, 0, milliseconds);
}

/** Until the condition is true or the time is up. */
export function blockUntil(timeout: number, condition: () => boolean): boolean {
  return poll(timeout, 1, condition) !== null;
}

/** Programs act on input a moment after they have taken it, as when a list drops down. Asking them is dear. */
export function soon<T>(timeout: number, read: () => T | null | false): T | null {
  return poll(timeout, 20, read);
}

function poll<T>(timeout: number, interval: number, read: () => T | null | false): T | null {
  const deadline = performance.now() + timeout;
  for (;;) {
    const result = read();
    if (result || performance.now() >= deadline) return result || null;
    pause(interval);
  }
}
