import type { EngineCommands } from '../contract';
import type { Handlers } from '../contract/command';
import { createBinaries } from './processes';
import type { EngineContext, Feature } from './feature';
import { createInspecting } from './spy';
import { createInspector } from './properties';
import { createModules } from './processes/modules';
import { createPictures } from './pictures';
import { createPlatform } from './platform';
import { createRecording } from './record';
import { createRunning } from './run';

export function createFeatures(context: EngineContext): {
  served: Handlers<EngineCommands>;
  features: Feature<unknown>[];
} {
  const inspecting = createInspecting(context);
  const inspector = createInspector(context);
  const modules = createModules(context);
  const pictures = createPictures(context);
  const binaries = createBinaries(context);
  const platform = createPlatform(context);
  const running = createRunning(context);
  const recording = createRecording(context);
  return {
    served: {
      ...inspecting.handlers,
      ...inspector.handlers,
      ...modules.handlers,
      ...pictures.handlers,
      ...binaries.handlers,
      ...platform.handlers,
      ...running.handlers,
      ...recording.handlers,
    },
    features: [platform, inspecting, inspector, modules, pictures, binaries, running, recording],
  };
}
