import { hex } from '../../../native-bridge/binary/facts';
import type { modulesCommands } from '../../contract/modules';
import { isProcessNamed } from '../../selectors/match-text';
import type { EngineContext, Feature } from '../feature';

export function createModules({ desktop }: EngineContext): Feature<typeof modulesCommands> {
  return {
    handlers: {
      processesCalled: (wanted) =>
        desktop.processes
          .list()
          .filter(({ pid, name }) => String(pid) === wanted || isProcessNamed(name, wanted)),
      modulesOfProcess: (pid) =>
        desktop.processManager
          .modules(pid)
          .sort((a, b) => Number(a.base - b.base))
          .map(({ name, path, base, size }) => ({ name, path, base: hex(base), size })),
    },
    dispose: (): void => undefined,
  };
}
