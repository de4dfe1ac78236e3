import { sessionLimit } from '../../native-bridge/choose-desktop';
import type { platformCommands } from '../contract/platform';
import type { EngineContext, Feature } from './feature';

export function createPlatform({ desktop }: EngineContext): Feature<typeof platformCommands> {
  return {
    handlers: {
      desktopLimits: () => [sessionLimit(), desktop.elements?.unavailable()].flatMap((limit) => limit ?? []),
    },
    dispose: () => undefined,
  };
}
