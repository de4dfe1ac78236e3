import type { recordCommands } from '../../contract/record';
import { SnapshotReader } from '../../reading/snapshot-reader';
import type { EngineContext, Feature } from '../feature';
import { Session } from './session';
import { recordablePrograms } from './target';

export function createRecording(context: EngineContext): Feature<typeof recordCommands> {
  let session: Session | null = null;

  return {
    handlers: {
      recordablePrograms: () => recordablePrograms(new SnapshotReader(context.desktop, context.ownPid)),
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
      addToRecording: () => session?.addOffered() ?? false,
      stopRecording: () => session?.stop(),
      pauseRecording: (paused) => session?.pause(paused),
      undoRecordedStep: () => session?.change(() => session?.merger.undo()),
      pointWhileRecording: (purpose) => session?.point(purpose),
      replaceRecordedText: (text, name) => session?.change(() => session?.merger.replaceText(text, name)),
    },
    dispose: () => session?.stop(),
  };
}
