// The engine may be waiting for a program when input comes, and what that was aimed at must be read at once.
// This thread waits for nothing but the X server.
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import type { News } from '../../ffi/listening-thread';
import { Connection } from '../protocol/connection';
import { awaitReadable } from '../protocol/native';
import { watchInput } from './watch-input';
import { takeNextClick, watchChord } from './grabs';
import type { Order, ThreadData, Watch, Watcher, Watches, WatchName } from './protocol';
import { watchWindows } from './window-events';

const WATCHERS: { [Name in WatchName]: Watcher<Name> } = {
  windows: watchWindows,
  click: takeNextClick,
  chord: watchChord,
  input: watchInput,
};

/** Node's port cannot wake a thread that waits for the server, so orders are looked for this often. */
const LONGEST_SLEEP = 40;

const { display, ended } = workerData as ThreadData;
const watches = new Map<number, Watch<Watches[WatchName]['options']>>();

function start(port: MessagePort, { id, name, options }: Order & { type: 'start' }): void {
  const tell = (news: Omit<News, 'id'>): void => port.postMessage([{ id, ...news }]);
  let x: Connection | undefined;
  try {
    x = new Connection(display);
    const watcher = WATCHERS[name] as Watcher<WatchName>;
    watches.set(
      id,
      watcher(x, options, (value) => tell({ report: { value } })),
    );
    x.sync();
    tell({});
  } catch (error) {
    x?.close();
    tell({ failure: (error as Error).message });
  }
}

function end(id: number): void {
  const watch = watches.get(id);
  watches.delete(id);
  watch?.dispose?.();
  watch?.connections.forEach((connection) => connection.close());
}

function obey(port: MessagePort, order: Order): void {
  if (order.type === 'start') start(port, order);
  else if (order.type === 'change') watches.get(order.id)?.change?.(order.options);
  else if (order.type === 'end') {
    end(order.id);
    Atomics.store(ended, 0, order.id);
    Atomics.notify(ended, 0);
  } else {
    [...watches.keys()].forEach(end);
    port.close();
  }
}

function listen(port: MessagePort): void {
  while (watches.size > 0) {
    for (const [id, watch] of watches) {
      if (watch.connections.every(({ isOpen }) => isOpen)) watch.turn();
      else end(id);
    }
    const descriptors = [...watches.values()].flatMap(({ connections }) =>
      connections.map((x) => x.descriptor),
    );
    awaitReadable(descriptors, LONGEST_SLEEP);
    for (let next; (next = receiveMessageOnPort(port));) obey(port, next.message as Order);
  }
}

const port = parentPort;
port?.on('message', (order: Order) => {
  obey(port, order);
  listen(port);
});
