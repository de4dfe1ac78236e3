// Hooks and windows need a message loop on the thread that made them, and that loop must never be kept
// waiting. This thread has one, and calls into no other program.
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import type { Disposer } from '../../desktop/monitoring';
import type { News } from '../../ffi/listening-thread';
import { GetCurrentThreadId } from '../bindings/kernel32';
import { WM_NULL } from '../bindings/user32';
import {
  DispatchMessageW,
  MSG,
  MsgWaitForMultipleObjectsEx,
  MWMO_INPUTAVAILABLE,
  PeekMessageW,
  PM_REMOVE,
  PostThreadMessageW,
  QS_ALLINPUT,
} from '../bindings/user32-hooks';
import { usePhysicalPixels } from '../dpi';
import { watchChord } from './chord';
import { takeNextClick } from './click';
import { removeAllFrames, showFrames } from './frames';
import type { HookThreadData, Order, Watcher, WatchName } from './protocol';
import { watchUserInput } from './user-input';
import { watchWindowEvents } from './window-events';

const WATCHERS: { [Name in WatchName]: Watcher<Name> } = {
  windows: watchWindowEvents,
  click: takeNextClick,
  chord: watchChord,
  input: watchUserInput,
};

/** A worker can only be ended while it runs JavaScript, so it never sleeps for long. */
const LONGEST_SLEEP = 500;

const threadId = GetCurrentThreadId();
const watches = new Map<number, Disposer>();
const outbox: News[] = [];

function queue(news: News): void {
  // Hook callbacks run inside the wait or the peek, and do not by themselves make either return.
  if (outbox.push(news) === 1) PostThreadMessageW(threadId, WM_NULL, 0, 0);
}

function startWatch({ id, name, options }: Order & { type: 'start' }): void {
  try {
    const watcher = WATCHERS[name] as Watcher<WatchName>;
    watches.set(
      id,
      watcher(options, (value) => queue({ id, report: { value } })),
    );
    queue({ id });
  } catch (error) {
    queue({ id, failure: (error as Error).message });
  }
}

/** False once the thread is told to stop. */
function obeyOrders(port: MessagePort): boolean {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    const order = next.message as Order;
    if (order.type === 'quit') return false;
    if (order.type === 'start') startWatch(order);
    else if (order.type === 'frames') showFrames(order.layer, order.rects);
    else {
      watches.get(order.id)?.();
      watches.delete(order.id);
    }
  }
  return true;
}

function run(port: MessagePort): void {
  usePhysicalPixels();
  const message = Buffer.alloc(MSG.size);
  // The first peek makes the queue that our owner posts to.
  PeekMessageW(message, 0, 0, 0, PM_REMOVE);
  Atomics.store((workerData as HookThreadData).threadId, 0, threadId);
  try {
    while (obeyOrders(port)) {
      MsgWaitForMultipleObjectsEx(0, null, LONGEST_SLEEP, QS_ALLINPUT, MWMO_INPUTAVAILABLE);
      while (PeekMessageW(message, 0, 0, 0, PM_REMOVE)) DispatchMessageW(message);
      if (outbox.length > 0) port.postMessage(outbox.splice(0));
    }
  } finally {
    watches.forEach((dispose) => dispose());
    removeAllFrames();
  }
}

if (parentPort) run(parentPort);
