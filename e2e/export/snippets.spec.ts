// What "Copy as" gives, run as it is.
import { writeFileSync } from 'node:fs';
import { inForm, stateOf } from '../playback/play';
import { CLICK } from '../support/scripts';
import { library } from './library';
import { expect, forEachRunner, test } from './runners';

forEachRunner((runner) => {
  test('copied lines do what the script does', async ({ programs, fileFor, startFile }) => {
    const form = await programs.start('form');
    const lines = [
      'SelectControl ControlEdit 0x66 SendText "Köln " bmUsername',
      'SelectControl ControlComboBox 0x12D SelectItem "Köln"',
      'SelectControl ControlButton 0xCE SetChecked On',
      `SelectControl ControlButton "Save all" ${CLICK}`,
    ].join('\n');
    const script = inForm(`SelectControl ControlEdit 0x65 SendText "not copied"\n${lines}`);
    const start = script.indexOf(lines);
    const { text } = library().exportSnippet(script, runner.target, {
      range: { start, end: start + lines.length },
    });
    const reason = runner.cannotRun?.(text!);
    test.skip(reason !== undefined, reason);
    writeFileSync(fileFor(runner), `\ufeff${text}`);
    const { code, stdout, stderr } = await (await startFile(runner, { BM_USERNAME: 'ada' })).finished;
    expect(code, text + stdout + stderr).toBe(0);
    await form.reported('click', { text: 'Save all' });
    expect(form.reports('select')).toMatchObject([{ text: 'Köln' }]);
    expect([await stateOf(form, 101), await stateOf(form, 102), await stateOf(form, 206)]).toMatchObject([
      { text: '' },
      { text: 'Köln ada' },
      { checked: true },
    ]);
  });

  test('the line for a picked control gives it the focus', async ({
    programs,
    desktop,
    fileFor,
    startFile,
  }) => {
    const form = await programs.start('form');
    const script = 'WaitProcess "form.exe" WhenWindow "Order form" { SelectControl ControlEdit 0x67 }';
    const seen = { className: 'Edit', classNN: 'Edit3', instance: 3 };
    const { text } = library().exportSnippet(script, runner.target, { seen });
    writeFileSync(fileFor(runner), `\ufeff${text}`);
    const { code, stdout, stderr } = await (await startFile(runner)).finished;
    expect(code, text + stdout + stderr).toBe(0);
    await expect
      .poll(() => desktop.focus())
      .toMatchObject({ handle: (await form.control({ id: 103 })).handle });
  });
});
