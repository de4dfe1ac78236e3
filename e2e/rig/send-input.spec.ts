// Windows has no xdotool, so there the tests' user is this one.
import { middleOf } from '../../native-bridge/geometry';
import { expect, test } from '../support';
import { sendInputUser } from '../support/send-input-user';

test('the SendInput user clicks, types, presses chords and drags', async ({ programs, desktop }) => {
  const user = await sendInputUser(desktop.env);
  const practice = await programs.start('practice');
  const name = await practice.control({ id: 1001 });
  await user.click(name);
  expect(await user.pointer()).toEqual(middleOf(name.rect));
  await user.type('wrong');
  await user.press('shift+Home');
  await user.type('Zoë (1)');
  await user.press('Tab');
  await user.type('p@ß🍒\n');
  await practice.reported('signed-in', { user: 'Zoë (1)', password: 'p@ß🍒' });
  await practice.stop();

  const form = await programs.start('form');
  const { rect } = await form.control({ className: 'Canvas' });
  await user.drag({ x: rect.x + 5, y: rect.y + 6 }, { x: rect.x + 30, y: rect.y + 20 });
  await form.reported('mouse', { button: 'left', x: 5, y: 6 });
  await user.keyDown('ctrl');
  await user.press('F7');
  await user.releaseAll();
  await user.press('F8');
  await form.reported('key', { key: 0x76, ctrl: true });
  await form.reported('key', { key: 0x77, ctrl: false });
});
