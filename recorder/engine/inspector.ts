import type { inspectorCommands } from '../contract/inspector';
import type { EngineContext, Feature } from './feature';
import { Survey } from './inspect/survey';
import { endProcess, readProcessFacts } from './inspector/process-facts';

export function createInspector(context: EngineContext): Feature<typeof inspectorCommands> {
  const { desktop } = context;
  const survey = new Survey(context);
  return {
    handlers: {
      processFacts: (pid) => readProcessFacts(survey, pid),
      endProcess: (pid, startTime, how) => endProcess(desktop, pid, startTime, how),
    },
    dispose: (): void => undefined,
  };
}
