import { parentPort } from 'node:worker_threads';
import { usePhysicalPixels } from '../dpi';
import { BEGUN, DONE, perform, type CallRequest } from './calls';

function advance(progress: Int32Array, stage: number): void {
  Atomics.store(progress, 0, stage);
  Atomics.notify(progress, 0);
}

usePhysicalPixels();
parentPort?.on('message', (request: CallRequest) => {
  advance(request.progress, BEGUN);
  Atomics.store(request.progress, 1, perform(request));
  advance(request.progress, DONE);
});
