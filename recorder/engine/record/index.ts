import type { recordCommands } from '../../contract/record';
import type { EngineContext, Feature } from '../feature';
import { Survey } from '../../reading/keeping-reader';
import { Session } from './session';
import { recordablePrograms } from './target';

export function createRecording(context: EngineContext): Feature<typeof recordCommands> {
  let session: Session | null = null;

  return {
    handlers: {
      recordablePrograms: () => recordablePrograms(new Survey(context)),
      async startRecording(target, options) {
        if (session && !session.isOver) throw new Error('A recording is under way already. Stop it first.');
        const started = (session = new Session(context, options));
        await started.start(target);
        return started.state();
      },
      async currentRecording() {
        await session?.catchUp();
        return session?.state() ?? null;
      },
      stopRecording: () => session?.stop(),
      pauseRecording: (paused) => session?.pause(paused),
      undoRecordedStep: () => session?.change(() => session?.merger.undo()),
      pointWhileRecording: (purpose) => session?.point(purpose),
      replaceRecordedText: (text, name) => session?.change(() => session?.merger.replaceText(text, name)),
    },
    dispose: () => session?.stop(),
  };
}
