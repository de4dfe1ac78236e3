// Some calls wait, with no time-out, for the window's program. One that hangs or shows a message just then
// would hold the caller for as long, so a thread that we can spare makes them.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { AutomationError } from '../../desktop/automation';
import { GetCurrentThreadId } from '../bindings/kernel32';
import { GetWindowThreadProcessId } from '../bindings/user32';
import { BEGUN, perform, QUEUED, type BLOCKING_CALLS, type Call, type CallName } from './calls';

const START_TIMEOUT = 10_000;

let worker: Worker | null = null;

function startWorker(): Worker {
  // Its output is kept from ours, which Windows Node cannot open on a Unix pipe.
  const started = new Worker(path.join(__dirname, 'spare-thread.cjs'), {
    stdout: true,
    stderr: true,
    execArgv: [],
  });
  // A thread that fails shows as a request that is never begun.
  started.on('error', () => undefined);
  started.unref();
  return started;
}

/** Gives the Windows error, 0 on success, or null when the call has not returned in time. */
export function callWithin<Name extends CallName>(
  timeout: number,
  name: Name,
  ...args: Parameters<(typeof BLOCKING_CALLS)[Name]>
): number | null {
  const call: Call = { name, args };
  // A window of our own thread could not answer while we wait.
  if (GetWindowThreadProcessId(args[0], null) === GetCurrentThreadId()) return perform(call);
  const progress = new Int32Array(new SharedArrayBuffer(8));
  worker ??= startWorker();
  worker.postMessage({ ...call, progress });
  const begun = Atomics.wait(progress, 0, QUEUED, START_TIMEOUT) !== 'timed-out';
  if (begun && Atomics.wait(progress, 0, BEGUN, timeout) !== 'timed-out') return Atomics.load(progress, 1);
  void worker.terminate();
  worker = null;
  if (!begun) throw new AutomationError('The thread that changes windows did not start.');
  return null;
}
