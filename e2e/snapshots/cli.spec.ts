import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { middleOf, relativeTo } from '../../native-bridge/geometry';
import { test } from '../elements/linux';
import { coloursIn, expectSamePixels, inPng, onScreen, whenPainted } from '../pictures/pixels';
import { expect } from '../support';

/** No display, and no Wine on the path. */
const OFFLINE = { env: { DISPLAY: undefined, PATH: '' } };

const textOf = (folder: string, name: string) => readFileSync(path.join(folder, name), 'utf8');
const pointOf = ({ rect }) => Object.values(middleOf(rect)).map(String);

test('a saved window answers as the live one did, and holds no password', async ({
  cli,
  programs,
  desktop,
  folder,
}) => {
  const traps = await programs.start('traps');
  const [save, password] = [await traps.control('&Save'), await traps.control({ id: 300 })];
  await whenPainted(desktop, save.rect);
  const questions = [
    ['tree', '--process', 'traps', '--elements', '--json'],
    ['tree', '--title', 'trap'],
    ['at', ...pointOf(save), '--json'],
    ['at', ...pointOf(await traps.control({ className: 'PaintedPanel' }))],
  ];
  const live = [];
  for (const question of questions) live.push(await cli(question));
  const saved = await cli(['snapshot', '--process', 'traps', '-o', 'all.snapshot']);
  expect(saved).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/^Saved 1 window with \d+ controls to all/),
  });
  const bare = await cli(['snapshot', '--title', '^Traps$', '--no-contents', '-o', '-']);
  const shown = onScreen(desktop, save.rect);
  await traps.stop();

  for (const [index, question] of questions.entries()) {
    expect(live[index].code).toBe(0);
    expect(await cli([...question, '--from', 'all.snapshot'], OFFLINE)).toEqual(live[index]);
  }
  expect(await cli(['at', '5000', '5', '--from', 'all.snapshot'], OFFLINE)).toMatchObject({
    code: 1,
    stderr: 'casement: There is no window at 5000,5 in all.snapshot.\n',
  });

  const text = textOf(folder, 'all.snapshot');
  const { picture } = JSON.parse(text).windows[0];
  const pixels = ({ rect }) => inPng(picture.png, { ...rect, ...relativeTo(picture.rect, rect) });
  expectSamePixels(pixels(save), shown);
  expect(coloursIn(pixels(password))).toEqual(['808080']);
  for (const held of ['"left"', 'abcdefghi']) expect(text).toContain(held);
  expect(text + bare.stdout).not.toContain('hunter2');
  expect(bare.stdout).toContain('"Save As"');
  expect(bare.stdout).not.toMatch(/"left"|abcdefghi|"picture"/);
});

test('a script is checked against a changed program, and the changes are listed', async ({
  cli,
  start,
  session,
  folder,
}) => {
  const onX11 = { env: session.env };
  async function saveVersion(name: string, ...fields: string[]) {
    const form = await start(['yad', '--form', '--title=Order', '--width=400', '--height=250', ...fields]);
    await form.element('push button', 'OK');
    expect(await cli(['snapshot', '--title', 'Order', '-o', name], onX11)).toMatchObject({ code: 0 });
    return form;
  }
  const first = await saveVersion(
    '1.snapshot',
    '--field=Name',
    '--field=Gift wrap:CHK',
    '--field=Secret:H',
    'Ann',
    'FALSE',
    'hunter2',
  );
  expect(await cli(['diff', '1.snapshot'], onX11)).toMatchObject({ code: 0, stdout: 'No differences.\n' });
  first.running.child.kill();
  await first.running.finished;
  await saveVersion(
    '2.snapshot',
    '--field=Name',
    '--field=Wrap as a gift:CHK',
    '--field=Secret:H',
    'Bob',
    'FALSE',
    'hunter2',
  );
  expect(textOf(folder, '1.snapshot')).not.toContain('hunter2');

  const lines = [
    'WaitProcess "yad"',
    'WhenWindow "Order"',
    '{',
    'SelectControl ControlButton "Gift wrap"',
    'SelectControl ControlEdit',
    '}',
  ];
  writeFileSync(path.join(folder, 'order.wws'), lines.join('\n'));
  const several = 'order.wws:5:1: warning: ControlEdit matches 2 controls in "Order" in';
  const check = (...files: string[]) => cli(['check', 'order.wws', '--against', ...files], OFFLINE);
  expect(await check('1.snapshot')).toMatchObject({ code: 0, stdout: expect.stringContaining(several) });
  const failed = await check('1.snapshot', '2.snapshot');
  expect(failed.code).toBe(1);
  expect(failed.stdout).toMatch(
    /^order\.wws:4:1: error: .* nothing in "Order" in 2\.snapshot\..*ControlButton "Wrap as a gift"$/m,
  );

  const differences = await cli(['diff', '1.snapshot', '2.snapshot'], OFFLINE);
  expect(differences.code).toBe(1);
  expect(differences.stdout).toContain('contents: "Ann" -> "Bob"');
  expect(differences.stdout).toContain(
    '~ "Gift wrap" check box\n      text: "Gift wrap" -> "Wrap as a gift"',
  );
});

test('a file that is cut off, foreign, newer or oversized is refused', async ({ cli, folder }) => {
  const start = '{"format":"casement-snapshot","version":';
  const files = {
    cut: [`${start}1,"windows":[{`, 'is cut off'],
    foreign: ['WaitProcess "a.exe"', 'is not a Casement snapshot'],
    newer: [`${start}2}`, 'is from a newer Casement'],
    large: [start, 'is larger than 64 MB'],
  };
  for (const [name, [text]] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  truncateSync(path.join(folder, 'large'), 2 ** 32);
  const commands = [
    ['tree', '--from'],
    ['at', '1', '1', '--from'],
    ['check', 'foreign', '--against'],
    ['diff'],
  ];
  for (const [index, [name, [, refusal]]] of Object.entries(files).entries()) {
    const refused = await cli([...commands[index], name], OFFLINE);
    expect(refused).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(`${name} ${refusal}`),
    });
  }
});
