import type { Emit } from '../../contract/command';
import {
  DEFAULT_STOP_KEY,
  type runCommands,
  type RunEvents,
  type RunOptions,
  type RunResult,
} from '../../contract/run';
import { Run } from '../../playback/run';
import { SnapshotReader } from '../../reading/snapshot-reader';
import type { EngineContext, Feature } from '../feature';
import { failurePicture } from '../pictures/shareable';

export function createRunning(context: EngineContext): Feature<typeof runCommands> {
  let active: { run: Run; result: Promise<RunResult> } | null = null;

  async function play(run: Run, { stopKey = DEFAULT_STOP_KEY, picture }: RunOptions): Promise<RunResult> {
    const unwatch = await context.desktop.monitor.watchChord(stopKey, () => run.stop());
    try {
      const result = await run.play();
      if (!picture || result.outcome !== 'failed') return result;
      const { window, mask } = run.evidence();
      return window
        ? { ...result, picture: failurePicture(new SnapshotReader(context.desktop), window, mask) }
        : result;
    } finally {
      unwatch();
    }
  }

  return {
    handlers: {
      run(text, options) {
        if (active) throw new Error('A script is running already. Stop it first.');
        const run = new Run(text, options, { ...context, emit: context.emit as Emit<RunEvents> });
        active = { run, result: play(run, options).finally(() => (active = null)) };
        return active.result;
      },
      stopRun: () => active?.run.stop(),
      pauseRun: () => active?.run.debugger.pause(),
      resumeRun: () => active?.run.debugger.resume(),
      stepRun: () => active?.run.debugger.step(),
      setBreakpoints: (lines) => active?.run.debugger.setBreakpoints(lines),
    },
    async dispose() {
      active?.run.stop();
      await Promise.allSettled([active?.result]);
    },
  };
}
