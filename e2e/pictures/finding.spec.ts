// Tk names nothing, so each of these clicks is recorded and replayed by a picture.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { personAt } from '../record/tasks/person';
import { expect, test } from '../support';
import { xServer } from '../support/tools';
import { ON_WINDOWS } from '../support/windows-program';
import { startOrders } from './orders';
import { onScreen, whenPainted } from './pixels';

const { WISH_EXE } = process.env;

for (const platform of ['x11', 'wine']) {
  test(`Tk on ${platform} replays at another place and scale, with one more row and button`, async ({
    cli,
    desktop,
    folder,
  }) => {
    test.skip(platform === 'x11' ? ON_WINDOWS : !WISH_EXE, 'It needs X11, or Tk for Windows in WISH_EXE.');
    const stage = { desktop, folder, exe: platform === 'wine' ? WISH_EXE : undefined };
    const casement = (...args: string[]) => ['--desktop', ON_WINDOWS ? 'win32' : platform, ...args];
    const done = ['open\tOrder 3', 'send\tOrder 8', 'Save\tAnn Lee\tsesame'];
    const person = personAt(desktop);
    let orders = await startOrders(stage);
    try {
      const recorder = cli.start(casement('record', '--process', String(orders.pid), '-o', 'order.wws'));
      await recorder.printed(/Recording/);
      await person.pause();
      await person.click(orders.at('Order 3'), { count: 2 });
      await person.drag(orders.at('Order 8'), orders.at('Basket'));
      await person.click(orders.at('name'));
      await person.type('Ann Lee');
      await person.click(orders.at('pin'));
      await person.type('sesame');
      await person.click(orders.at('save'));
      await person.press('ctrl+shift+F12');
      await recorder.finished;
      expect(orders.events()).toEqual(done);
    } finally {
      await orders.stop();
    }
    const script = readFileSync(path.join(folder, 'order.wws'), 'utf8');
    expect(script).not.toContain('Depends on position');
    const named = new Set(script.match(/(?<=order\.pictures\/)\w+\.png/g));
    expect(readdirSync(path.join(folder, 'order.pictures')).sort()).toEqual([...named].sort());

    orders = await startOrders({ ...stage, scale: 1.5, later: true });
    try {
      const replay = await cli(casement('run', '--attach', 'order.wws'));
      expect(replay).toMatchObject({ code: 0, stderr: '' });
      await expect.poll(orders.events).toEqual(done);

      const [last] = [...named].slice(-1);
      writeFileSync(path.join(folder, 'order.pictures', last!), 'damaged');
      const refused = await cli(casement('run', '--attach', 'order.wws'));
      expect(refused.stderr).toContain(`${last}" cannot be used: it is not a PNG file.`);
      expect([refused.code, orders.events()]).toEqual([1, done]);
    } finally {
      await orders.stop();
    }
  });
}

test("a square of Wine's minesweeper, which looks like all the others, is counted from its face", async ({
  cli,
  desktop,
  programs,
}) => {
  const person = personAt(desktop);
  /** The fifth square of the third row, by its corner. */
  const square = async () => {
    const { x, y, width, height } = await xServer(desktop, 'WineMine').rect();
    return { x: x + width - 5 - 5 * 16, y: y + height - 5 - 7 * 16, width: 16, height: 16 };
  };
  const first = await programs.start('winemine');
  const recorder = cli.start(['record', '--process', String(first.pid), '-o', 'flag.wws']);
  await recorder.printed(/Recording/);
  const covered = await whenPainted(desktop, await square());
  await person.click(await square(), { button: 'right' });
  await expect.poll(async () => onScreen(desktop, await square()).equals(covered)).toBe(false);
  const flagged = await whenPainted(desktop, await square());
  await person.press('ctrl+shift+F12');
  expect((await recorder.finished).stderr).toContain('no bare positions');
  await first.stop();

  const second = await programs.start('winemine');
  await desktop.move(second.main, { ...second.main.rect, x: 400, y: 300 });
  expect(await cli(['run', '--attach', 'flag.wws'])).toMatchObject({ code: 0, stderr: '' });
  await expect.poll(async () => onScreen(desktop, await square()).equals(flagged)).toBe(true);
});
