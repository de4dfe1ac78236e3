import { printScript } from '../../recorder/language/print';
import { expect, test } from '../playback/play';
import { personAt } from '../record/tasks/person';
import { IDS, type Field } from './stage';

test('each control records as the value that was made, and replays from other values', async ({
  desktop,
  player,
  programs,
}) => {
  const first = await programs.start('values', ['closing']);
  const controls = await first.controls();
  const person = personAt(desktop);
  const at = (field: Field, x: number, y: number = 10) =>
    person.within(
      controls.find(({ id }) => id === IDS[field])!,
      x,
      y,
    );
  const save = await first.control('Save');
  await player.engine.call.startRecording({ pid: first.pid }, {});

  await person.click(at('copiesArrows', 8, 5), { count: 3 });
  await person.click(at('zoom', 150));
  await person.click(at('due', 190));
  const calendar = await desktop.window({ className: 'SysMonthCal32' });
  await person.click(person.within(calendar, calendar.rect.width - 15, 15));
  await person.click(person.within(calendar, 97, 99));
  await person.click(at('alarm', 8));
  await person.press('1', '1', 'Right', '3');
  await person.click(at('until', 9));
  await person.click(at('shortcut', 50));
  await person.press('ctrl+alt+p');
  await person.click(at('gain', 150));
  await person.click(at('gain', 15));
  await person.drag(at('volume', 48), at('volume', 150));
  await person.click(save);

  const { pid: _pid, ...saved } = await first.reported('saved', {
    alarm: '11:03:00',
    until: 'none',
  });
  await player.engine.call.stopRecording();
  const script = printScript((await player.engine.call.currentRecording())!.script);
  expect(script.match(/(?<=^ {4})(?!SelectControl).*/gm)).toEqual([
    ...[saved.copies, saved.zoom, saved.due, '11:03:00', '', 'CTRL+ALT+p', saved.volume].map(
      (text) => `SetValue "${text}"`,
    ),
    'LeftClick HorizontalMiddle VerticalMiddle',
    'ExpectClosed',
  ]);

  const second = await programs.start('values', ['closing', 'changed']);
  await player.pass(script);
  await second.reported('saved', saved);
});
