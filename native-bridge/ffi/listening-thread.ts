// A thread that listens to the desktop, so that it can act on input at once whatever its owner is waiting for.
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';

/** What can be watched: the options of each watch, and what it reports. */
type WatchTable<Watches> = Record<keyof Watches, { options: unknown; report: unknown }>;

export type WatchOrder<Watches extends WatchTable<Watches>> =
  | { type: 'start'; id: number; name: keyof Watches; options: Watches[keyof Watches]['options'] }
  | { type: 'end'; id: number }
  | { type: 'quit' };

/** The thread posts these in lists. */
export interface News {
  id: number;
  /** The first news of a watch says that it runs, or why not. */
  failure?: string;
  report?: { value: unknown };
}

/** Owns the thread, which starts when it is first needed. */
export abstract class ListeningThread<Watches extends WatchTable<Watches>, OwnOrder> {
  protected worker: Worker | null = null;
  protected readonly hearers = new Map<number, (news: News) => void>();
  private lastId = 0;

  watch<Name extends keyof Watches>(
    name: Name,
    options: Watches[Name]['options'],
    listener: (value: Watches[Name]['report']) => void,
  ): Promise<{ id: number; dispose(): void }> {
    const id = ++this.lastId;
    const dispose = (): void => {
      if (this.hearers.delete(id)) this.end(id);
    };
    return new Promise((resolve, reject) => {
      this.hearers.set(id, ({ failure, report }) => {
        if (report) return listener(report.value);
        if (failure === undefined) return resolve({ id, dispose });
        dispose();
        reject(new Error(failure));
      });
      this.start();
      this.send({ type: 'start', id, name, options });
    });
  }

  async stop(): Promise<void> {
    const { worker } = this;
    if (!worker) return;
    worker.ref();
    this.send({ type: 'quit' });
    this.worker = null;
    this.hearers.clear();
    await once(worker, 'exit');
  }

  protected abstract createWorker(): Worker;

  /** An error on the thread is left unhandled: the engine then ends, and its owner starts a sound one. */
  protected start(): void {
    this.worker ??= this.createWorker().on('message', (list: News[]) => {
      for (const news of list) this.hearers.get(news.id)?.(news);
    });
    this.worker.ref();
  }

  protected send(order: WatchOrder<Watches> | OwnOrder): void {
    this.worker?.postMessage(order);
  }

  protected end(id: number): void {
    this.send({ type: 'end', id });
  }
}
