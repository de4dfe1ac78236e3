// A COM call waits for its program with no time-out, so a thread that we can spare makes it.
import path from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { AutomationError } from '../../desktop/automation';
import { ANSWERS, BEGUN, DONE, QUEUED, STAGE, type Reply, type Request, type ThreadData } from './protocol';

const START_TIMEOUT = 10_000;

export class MsaaThread {
  private readonly progress = new Int32Array(new SharedArrayBuffer(8));
  private readonly channel = new MessageChannel();

  constructor() {
    const workerData: ThreadData = { port: this.channel.port2, progress: this.progress };
    // Its output is kept from ours, which Windows Node cannot open on a Unix pipe.
    const worker = new Worker(path.join(__dirname, 'msaa-thread.cjs'), {
      workerData,
      transferList: [workerData.port],
      stdout: true,
      stderr: true,
      execArgv: [],
    });
    // A thread that fails shows as a request that is never begun.
    worker.on('error', () => undefined);
    worker.unref();
  }

  get isBusy(): boolean {
    return Atomics.load(this.progress, STAGE) !== DONE;
  }

  /** Null when the program stays silent for `timeout` ms. A long request that gets answers may go on. */
  ask(request: Request, timeout: number): { result: unknown } | null {
    const { progress, channel } = this;
    Atomics.store(progress, STAGE, QUEUED);
    channel.port1.postMessage(request);
    if (Atomics.wait(progress, STAGE, QUEUED, START_TIMEOUT) === 'timed-out') {
      throw new AutomationError('The thread that reads accessible elements did not start.');
    }
    while (this.isBusy) {
      const answers = Atomics.load(progress, ANSWERS);
      const timedOut = Atomics.wait(progress, STAGE, BEGUN, timeout) === 'timed-out';
      if (timedOut && Atomics.load(progress, ANSWERS) === answers) return null;
    }
    const reply = receiveMessageOnPort(channel.port1)?.message as Reply;
    if ('error' in reply) throw new AutomationError(`The elements could not be read: ${reply.error}`);
    return reply;
  }

  /** It is never terminated: it finishes its request, releases what that holds, and then ends. */
  retire(): void {
    this.channel.port1.close();
  }
}
