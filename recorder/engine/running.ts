import type { runCommands } from '../contract/run';
import type { EngineContext, Feature } from './feature';

export function createRunning(context: EngineContext): Feature<typeof runCommands> {
  void context;
  return { handlers: {} as Feature<typeof runCommands>['handlers'], dispose: () => undefined };
}
