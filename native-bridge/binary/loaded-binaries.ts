import type { Location } from './binary';
import { LoadedBinary, type ModuleEntry } from './loaded-binary';

/** Lists a process's modules; none once it has ended. */
export type ModuleSource = (pid: number) => ModuleEntry[];

export interface ModuleWatcher {
  onLoad?: (module: LoadedBinary) => void;
  onUnload?: (module: LoadedBinary) => void;
  /** The process has ended, after an unload for each module. Watching has stopped. */
  onExit?: () => void;
  /** The list could not be read. Watching has stopped. Without this the error is thrown from the timer. */
  onError?: (error: unknown) => void;
  /** Milliseconds between looks; 100 by default. */
  interval?: number;
}

/** The binaries in one process, in the order in which they were first seen. */
export class LoadedBinaries implements Iterable<LoadedBinary> {
  readonly #source: ModuleSource;
  readonly #modules = new Map<string, LoadedBinary>();
  readonly #watchers = new Set<ModuleWatcher>();

  constructor(
    readonly pid: number,
    source: ModuleSource,
  ) {
    this.#source = source;
    this.refresh();
  }

  [Symbol.iterator](): Iterator<LoadedBinary> {
    return this.all.values();
  }

  get all(): LoadedBinary[] {
    return [...this.#modules.values()];
  }

  get mainExecutable(): LoadedBinary | null {
    return this.all.find((module) => module.isMainExecutable) ?? null;
  }

  findById(id: number): LoadedBinary | null {
    return this.all.find((module) => module.id === id) ?? null;
  }

  findByAddress(address: bigint): LoadedBinary | null {
    // Trying the nearest base first opens one file, not all of them.
    const below = this.all.filter(({ base }) => base <= address).sort((a, b) => Number(b.base - a.base));
    return below.find((module) => module.contains(address)) ?? null;
  }

  resolve(address: bigint): (Location & { module: LoadedBinary }) | null {
    const module = this.findByAddress(address);
    const location = module?.resolve(address);
    return module && location ? { module, ...location } : null;
  }

  /** Reads the list again, and tells the watchers what changed. */
  refresh(): { loaded: LoadedBinary[]; unloaded: LoadedBinary[] } {
    const entries = this.#source(this.pid);
    const hasRoles = entries.some(({ role }) => role);
    const current = new Map(entries.map((entry) => [`${entry.base} ${entry.path}`, entry]));
    const [loaded, unloaded]: [LoadedBinary[], LoadedBinary[]] = [[], []];
    for (const [key, module] of this.#modules) {
      if (current.has(key)) continue;
      this.#modules.delete(key);
      unloaded.unshift(module);
    }
    for (const [key, entry] of current) {
      if (this.#modules.has(key)) continue;
      const module = new LoadedBinary(!hasRoles && entry === entries[0] ? { ...entry, role: 'main' } : entry);
      this.#modules.set(key, module);
      loaded.push(module);
    }
    for (const module of unloaded) this.#watchers.forEach((watcher) => watcher.onUnload?.(module));
    for (const module of loaded) this.#watchers.forEach((watcher) => watcher.onLoad?.(module));
    return { loaded, unloaded };
  }

  /** Reports changes from now on, until the function it returns is called or the process ends. */
  watch(callbacks: ModuleWatcher): () => void {
    const watcher = { ...callbacks };
    const stop = (): void => {
      clearInterval(timer);
      this.#watchers.delete(watcher);
    };
    const timer = setInterval(() => {
      try {
        this.refresh();
      } catch (error) {
        stop();
        if (!watcher.onError) throw error;
        return watcher.onError(error);
      }
      if (this.#modules.size > 0 || !this.#watchers.has(watcher)) return;
      stop();
      watcher.onExit?.();
    }, watcher.interval ?? 100);
    this.#watchers.add(watcher);
    return stop;
  }
}
