// Hooks and windows need a message loop on the thread that made them, and that loop must never be kept
// waiting. This thread has one, and calls into no other program.
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import type { Disposer } from '../../desktop/monitoring';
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
import type { HookThreadData, Reply, Request, Watcher, WatchName } from './protocol';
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
const outbox: Reply[] = [];

function queue(reply: Reply): void {
  // Hook callbacks run inside the wait or the peek, and do not by themselves make either return.
  if (outbox.push(reply) === 1) PostThreadMessageW(threadId, WM_NULL, 0, 0);
}

function startWatch({ id, name, options }: Request & { type: 'watch' }): void {
  try {
    const watcher = WATCHERS[name] as Watcher<WatchName>;
    watches.set(
      id,
      watcher(options, (value) => queue({ type: 'report', id, value })),
    );
    queue({ type: 'watching', id });
  } catch (error) {
    queue({ type: 'failed', id, reason: (error as Error).message });
  }
}

/** False once the thread is told to stop. */
function serveRequests(port: MessagePort): boolean {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    const request = next.message as Request;
    if (request.type === 'stop') return false;
    if (request.type === 'watch') startWatch(request);
    else if (request.type === 'frames') showFrames(request.layer, request.rects);
    else {
      watches.get(request.id)?.();
      watches.delete(request.id);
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
    while (serveRequests(port)) {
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
