import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { blockUntil, pause } from './blocking-wait';
import { SpareThread } from './spare-thread';

const PATIENCE = 20_000;
const [GO, FINISHED, RETIRED] = [0, 1, 2];

const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-spare-'));
const bundle = path.join(folder, 'thread.cjs');
afterAll(() => rmSync(folder, { recursive: true }));

const contents = `
  import { pause } from './blocking-wait';
  import { serveRequests } from './spare-thread';
  let last;
  serveRequests(
    ({ echo, fail, prepare = 0, answers = 0, flags }, alive) => {
      if (fail) throw new Error(fail);
      pause(prepare);
      alive();
      for (let count = 0; count < answers; count++, alive()) pause(20);
      if ((last = flags)) {
        Atomics.wait(flags, ${GO}, 0);
        Atomics.store(flags, ${FINISHED}, 1);
      }
      return echo;
    },
    () => last && Atomics.store(last, ${RETIRED}, 1),
  );`;
buildSync({
  stdin: { contents, resolveDir: import.meta.dirname },
  bundle: true,
  platform: 'node',
  outfile: bundle,
});

/** A thread whose request waits until `release` is called. */
function stuckThread() {
  const [thread, flags] = [new SpareThread(bundle), new Int32Array(new SharedArrayBuffer(12))];
  expect(thread.ask({ flags }, 20)).toBe('silent');
  expect(thread.isBusy).toBe(true);
  function release() {
    Atomics.store(flags, GO, 1);
    Atomics.notify(flags, GO);
  }
  return { thread, release, has: (flag: number) => Atomics.load(flags, flag) === 1 };
}

test('each request gets its own reply, also after one that threw', () => {
  const thread = new SpareThread(bundle);
  expect(thread.ask({ fail: 'no' }, PATIENCE)).toEqual({ error: 'Error: no' });
  for (let echo = 0; echo < 500; echo++) expect(thread.ask({ echo }, PATIENCE)).toEqual({ result: echo });
  expect(thread.isBusy).toBe(false);
  thread.retire();
});

test.each([
  ['what prepares a call', { prepare: 1000 }],
  ['the time in which answers keep coming', { answers: 60 }],
])('the time-out does not count %s', (_what, request) => {
  const thread = new SpareThread(bundle);
  expect(thread.ask({ ...request, echo: 1 }, 500)).toEqual({ result: 1 });
  thread.retire();
});

test('a retired thread finishes its request and cleans up', async () => {
  const { thread, release, has } = stuckThread();
  thread.retire();
  release();
  await expect.poll(() => has(RETIRED), { timeout: PATIENCE }).toBe(true);
  expect([has(FINISHED), thread.isBusy]).toEqual([true, false]);
});

test('a terminated thread does no more of its request', () => {
  const { thread, release, has } = stuckThread();
  thread.terminate();
  pause(200);
  release();
  expect(blockUntil(200, () => has(FINISHED))).toBe(false);
});

test('a thread that cannot start is told from one that is silent', () => {
  expect(new SpareThread(path.join(folder, 'missing.cjs'), 100).ask({}, PATIENCE)).toBe('unstarted');
});
