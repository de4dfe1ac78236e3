import { middleOf } from '../../native-bridge/geometry';
import { parse } from '../../recorder/language/parser';
import { expect, test } from '../support';
import { descendants } from './fixtures';

const point = ({ rect }) => Object.values(middleOf(rect)).map(String);

test('tree lists every control as an independent reader sees it, and no password', async ({
  programs,
  cli,
}) => {
  const traps = await programs.start('traps');
  const { code, stdout } = await cli(['tree', '--json', '--process', 'TRAPS']);
  expect(code).toBe(0);
  const [window, ...others] = JSON.parse(stdout);
  expect(others).toEqual([]);
  expect(window).toMatchObject({
    text: 'Traps',
    className: 'TrapsWindow',
    pid: traps.pid,
    processName: 'traps.exe',
  });
  const facts = ({ handle, className, rect, visible }) => ({ handle, className, rect, visible });
  expect(descendants(window).map(facts)).toEqual((await traps.controls()).map(facts));
  expect(descendants(window).find(({ text }) => text === 'Disabled')).toMatchObject({
    controlId: 120,
    enabled: false,
  });
  expect(stdout).not.toContain('hunter2');
});

test('tree filters by title, and shows other programs’ text harmlessly', async ({ programs, cli }) => {
  await programs.start('titles');
  const { stdout } = await cli(['tree', '--title', '^TWO|a"b']);
  expect(stdout.split('\n').filter((line) => line.startsWith('0x'))).toHaveLength(2);
  expect(stdout).toContain('"two\\nlines\tand \\x1b[31mcolour"');
  expect(await cli(['tree', '--title', 'no such window', '--json'])).toMatchObject({
    code: 1,
    stdout: '[]\n',
    stderr: 'casement: No visible window matches.\n',
  });
});

test('at prints a script, also for a program that hangs', async ({ programs, cli }) => {
  const traps = await programs.start('traps');
  const save = await traps.control('&Save');
  await traps.send('hang');
  const { code, stdout } = await cli(['at', ...point(save), '--json']);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    window: { handle: traps.main.handle },
    control: { handle: save.handle, text: '&Save' },
    script:
      'WaitProcess "traps.exe"\nWhenWindow "Traps"\n{\n    SelectControl ControlButton Regex "^Save$"\n}\n',
  });
  const plain = await cli(['at', ...point(save)]);
  expect(parse(plain.stdout).problems).toEqual([]);
});

test('a mistake gets one message and its exit code', async ({ cli }) => {
  const mistakes: [string[], number, RegExp][] = [
    [['at', '1', 'x'], 2, /whole number/],
    [['tree', '--title', '('], 2, /regular expression is not valid/],
    [['tree', '--desktop', 'win32'], 2, /needs Windows/],
    [['at', '-5000', '-5000'], 1, /no window at -5000,-5000/],
  ];
  for (const [args, code, message] of mistakes) {
    const result = await cli(args);
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
    expect(result.stderr.trim().split('\n')).toHaveLength(1);
  }
});
