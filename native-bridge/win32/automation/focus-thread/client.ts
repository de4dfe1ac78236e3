// SetFocus waits, with no time-out, for the control that loses the focus. A form that checks a field just then
// and shows a message would hold the caller until somebody closed it, so a thread that we can spare calls it.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { AutomationError } from '../../../desktop/automation';
import type { Handle } from '../../../desktop/model';
import { BEGUN, QUEUED, type FocusRequest } from './protocol';

const START_TIMEOUT = 10_000;
const FOCUS_TIMEOUT = 1000;

let worker: Worker | null = null;

function startWorker(): Worker {
  // Its output is kept from ours, which Windows Node cannot open on a Unix pipe.
  const started = new Worker(path.join(__dirname, 'focus-thread.cjs'), { stdout: true, stderr: true });
  // A thread that fails shows as a request that is never begun.
  started.on('error', () => undefined);
  started.unref();
  return started;
}

export function setFocus(control: Handle): void {
  const request: FocusRequest = { control, progress: new Int32Array(new SharedArrayBuffer(4)) };
  worker ??= startWorker();
  worker.postMessage(request);
  const begun = Atomics.wait(request.progress, 0, QUEUED, START_TIMEOUT) !== 'timed-out';
  if (begun && Atomics.wait(request.progress, 0, BEGUN, FOCUS_TIMEOUT) !== 'timed-out') return;
  void worker.terminate();
  worker = null;
  if (!begun) throw new AutomationError('The thread that moves the focus did not start.');
}
