import { isDeepStrictEqual } from 'node:util';
import { scriptOf, startTask, TASK_PASSWORD, TASKS } from '../record/tasks';
import { startTestEngine } from '../support/engine';
import { waitFor } from '../support/wait';
import { onOneCore, type Measurement } from './measurement';

const REPLAYS = 20;

/** Replays each recorded task in a program that has been started anew, moved and resized. */
export function benchReplays() {
  return onOneCore(async (desktop) => {
    const engine = await startTestEngine(desktop, [{ password: TASK_PASSWORD }]);
    const measurements: Measurement[] = [];
    for (const task of TASKS) {
      const failures: string[] = [];
      for (let round = 0; round < REPLAYS; round++) {
        const stage = await startTask(desktop, task, 'replay');
        const { errors } = await engine.call.run(scriptOf(task), { timeout: 60_000 });
        const hasEnded = async () => isDeepStrictEqual(await task.endState(stage), task.expected);
        if (errors[0]) failures.push(errors[0].text);
        else await waitFor('the end state', hasEnded).catch(() => failures.push('another end state'));
        await stage.program.stop();
      }
      const detail = [`${REPLAYS - failures.length} of ${REPLAYS} succeeded`, ...new Set(failures)].join(
        '; ',
      );
      measurements.push({
        name: `${task.name}, failed`,
        value: (100 * failures.length) / REPLAYS,
        unit: '%',
        goal: 0,
        detail,
      });
    }
    await engine.stop();
    return measurements;
  });
}
