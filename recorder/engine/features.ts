import type { EngineCommands } from '../contract';
import type { Handlers } from '../contract/command';
import type { EngineContext, Feature } from './feature';
import { createInspecting } from './inspecting';
import { createRunning } from './running';

export function createFeatures(context: EngineContext): {
  served: Handlers<EngineCommands>;
  features: Feature<unknown>[];
} {
  const inspecting = createInspecting(context);
  const running = createRunning(context);
  return {
    served: { ...inspecting.handlers, ...running.handlers },
    features: [inspecting, running],
  };
}
