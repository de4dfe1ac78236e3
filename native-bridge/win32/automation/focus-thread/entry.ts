import { parentPort } from 'node:worker_threads';
import { SetFocus } from '../../bindings/user32-input';
import { Receipt } from '../../input/receipt';
import { BEGUN, DONE, type FocusRequest } from './protocol';

const receipt = new Receipt();

function advance(progress: Int32Array, stage: number): void {
  Atomics.store(progress, 0, stage);
  Atomics.notify(progress, 0);
}

parentPort?.on('message', ({ control, progress }: FocusRequest) => {
  const shared = receipt.share(control);
  advance(progress, BEGUN);
  if (shared) SetFocus(control);
  receipt.release();
  advance(progress, DONE);
});
