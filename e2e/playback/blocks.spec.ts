import { middleOf } from '../../native-bridge/geometry';
import { expect, test } from './play';

const PRESS_OK = 'SelectControl ControlButton "OK" LeftClick HorizontalMiddle VerticalMiddle';

test('FirstTime runs once for each window, EveryTime at each coming to the front', async ({
  player,
  programs,
  user,
}) => {
  const diary = await programs.start('dialogs');
  const running = player.run(`WaitProcess "dialogs.exe"
    WhenWindow "Reminder" FirstTime { ${PRESS_OK} }
    WhenWindow "Reminder" EveryTime { SendKeys F5 LogInfo "reminder" }
    WhenWindow "Diary" EveryTime { LogInfo "diary" }
    BringToForeground
    LogInfo "in front"`);
  await player.says('in front');
  await player.says('diary');
  for (const instance of [1, 2]) {
    await diary.send('open');
    await player.says('reminder', instance * 2 - 1);
    // The two blocks run in either order, and the script's click would take the front back from the user's.
    await diary.reported('click', { id: 700 + instance });
    await user.click(middleOf(diary.main.rect));
    await player.says('diary', instance * 2);
    await user.click(await diary.window('Reminder'));
    await player.says('reminder', instance * 2);
    await diary.send('close');
    await player.says('diary', instance * 2 + 1);
  }
  await diary.send('quit');
  expect(await running).toMatchObject({ outcome: 'passed', errors: [] });
  expect(diary.reports('click').map(({ id }) => id)).toEqual([701, 702]);
  expect(diary.reports('key').filter(({ key }) => key === 0x74)).toHaveLength(4);
});

test('ignores a window of the same title in another process', async ({ player, programs }) => {
  const diary = await programs.start('dialogs');
  const twin = await programs.start('intruder', ['Reminder']);
  const running = player.run(
    `WaitProcess "dialogs.exe" WhenWindow "Reminder" { ${PRESS_OK} } Wait 200 LogInfo "waiting"`,
  );
  await player.says('waiting');
  await diary.send('open');
  expect(await running).toMatchObject({ outcome: 'passed', errors: [] });
  expect(diary.reports('click')).toHaveLength(1);
  expect(twin.reports('click')).toEqual([]);
});

test('a time-out ends the run or not, as OnError says', async ({ player, programs }) => {
  const diary = await programs.start('dialogs');
  const script = (policy: string, key: string) =>
    `// @in-order\nOnError ${policy} WaitProcess "dialogs.exe"\nWhenWindow "Dairy" 100 { SendKeys F1 }\nSendKeys ${key}`;

  const error = await player.fail(script('Terminate AlertUser', 'F2'));
  expect(error).toMatchObject({ line: 3, explanation: { nearest: [{ source: '"Diary"' }] } });
  expect(player.alerts).toMatchObject([{ level: 'error' }]);

  expect(await player.run(script('Continue', 'F3'))).toMatchObject({
    outcome: 'passed',
    errors: [{ line: 3 }],
  });
  expect(player.alerts).toEqual([]);
  expect(diary.reports('key').map(({ key }) => key)).toEqual([0x72]);
});

test('each way of BringToForeground raises the program and sets off its block', async ({
  player,
  programs,
  user,
  desktop,
}) => {
  const form = await programs.start('form');
  const other = await programs.start('intruder');
  for (const method of ['BtfSwitch', 'BtfThreadLink', 'BtfAltTab', 'BtfMinReset', 'BtfRestore']) {
    if (method === 'BtfRestore') await form.send('minimize');
    await user.click(other.main);
    await expect.poll(async () => (await desktop.foreground())?.pid).toBe(other.pid);
    await player.pass(`WaitProcess "form.exe"
      WhenWindow "Order form" 20000 { SelectControl ControlEdit SendText "${method}" }
      BringToForeground ${method}`);
    await form.reported('change', { text: method });
  }
  expect(other.reports('key')).toEqual([]);
});
