import { inForm, stateOf } from '../playback/play';
import { describeWith, expect, test } from './runners';
import { autohotkey } from './runners/autohotkey';

const SCRIPT = inForm(
  'SelectControl ControlEdit 0x67 SendKeys bmPassword AlertInfo "typed " bmPassword, "Note"',
);

describeWith(autohotkey, () => {
  test('a missing password is asked for, and goes to its box', async ({
    startExport,
    programs,
    desktop,
    user,
  }) => {
    const form = await programs.start('form');
    const running = await startExport(autohotkey, SCRIPT);
    const box = await desktop.control(await desktop.window('script.ahk'), {
      className: 'Edit',
    });
    await user.click(box);
    await user.type('s3cret');
    await user.press('Return');
    expect(await running.finished).toMatchObject({ code: 0, stdout: 'Note: typed ********\n' });
    expect(await stateOf(form, 103)).toMatchObject({ text: 's3cret' });
  });
});
