import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { News, Order, ThreadData, Watches, WatchName } from './protocol';

const END_PATIENCE = 500;

export interface Started<Options> {
  change(options: Options): void;
  dispose(): void;
}

/** Owns the thread that listens to the X server. It starts when it is first needed. */
export class ListeningThread {
  private worker: Worker | null = null;
  private readonly ended = new Int32Array(new SharedArrayBuffer(4));
  private readonly hearers = new Map<number, (news: News) => void>();
  private lastId = 0;

  constructor(private readonly display: string) {}

  watch<Name extends WatchName>(
    name: Name,
    options: Watches[Name]['options'],
    listener: (value: Watches[Name]['report']) => void,
  ): Promise<Started<Watches[Name]['options']>> {
    const id = ++this.lastId;
    const started: Started<Watches[Name]['options']> = {
      change: (changed) => this.worker?.postMessage({ type: 'change', id, options: changed } satisfies Order),
      dispose: () => this.end(id),
    };
    return new Promise((resolve, reject) => {
      this.hearers.set(id, ({ failure, report }) => {
        if (report) return listener(report.value as Watches[Name]['report']);
        if (failure === undefined) return resolve(started);
        this.end(id);
        reject(new Error(failure));
      });
      (this.worker ??= this.start()).ref();
      this.worker.postMessage({ type: 'start', id, name, options } satisfies Order);
    });
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = null;
    this.hearers.clear();
    if (!worker) return;
    worker.ref();
    worker.postMessage({ type: 'quit' } satisfies Order);
    await once(worker, 'exit');
  }

  /** Waits, so that the next click or key finds no grab in its way. */
  private end(id: number): void {
    if (!this.hearers.delete(id)) return;
    const before = Atomics.load(this.ended, 0);
    this.worker?.postMessage({ type: 'end', id } satisfies Order);
    Atomics.wait(this.ended, 0, before, END_PATIENCE);
    if (this.hearers.size === 0) this.worker?.unref();
  }

  /** An error on the thread is left unhandled: the engine then ends, and its owner starts a sound one. */
  private start(): Worker {
    const workerData: ThreadData = { display: this.display, ended: this.ended };
    const worker = new Worker(join(__dirname, 'x11-thread.cjs'), { workerData });
    worker.on('message', (news: News) => this.hearers.get(news.id)?.(news));
    return worker;
  }
}
