// A launcher that hands over to another process, as notepad.exe and calc.exe do.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { sharedCaller } from '../library/caller';
import { example } from '../support/scripts';
import { expect, inOrder, test } from './stage';

const TYPE = 'WhenWindow "Orders" { SelectControl ControlEdit SendKeys "Ann" }';
const starting = (exe: string, args: string, ...more: string[]) =>
  inOrder(`StartProcess "${exe}" "${args}"`, ...more, TYPE);

test("the Notepad example leaves the user's reopened file alone", async ({ copyOf, folder, player }) => {
  const notepad = await copyOf('notepad11', 'notepad.exe');
  const [last, note] = [path.join(folder, 'last.txt'), path.join(folder, 'my note.txt')];
  writeFileSync(last, 'my novel');
  player.bookmarks = [{ notes: toWindowsPath(note) }];
  const result = await player.run(example('notepad-save').replace('"notepad.exe"', () => `"${notepad}"`));
  expect(readFileSync(last, 'utf8')).toBe('my novel');
  expect(result).toMatchObject({ outcome: 'passed', errors: [] });
  expect(readFileSync(note, 'utf8')).toBe('Dear diary,\r\na script wrote this.');
});

for (const [how, args] of [
  ['restarts itself after a splash screen', `splash 300 start ""'SELF' window Orders"" exit 0`],
  ['stays as a stub beside its child', `start ""'SELF' window Orders""`],
  ['starts a slow program of another name', `start ""'OTHER' sleep 400 window Orders"" exit 0`],
  ['has the system start its namesake', `ask ""'SELF' sleep 400 window Orders"" exit 0`],
]) {
  test(`a launcher is followed that ${how}`, async ({ copyOf, player, programs }) => {
    const [self, other] = [await copyOf('handover', 'orders.exe'), await copyOf('handover', 'real.exe')];
    await programs.start('handover', ['service']);
    const users = await programs.start(self, ['window', 'Orders']);
    const line = args.replace('SELF', () => self).replace('OTHER', () => other);
    await player.pass(starting(self, line, 'WaitProcess "orders.exe"'));
    await programs.reported('change', { text: 'Ann' });
    expect(users.reports('change')).toEqual([]);
  });
}

test('the run goes back to a program whose copy shows a window and ends', async ({ player, programs }) => {
  const exe = toWindowsPath(await programs.exe('handover'));
  await player.pass(
    starting(exe, `start ""'${exe}' window Update sleep 500 exit 0"" sleep 1800 window Orders`),
  );
  await programs.reported('change', { text: 'Ann' });
});

test('the instance that was running gets the keys in the window that it opens', async ({
  player,
  programs,
}) => {
  const running = await programs.start('handover', ['window', 'Orders']);
  await player.pass(starting(await programs.exe('handover'), 'wake exit 0', 'WaitProcess "handover.exe"'));
  await running.reported('change', { id: 0x66, text: 'Ann' });
  expect(running.reports('change').filter(({ id }) => id === 0x65)).toEqual([]);
});

test('the instance that was running is followed when it comes to the front', async ({ player, programs }) => {
  const running = await programs.start('handover', ['window', 'Orders']);
  await programs.start('traps');
  await player.pass(starting(await programs.exe('handover'), 'raise exit 0'));
  await running.reported('change', { text: 'Ann' });
});

test('nothing is typed for a program that fails or just ends', async ({ copyOf, player, programs }) => {
  const [self, other] = [await copyOf('handover', 'orders.exe'), await copyOf('handover', 'other.exe')];
  await programs.start(self, ['window', 'Orders']);
  await programs.start('handover', ['service']);
  const failing = await player.fail(starting(self, `start ""'${other}' window Orders"" exit 2`));
  expect(failing.text).toContain('orders.exe exited before a window came');
  const ending = await player.fail(
    inOrder(`StartProcess "${self}" "ask ""'${other}' window Orders"" exit 0" 1500`, TYPE),
  );
  expect(ending.text).toContain('orders.exe exited before a window came');
  expect(programs.reports('change')).toEqual([]);
});

test('a recording through a launcher names its successor, and replays', async ({
  copyOf,
  person,
  player,
  programs,
  record,
}) => {
  const orders = await copyOf('handover', 'orders.exe');
  await programs.start('handover', ['service']);
  const args = `ask "'${orders}' sleep 400 window Orders" exit 0`;
  const script = await record({ start: orders, args }, async () => {
    await person.sees(/Orders/);
    await person.click(await person.find({ id: 0x65 }));
    await person.type('Ann');
  });
  expect(script).toContain('Morphs "orders.exe"');
  const recorded = await programs.reported('change', { text: 'Ann' });
  await player.pass(script);
  const filled = programs.reports('change').filter(({ pid }) => pid !== recorded.pid);
  expect(filled.at(-1)).toMatchObject({ text: 'Ann' });
});

test.describe('the library', () => {
  const call = sharedCaller('windows');

  test("finds a started program's window in its successor, and not the user's", async ({ programs }) => {
    const users = await programs.start('handover', ['window', 'Orders']);
    const exe = toWindowsPath(await programs.exe('handover'));
    const seen = await call(async ({ Process, Window }, exe) => {
      const found = [];
      for (const args of ['wake exit 0', `start "'${exe}' window Stock" exit 0`]) {
        const started = Process.start(exe, { args });
        const window = await Window.wait({ process: started });
        const box = await window.waitForChild({ kind: 'edit' });
        const isHeirs = window.pid === started.successor?.pid;
        found.push([window.title, box.controlId, window.pid, isHeirs, started.windows().length]);
      }
      return found;
    }, exe);
    expect(seen).toEqual([
      ['Orders', 0x66, users.pid, true, 1],
      ['Stock', 0x65, expect.any(Number), true, 1],
    ]);
  });
});
