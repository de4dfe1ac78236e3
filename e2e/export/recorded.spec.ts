import { scriptOf, startTask, TASK_PASSWORD, TASKS } from '../record/tasks';
import { expect, forEachRunner, skipMenusIn, test } from './runners';

// The round trips check that our own runner comes to the same state.
forEachRunner((runner) => {
  for (const task of TASKS) {
    test(`the recording ${task.name}`, async ({ desktop, startExport }) => {
      const script = scriptOf(task);
      test.skip(
        /\b(?:Inside|SetValue)\b/.test(script),
        'It has a word that the exports report as a difference.',
      );
      skipMenusIn(runner, script.includes('SelectMenu'));
      const stage = await startTask(desktop, task, 'replay');
      const running = await startExport(runner, script, { BM_PASSWORD: TASK_PASSWORD });
      const { code, stdout, stderr } = await running.finished;
      expect(code, stdout + stderr).toBe(0);
      await expect.poll(() => task.endState(stage)).toEqual(task.expected);
    });
  }
});
