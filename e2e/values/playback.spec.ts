import { expect, test } from '../playback/play';
import { sharedProgram } from '../support';
import { inValues, selecting, type Field } from './stage';

const program = sharedProgram('values');
const SAVE = 'SelectControl ControlButton "Save" LeftClick HorizontalMiddle VerticalMiddle';
const on = async (field: Field, steps: string) => `${await selecting(program(), field)} ${steps}`;

async function setting(values: Partial<Record<Field, string>>) {
  const lines = [];
  for (const [field, text] of Object.entries(values))
    lines.push(await on(field as Field, `SetValue "${text}" ExpectValue "${text}"`));
  return inValues([...lines, SAVE].join('\n'));
}

test('each control takes its value, and tells its program', async ({ player }) => {
  const same = {
    volume: '50',
    copies: '1235',
    weight: '1.2',
    zoom: '87',
    due: '2025-01-31',
    until: '2026-02-03',
  };
  const days = { day: '1999-12-31', stay: '2025-11-24/2025-11-27' };
  await player.pass(
    await setting({
      ...same,
      ...days,
      alarm: '7:05',
      host: '10.1.200.7',
      shortcut: 'shift+ctrl+K',
      price: '12.5',
    }),
  );
  await program().reported('saved', {
    ...{ ...same, ...days, alarm: '07:05:00' },
    ...{ host: '0a01c807', shortcut: '034b', price: '12.50' },
  });

  await player.pass(
    await setting({ copiesArrows: '1', until: '', shortcut: '', zoom: '200', stay: '2025-11-24' }),
  );
  await program().reported('saved', {
    copies: '1',
    until: 'none',
    shortcut: '0000',
    zoom: '200',
    stay: '2025-11-24/2025-11-24',
  });

  // With the caret in the month, a step to February and back would lose the 31st.
  await player.pass(
    inValues(
      `${await on('due', 'LeftClick 8 10 InControl SetValue "2027-01-31"')} ${await on('until', 'SetValue "2026-02-03"')} ${SAVE}`,
    ),
  );
  await program().reported('saved', { due: '2027-01-31', until: '2026-02-03' });
});

test('a value that cannot be right changes nothing, and one that is not taken fails', async ({ player }) => {
  const failure = async (field: Field, steps: string) =>
    (await player.fail(inValues(await on(field, steps)))).text;
  await player.pass(await setting({ volume: '30', due: '2024-05-06' }));
  for (const [field, text, problem] of [
    ['volume', '101', 'out of range: the control takes 0 to 100'],
    ['volume', '1.5', 'only whole numbers'],
    ['zoom', '201', '0 to 200'],
    ['due', '2025-02-29', 'no day of the calendar'],
    ['due', '2031-01-01', '2020-01-01 to 2030-12-31'],
    ['due', '', 'has no check box'],
    ['day', '2025-01-01/2025-01-02', 'takes one day'],
    ['shortcut', 'WIN+k', 'does not take WIN'],
    ['notes', '1', 'use SendText'],
  ] as const)
    expect(await failure(field, `SetValue "${text}"`)).toContain(problem);
  expect(await failure('shortcut', 'SendText "k"')).toBe('A hot key box takes no text. Use SetValue.');
  await player.pass(
    inValues(`${await on('volume', 'ExpectValue "30"')} ${await on('due', 'ExpectValue "2024-05-06"')}`),
  );
  expect(await failure('gain', 'SetValue "55"')).toBe(
    'The program did not take the value "55": it holds "50".',
  );
});

test('a rich edit takes a text as an edit box does', async ({ player }) => {
  await player.pass(
    inValues(`${await on('notes', 'SendText "Grüße 日本" SendKeys ENTER "a" ENTER "b" LEFT "c"')} ${SAVE}`),
  );
  await program().reported('saved', { notes: 'Grüße 日本\r\na\r\ncb' });
  expect((await player.fail(inValues(await on('terms', 'SendText "x"')))).text).toContain('read-only');
});
