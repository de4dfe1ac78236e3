import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { ListeningThread } from '../../ffi/listening-thread';
import type { InputOptions, Order, ThreadData, Watches } from './protocol';

const END_PATIENCE = 500;

/** The thread that listens to the X server. */
export class X11Thread extends ListeningThread<Watches, Order> {
  private readonly ended = new Int32Array(new SharedArrayBuffer(4));

  constructor(private readonly display: string) {
    super();
  }

  change(id: number, options: InputOptions): void {
    this.send({ type: 'change', id, options });
  }

  /** Waits, so that the next click or key finds no grab in its way. */
  protected override end(id: number): void {
    const before = Atomics.load(this.ended, 0);
    super.end(id);
    Atomics.wait(this.ended, 0, before, END_PATIENCE);
    if (this.hearers.size === 0) this.worker?.unref();
  }

  protected createWorker(): Worker {
    const workerData: ThreadData = { display: this.display, ended: this.ended };
    return new Worker(join(__dirname, 'x11-thread.cjs'), { workerData });
  }
}
