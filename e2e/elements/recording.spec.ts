// Round trips in programs whose controls are accessible elements. Each is checked by its own output.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { printScript } from '../../recorder/language/print';
import type { Engine } from '../../recorder/engine/client';
import { TASK_PASSWORD } from '../record/tasks';
import { personAt } from '../record/tasks/person';
import { expect, type Cli, type User, waitFor } from '../support';
import { test, type Native } from './linux';

async function recorded({ call }: Engine, pid: number, perform: () => Promise<unknown>) {
  await call.startRecording({ pid }, {});
  await perform();
  await call.stopRecording();
  const script = printScript((await call.currentRecording())!.script);
  expect(script).not.toContain(TASK_PASSWORD.slice(0, 3));
  expect(script).not.toContain('Depends on position');
  return script;
}

async function replay(cli: Cli, folder: string, script: string, env: NodeJS.ProcessEnv) {
  writeFileSync(path.join(folder, 'task.wws'), script);
  const outcome = await cli(['run', 'task.wws'], { env: { ...env, BM_PASSWORD: 'öther 2' } });
  expect(outcome.code, script + outcome.stdout + outcome.stderr).toBe(0);
}

/** Points at an item of an open menu until it lights up, as the menu may be listed before it is drawn. */
function litItem(program: Native, user: User, name: string) {
  let nudge = 0;
  return waitFor(`${name} to light up`, async () => {
    const item = (await program.elements()).find(({ text }) => text.trim() === name);
    if (item) await user.move({ x: item.rect.x + 20 + (nudge++ % 2), y: item.rect.y + item.rect.height / 2 });
    return item?.element!.states.includes('selected') && item;
  });
}

const stepsOf = (script: string) => script.match(/(?<=^ {4}).*?(?= \/\/|$)/gm);
const ZENITY = ['zenity', '--password', '--username'];
const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

test.afterEach(({ session }) => session.engine.call.stopRecording());

for (const pace of ['looking before each action', 'in one rush']) {
  test(`a sign-in to zenity, ${pace}`, async ({ cli, desktop, folder, session, start }) => {
    const person = personAt(desktop, session.engine.call.currentRecording);
    const first = await start(ZENITY);
    const ok = await first.element('push button', 'OK');
    const script = await recorded(session.engine, first.window.pid, async () => {
      if (pace === 'in one rush') return person.typeFast(`ada\t${TASK_PASSWORD}\r`);
      await person.type('adx');
      await person.press('BackSpace', 'a');
      await person.click(await first.element('password text'));
      await person.type(TASK_PASSWORD);
      await person.click(ok);
    });
    expect((await first.running.finished).stdout).toBe(`ada|${TASK_PASSWORD}\n`);
    expect(script).toMatch(
      /ControlName "Username".*SendText "ada".*ControlName "Password".*SendText bmPassword/s,
    );

    const second = await start([...ZENITY, '--width=520']);
    await replay(cli, folder, script, session.env);
    expect((await second.running.finished).stdout).toBe('ada|öther 2\n');
  });
}

test('a form in yad, replayed with its fields and items in another order', async ({
  cli,
  desktop,
  folder,
  session,
  start,
  user,
}) => {
  const person = personAt(desktop, session.engine.call.currentRecording);
  const form = (...fields: string[][]) => [
    ...['yad', '--form', '--title=Order'],
    ...fields.map(([label]) => `--field=${label}`),
    ...fields.map(([, value]) => value),
  ];
  const [name, wrap] = [
    ['Name', ''],
    ['Gift wrap:CHK', 'FALSE'],
  ];
  const first = await start(form(name, ['Size:CB', 'Small!Medium!Large'], wrap));
  const box = await first.element('text');
  const script = await recorded(session.engine, first.window.pid, async () => {
    await person.click(box);
    await person.type('Bo & Co');
    await user.click(await first.element('combo box'));
    await person.click(await litItem(first, user, 'Large'));
    await person.click(await first.element('check box'));
    await person.click(await first.element('push button', 'OK'));
  });
  expect((await first.running.finished).stdout).toBe('Bo & Co|Large|TRUE|\n');
  expect(stepsOf(script)!.filter((step) => !step.startsWith('SelectControl'))).toEqual([
    'SendText "Bo & Co"',
    'SelectItem "Large"',
    'SetChecked On',
    CLICK,
  ]);

  const second = await start(form(wrap, ['Size:CB', 'Medium!Large!Small'], name));
  await replay(cli, folder, script, session.env);
  expect((await second.running.finished).stdout).toBe('TRUE|Large|Bo & Co|\n');
});

