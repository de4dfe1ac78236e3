import { setTimeout as sleep } from 'node:timers/promises';

const LIMIT_MS = 45_000;

/** Polls until `look` gives something, and returns it. `what` names it in the error. */
export async function waitFor<T>(
  what: string | (() => string),
  look: () => T | Promise<T>,
): Promise<Exclude<NonNullable<T>, false>> {
  const deadline = performance.now() + LIMIT_MS;
  for (let pause = 25; performance.now() < deadline; pause = Math.min(pause * 1.5, 400)) {
    const found = await look();
    if (found !== undefined && found !== null && found !== false)
      return found as Exclude<NonNullable<T>, false>;
    await sleep(pause);
  }
  throw new Error(`Gave up waiting for ${typeof what === 'string' ? what : what()}`);
}
