import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Disposer, FrameLayer } from '../../desktop/monitoring';
import type { Rect } from '../../desktop/model';
import { WM_NULL } from '../bindings/user32';
import { PostThreadMessageW } from '../bindings/user32-hooks';
import type { HookThreadData, Reply, Request, Watches, WatchName } from './protocol';

interface Subscription {
  started(): void;
  failed(error: Error): void;
  listener(value: never): void;
}

/** Owns the thread that holds hooks and frames. It starts when it is first needed. */
export class HookThread {
  private worker: Worker | null = null;
  private readonly threadId = new Int32Array(new SharedArrayBuffer(4));
  private readonly subscriptions = new Map<number, Subscription>();
  private lastId = 0;

  watch<Name extends WatchName>(
    name: Name,
    options: Watches[Name]['options'],
    listener: (value: Watches[Name]['report']) => void,
  ): Promise<Disposer> {
    const id = ++this.lastId;
    const dispose = (): void => {
      if (this.subscriptions.delete(id)) this.send({ type: 'unwatch', id });
    };
    return new Promise((resolve, reject) => {
      this.subscriptions.set(id, { started: () => resolve(dispose), failed: reject, listener });
      this.send({ type: 'watch', id, name, options });
    });
  }

  showFrames(layer: FrameLayer, rects: Rect[]): void {
    if (this.worker || rects.length > 0) this.send({ type: 'frames', layer, rects });
  }

  async stop(): Promise<void> {
    if (!this.worker) return;
    const exited = once(this.worker, 'exit');
    this.send({ type: 'stop' });
    this.subscriptions.clear();
    this.worker = null;
    await exited;
  }

  private send(request: Request): void {
    this.worker ??= this.start();
    this.worker.postMessage(request);
    // The thread sleeps in its Win32 message loop, where Node's port cannot wake it.
    const threadId = Atomics.load(this.threadId, 0);
    if (threadId !== 0) PostThreadMessageW(threadId >>> 0, WM_NULL, 0, 0);
  }

  /** An error on the thread is left unhandled: the engine then ends, and its owner starts a sound one. */
  private start(): Worker {
    const workerData: HookThreadData = { threadId: this.threadId };
    // Its output is kept from ours, which Windows Node cannot open on a Unix pipe.
    const worker = new Worker(join(__dirname, 'hook-thread.cjs'), { workerData, stdout: true, stderr: true });
    worker.on('message', (replies: Reply[]) => replies.forEach((reply) => this.receive(reply)));
    return worker;
  }

  private receive(reply: Reply): void {
    const subscription = this.subscriptions.get(reply.id);
    if (reply.type === 'watching') subscription?.started();
    else if (reply.type === 'report') subscription?.listener(reply.value as never);
    else {
      this.subscriptions.delete(reply.id);
      subscription?.failed(new Error(reply.reason));
    }
  }
}
