import { scriptOf, startTask, TASK_PASSWORD, TASKS } from '../record/tasks';
import { expect, forEachRunner, test } from './runners';

// The round trips check that our own runner comes to the same state.
forEachRunner((runner) => {
  for (const task of TASKS) {
    test(`the recording ${task.name}`, async ({ desktop, runExport }) => {
      const script = scriptOf(task);
      const reason = runner.cannotRun?.(script);
      test.skip(reason !== undefined, reason);
      const stage = await startTask(desktop, task, 'replay');
      const { code, stdout, stderr } = await runExport(runner, script, { BM_PASSWORD: TASK_PASSWORD });
      expect(code, stdout + stderr).toBe(0);
      await expect.poll(() => task.endState(stage)).toEqual(task.expected);
    });
  }
});
