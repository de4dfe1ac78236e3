// Opens the platform's own desktop, and runs on it the functions that a test sends. It runs in Node and in Windows Node.
import { EventEmitter } from 'node:events';
import { createInterface } from 'node:readline';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import koffi from 'koffi';
import { nativeDesktop } from '../../native-bridge/choose-desktop';
import { openDesktop } from '../../native-bridge/open-desktop';
import type { HostCalls } from '../../recorder/contract';
import { createFeatures } from '../../recorder/engine/features';

/** The calls into the system that this thread has made. */
const counts = { calls: 0 };
const load = koffi.load.bind(koffi);
Object.assign(koffi, {
  load(name: string) {
    const library = load(name);
    const func = (prototype: string) => {
      const bound = library.func(prototype);
      return (...args: unknown[]) => (counts.calls++, bound(...args));
    };
    return { func, symbol: library.symbol.bind(library) };
  },
});

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

function memory() {
  collectGarbage();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return { heap: heapUsed + arrayBuffers, resident: rss };
}

/** koffi has a fixed number for the whole process, so the free ones tell how many are in use. */
function freeCallbacks() {
  const type = koffi.pointer(koffi.proto('void', []));
  const taken: bigint[] = [];
  try {
    for (;;) taken.push(koffi.register(() => {}, type));
  } catch {
    taken.forEach((callback) => koffi.unregister(callback));
    return taken.length;
  }
}

/** Wine counts neither handles nor GDI objects for us, so every possible one is tried. */
function resources() {
  const isHandle = load('kernel32.dll').func('int __stdcall GetHandleInformation(intptr_t, void *)');
  const typeOfObject = load('gdi32.dll').func('uint32_t __stdcall GetObjectType(intptr_t)');
  const count = (exists: (index: number) => number) => [...Array(8192).keys()].filter(exists).length;
  return {
    ...memory(),
    handles: count((index) => isHandle(4 * index, Buffer.alloc(4))),
    gdiObjects: count((index) => typeOfObject(index)),
    freeCallbacks: freeCallbacks(),
  };
}

const desktop = openDesktop(nativeDesktop());
const events = new EventEmitter();
const { served: engine } = createFeatures({
  desktop,
  emit: (name, payload) => void events.emit(name, payload),
  host: {} as HostCalls,
  ownPid: process.pid,
});
const hosted = {
  ...desktop,
  heard: [] as unknown[],
  disposers: [] as (() => void)[],
  engine,
  events,
  counts,
  memory,
  resources,
};

/** A function that runs here can keep what it hears, and what is to be let go after its test. */
export type Hosted = typeof hosted;

async function answer(line: string) {
  const { source, args } = JSON.parse(line);
  try {
    // tsx has each inner function name itself through a helper.
    return { value: await (0, eval)(`((__name) => ${source})((named) => named)`)(hosted, ...args) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

createInterface({ input: process.stdin })
  .on('line', async (line) => process.stdout.write(`${JSON.stringify(await answer(line))}\n`))
  .on('close', () => desktop.dispose().then(() => process.exit(0)));
