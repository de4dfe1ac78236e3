import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { FrameLayer } from '../../desktop/monitoring';
import type { Rect } from '../../desktop/model';
import { ListeningThread } from '../../ffi/listening-thread';
import { WM_NULL } from '../bindings/user32';
import { PostThreadMessageW } from '../bindings/user32-hooks';
import type { HookThreadData, Order, Watches } from './protocol';

/** The thread that holds hooks and frames. */
export class HookThread extends ListeningThread<Watches, Order> {
  private readonly threadId = new Int32Array(new SharedArrayBuffer(4));

  showFrames(layer: FrameLayer, rects: Rect[]): void {
    if (rects.length > 0) this.start();
    if (this.worker) this.send({ type: 'frames', layer, rects });
  }

  protected override send(order: Order): void {
    super.send(order);
    // The thread sleeps in its Win32 message loop, where Node's port cannot wake it.
    const threadId = Atomics.load(this.threadId, 0);
    if (threadId !== 0) PostThreadMessageW(threadId >>> 0, WM_NULL, 0, 0);
  }

  protected createWorker(): Worker {
    const workerData: HookThreadData = { threadId: this.threadId };
    // Its output is kept from ours, which Windows Node cannot open on a Unix pipe.
    return new Worker(join(__dirname, 'hook-thread.cjs'), { workerData, stdout: true, stderr: true });
  }
}
