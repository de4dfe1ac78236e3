import { readFileSync } from 'node:fs';
import path from 'node:path';
import { check } from '../../recorder/language/checker';
import { expect, test } from '../support';
import { TASK_PASSWORD } from './tasks';
import { personAt } from './tasks/person';

const scriptIn = (folder: string) => () => readFileSync(path.join(folder, 'task.wws'), 'utf8');

test('records a program that it starts, until that exits, and the script runs', async ({
  cli,
  desktop,
  folder,
}) => {
  const person = personAt(desktop);
  const recording = cli.start(['record', '--start', 'notepad.exe', '-o', 'task.wws']);
  await recording.printed(/^Recording notepad\.exe/m);
  await person.sees(/Notepad/);
  await desktop.control(await desktop.window(/Notepad/), { className: 'Edit' });
  await person.type('draft');
  await expect.poll(scriptIn(folder)).toContain('"draft"');
  const notepad = await desktop.window(/Notepad/);
  await person.click(person.within(notepad, notepad.rect.width - 12, 12));
  await person.sees(/^Notepad$/);
  await expect.poll(scriptIn(folder)).toContain('ALT+F4');
  await person.clickOn('&No');

  const { code, stdout, stderr } = await recording.finished;
  expect({ code, stdout }).toEqual({ code: 0, stdout: '' });
  expect(stderr).toMatch(/notepad\.exe has exited\. Wrote 3 steps to task\.wws\./);
  expect(scriptIn(folder)()).toMatch(
    /^\/\/ @in-order\nStartProcess "notepad.exe"\nWaitProcess.*"draft" ALT\+F4.*"No" button\n +LeftClick/s,
  );
  expect(check(scriptIn(folder)(), {})).toEqual([]);
  expect(await cli(['run', 'task.wws'])).toMatchObject({ code: 0 });
  await expect
    .poll(async () => (await desktop.processes()).map(({ name }) => name))
    .not.toContain('notepad.exe');
});

test('drops input to another program, and ends at the stop key', async ({
  cli,
  desktop,
  programs,
  folder,
  user,
}) => {
  const person = personAt(desktop);
  const other = await programs.start('intruder');
  const ledger = await programs.start('ledger');
  const recording = cli.start(['record', '--process', 'ledger.exe', '-o', 'task.wws']);
  await recording.printed(/^Recording/m);
  await person.type('mine');
  await ledger.reported('change', { text: 'mine' });
  await user.click(await other.control({ id: 1 }));
  await person.sees(/Intruder/);
  await person.type('private');
  await other.reported('change', { text: 'private' });
  await user.click(await ledger.control('Express'));
  await ledger.reported('click', { checked: true });
  await user.press('ctrl+shift+F12');

  await recording.printed(/^Typing in intruder.exe was not recorded/m);
  expect(await recording.finished).toMatchObject({ code: 0 });
  expect(scriptIn(folder)().split('{')[1].trim().split(/\n */)).toEqual([
    'SelectControl ControlEdit ControlName "Customer"',
    'SendText "mine"',
    expect.stringMatching(/^LogError "A click in intruder.exe was not recorded/),
    expect.stringMatching(/^Fail "Typing in intruder.exe was not recorded/),
    'SelectControl ControlButton "Express"',
    'SetChecked On',
    '}',
  ]);
});

test('follows the program to one that it starts, and Ctrl+C keeps the steps', async ({
  cli,
  desktop,
  programs,
  folder,
}) => {
  const person = personAt(desktop);
  const [starter, ledger] = [await programs.exe('starter'), await programs.exe('ledger')];
  const recording = cli.start([
    'record',
    '-o',
    'task.wws',
    '--start',
    starter,
    '--',
    '--then',
    `Z:${ledger}`,
  ]);
  await recording.printed(/^Recording/m);
  await person.sees(/Ledger/);
  await person.typeFast(`ann\t\t${TASK_PASSWORD}`);
  await expect.poll(scriptIn(folder)).toContain('SendText bmPassword');
  recording.child.kill('SIGINT');

  const { code, stderr } = await recording.finished;
  expect(code).toBe(0);
  expect(scriptIn(folder)()).toMatch(
    /StartProcess ".*starter.exe" "--then .*WaitProcess "ledger.exe".*"ann"/s,
  );
  expect(scriptIn(folder)() + stderr).not.toContain(TASK_PASSWORD.slice(0, 3));
});

test('a mistake gets one message, and costs no file', async ({ cli, programs, folder }) => {
  const fails = async (code: number, message: RegExp, ...args: string[]) =>
    expect(await cli(['record', ...args])).toEqual({
      code,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  await fails(2, /--process or --start/, '-o', 'task.wws');
  await fails(2, /"Hyper" is no key/, '-o', 'task.wws', '--process', '1', '--stop-key', 'Hyper');
  await fails(1, /No process called "absent.exe"/, '-o', 'task.wws', '--process', 'absent.exe');
  expect(scriptIn(folder)).toThrow(/ENOENT/);
  const { pid } = await programs.start('ledger');
  await fails(
    2,
    /^casement: Cannot save .*no such file or folder\.\n$/,
    '-o',
    'absent/task.wws',
    '--process',
    String(pid),
  );
});