test('a check box that is ticked with a slow press of Space', async ({ desktop, session, start }) => {
  const person = personAt(desktop, session.engine.call.currentRecording);
  const form = await start(['yad', '--form', '--title=Order', '--field=Name', '--field=Gift wrap:CHK']);
  const [box, ok] = [await form.element('text'), await form.element('push button', 'OK')];
  const script = await recorded(session.engine, form.window.pid, async () => {
    await person.click(box);
    await person.press('Tab');
    await waitFor('the focus', async () =>
      (await form.element('check box')).element!.states.includes('focused'),
    );
    await person.pressSlowly('space');
    await waitFor('the step', async () =>
      printScript((await session.engine.call.currentRecording())!.script).includes('SetChecked'),
    );
    await person.click(ok);
  });
  expect((await form.running.finished).stdout).toBe('|TRUE|\n');
  expect(script.match(/SetChecked \w+/g)).toEqual(['SetChecked On']);
});

test('a PIN in a Qt program', async ({ cli, desktop, folder, session, start }) => {
  const person = personAt(desktop, session.engine.call.currentRecording);
  const ask = () => start(['pinentry-qt', '--no-global-grab'], { input: 'SETTITLE Unlock\nGETPIN\n' });
  const first = await ask();
  await first.element('password text');
  const script = await recorded(session.engine, first.window.pid, async () => {
    await person.type(TASK_PASSWORD);
    await person.click(await first.element('push button', 'OK'));
  });
  expect((await first.running.finished).stdout).toContain(`D ${TASK_PASSWORD}\n`);

  const second = await ask();
  await replay(cli, folder, script, session.env);
  expect((await second.running.finished).stdout).toContain('D öther 2\n');
});

test('text and a menu in Mousepad', async ({ cli, desktop, folder, session, start, user }) => {
  const person = personAt(desktop, session.engine.call.currentRecording);
  const file = path.join(folder, 'note.txt');
  const open = () => (writeFileSync(file, ''), start(['mousepad', '--disable-server', file]));
  const saved = () => waitFor('the file to be saved', () => readFileSync(file, 'utf8'));
  const first = await open();
  const menu = await first.element('menu', 'File');
  const script = await recorded(session.engine, first.window.pid, async () => {
    await person.type('Dear Ann');
    await user.click(menu);
    const save = await litItem(first, user, 'Save');
    // The recorder needs one look at the open menu.
    await person.pause();
    await person.click(save);
  });
  expect(await saved()).toBe('Dear Ann');
  expect(stepsOf(script)).toContain('SelectMenu "File" "Save"');
  first.running.child.kill();
  await first.running.finished;

  await open();
  await replay(cli, folder, script, session.env);
  expect(await saved()).toBe('Dear Ann');
});

test('a stopped program costs a message, and holds up no other', async ({ session, start }) => {
  const [stuck, other] = [await start(ZENITY), await start(ZENITY)];
  const read = ({ window }: typeof stuck) => session.engine.call.readElements(window.handle);
  await Promise.all([stuck.element('password text'), other.element('password text')]);
  stuck.running.child.kill('SIGSTOP');
  const reading = await read(stuck);
  const { elements } = await read(other);
  stuck.running.child.kill('SIGCONT');
  expect(reading).toEqual({ elements: [], problem: expect.stringContaining('does not answer') });
  expect(elements.map(({ kind }) => kind)).toContain('password');
  await stuck.element('password text');
});
