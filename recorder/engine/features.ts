import type { EngineCommands } from '../contract';
import type { Handlers } from '../contract/command';
import type { EngineContext, Feature } from './feature';
import { createInspecting } from './inspecting';
import { createInspector } from './inspector';
import { createRunning } from './running';

export function createFeatures(context: EngineContext): {
  served: Handlers<EngineCommands>;
  features: Feature<unknown>[];
} {
  const inspecting = createInspecting(context);
  const inspector = createInspector(context);
  const running = createRunning(context);
  return {
    served: { ...inspecting.handlers, ...inspector.handlers, ...running.handlers },
    features: [inspecting, inspector, running],
  };
}
