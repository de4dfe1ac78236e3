// One recording in several programs: copy in one, paste in another.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from '../elements/linux';
import { expect, type Program } from '../support';
import { askTool } from '../support/tools';

const WORDPAD = 'C:\\Program Files\\Windows NT\\Accessories\\wordpad.exe';
const scriptIn = (folder: string) => () => readFileSync(path.join(folder, 'task.wws'), 'utf8');

test('WordPad is offered and added, and gets whatever Notepad holds at the replay', async ({
  cli,
  desktop,
  folder,
  person,
  programs,
}) => {
  const documentOf = ({ main }: Program) => desktop.control(main, { className: /^(Rich)?Edit/i });
  const textIn = async (program: Program) => desktop.contents(await documentOf(program));
  const wordpad = await programs.start(WORDPAD);
  await desktop.move(wordpad.main, { x: 700, y: 40, width: 600, height: 400 });
  const notepad = await programs.start('notepad');
  await person.sees(/Notepad/);
  await person.typeFast('monday');
  const recording = cli.start(['record', '--process', 'notepad.exe', '-o', 'task.wws']);
  await recording.printed(/^Recording/m);
  await person.press('ctrl+a', 'ctrl+x');
  await person.click(await documentOf(wordpad));
  await recording.printed(/^wordpad\.exe is not being recorded\. Press Ctrl\+Shift\+F9 in it/m);
  await expect.poll(scriptIn(folder)).toContain('A click in wordpad.exe');
  await person.press('ctrl+shift+F9');
  await recording.printed(/^Added wordpad\.exe\. The warning .* is taken back/m);
  await person.type('<');
  await person.press('ctrl+v');
  await person.type('>');
  await person.press('alt+Tab');
  await person.sees(/Notepad/);
  await person.type('done');
  await person.press('ctrl+shift+F12');

  expect((await recording.finished).stderr).toContain('There are no bare positions.');
  expect(scriptIn(folder)()).toMatch(
    /CTRL\+x\n}\s+StartProcess ".*wordpad.exe" SingleInstance.*"<" CTRL\+v ">"\n}\s+WaitProcess "notepad.exe"/s,
  );
  expect(scriptIn(folder)()).not.toMatch(/monday|LogError|Fail/);
  expect(await cli(['run', 'task.wws'])).toMatchObject({ code: 0 });
  expect([await textIn(notepad), await textIn(wordpad)]).toEqual(['done', '<monday><done>']);
});

test('Mousepad and FeatherPad are named up front, and a copy of nothing fails the replay', async ({
  cli,
  desktop,
  folder,
  person,
  run,
  session: { env },
  start,
}) => {
  const [from, to] = [path.join(folder, 'from.txt'), path.join(folder, 'to.txt')];
  writeFileSync(from, 'monday');
  writeFileSync(to, '');
  const featherpad = await start(['featherpad', '--standalone', to]);
  await start(['mousepad', '--disable-server', from]);
  const args = ['record', '--process', 'mousepad', '--also', 'featherpad', '-o', 'task.wws'];
  const recording = cli.start(args, { env });
  await recording.printed(/^Recording mousepad and featherpad/m);
  await person.press('ctrl+a', 'ctrl+c');
  await person.press('alt+Tab');
  await expect
    .poll(async () => Number(await askTool(desktop, 'xdotool', 'getactivewindow')))
    .toBe(featherpad.window.handle);
  await person.pause();
  await person.press('ctrl+v', 'ctrl+s');
  await expect.poll(() => readFileSync(to, 'utf8')).toContain('monday');
  await person.press('ctrl+shift+F12');
  await recording.finished;
  expect(scriptIn(folder)()).not.toMatch(/monday|LogError|Fail|ALT/);
  await run('// @in-order\nWaitProcess "mousepad"\nWhenWindow "Mousepad" { SendKeys CTRL+a "tuesday" }');
  expect(await run(scriptIn(folder)())).toMatchObject({ code: 0 });
  await expect.poll(() => readFileSync(to, 'utf8')).toMatch(/monday\s*tuesday/);

  await run('// @in-order\nWaitProcess "mousepad"\nWhenWindow "Mousepad" { SendKeys CTRL+a DELETE }');
  expect(await run(scriptIn(folder)())).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/The copy in mousepad on line \d+ did not reach the clipboard/),
  });
});
