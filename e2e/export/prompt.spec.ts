import { inForm, stateOf } from '../playback/play';
import { describeWith, expect, RUNNERS, test } from './runners';

const SCRIPT = inForm(
  'SelectControl ControlEdit 0x67 SendKeys bmPassword AlertInfo "typed " bmPassword, "Note"',
);

// Python and PowerShell ask on their terminal, and these tests give it none.
for (const runner of RUNNERS.filter(({ target }) => target.startsWith('auto'))) {
  describeWith(runner.variable, runner.target, () => {
    test('a missing password is asked for, and goes to its box', async ({
      startExport,
      programs,
      desktop,
      user,
    }) => {
      const form = await programs.start('form');
      const running = await startExport(runner, SCRIPT);
      const box = await desktop.control(await desktop.window(`script.${runner.extension}`), {
        className: 'Edit',
      });
      await user.click(box);
      await user.type('s3cret');
      await user.press('Return');
      expect(await running.finished).toMatchObject({ code: 0, stdout: 'Note: typed ********\n' });
      expect(await stateOf(form, 103)).toMatchObject({ text: 's3cret' });
    });
  });
}
