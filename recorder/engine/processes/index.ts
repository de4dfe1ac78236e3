import { hex } from '../../../native-bridge/binary/facts';
import { LoadedBinaries } from '../../../native-bridge/binary/loaded-binaries';
import type { LoadedBinary } from '../../../native-bridge/binary/loaded-binary';
import { describeLocation } from '../../../native-bridge/binary/report';
import type { processesCommands, Place } from '../../contract/processes';
import { isProcessNamed } from '../../selectors/match-text';
import { moduleFacts, moduleNames } from './module-reports';
import type { EngineContext, Feature } from '../feature';

/** Symbol tables are large, so only those of the processes last asked about are kept. */
const PROCESSES_KEPT = 3;

export function createProcesses({ desktop }: EngineContext): Feature<typeof processesCommands> {
  const { processManager } = desktop;
  const kept = new Map<string, LoadedBinaries>();

  function binariesOf(pid: number): LoadedBinaries {
    const key = `${pid} ${processManager.startTime(pid)}`;
    const known = kept.get(key);
    known?.refresh();
    const binaries = known ?? new LoadedBinaries(pid, () => processManager.modules(pid));
    kept.delete(key);
    kept.set(key, binaries);
    for (const old of [...kept.keys()].slice(0, -PROCESSES_KEPT)) kept.delete(old);
    return binaries;
  }

  function moduleAt(pid: number, base: string): LoadedBinary {
    const { all } = binariesOf(pid);
    const module = all.find((each) => each.base === BigInt(base));
    if (module) return module;
    throw new Error(all.length === 0 ? 'Its process has ended.' : 'It has been unloaded.');
  }

  function resolveAddress(pid: number, address: string): Place | null {
    const found = binariesOf(pid).resolve(BigInt(address));
    if (!found) return null;
    const { module, section, symbol } = found;
    return {
      module: { name: module.name, base: hex(module.base) },
      section: section?.name ?? null,
      symbol: symbol?.name ?? null,
      text: describeLocation(module.name, found),
    };
  }

  return {
    handlers: {
      processesCalled: (wanted) =>
        desktop.processes
          .list()
          .filter(({ pid, name }) => String(pid) === wanted || isProcessNamed(name, wanted)),
      modulesOfProcess: (pid) =>
        processManager
          .modules(pid)
          .sort((a, b) => Number(a.base - b.base))
          .map(({ name, path, base, size }) => ({ name, path, base: hex(base), size })),
      moduleFacts: (pid, base) => moduleFacts(moduleAt(pid, base)),
      moduleNames: (pid, base, list, filter, most) => moduleNames(moduleAt(pid, base), list, filter, most),
      resolveAddress,
    },
    dispose: () => kept.clear(),
  };
}
