import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { sharedCaller } from '../library/caller';
import { expect, sharedProgram, test } from '../support';
import { bundleConversions } from './bundle';
import { convertAll } from './conversions';
import { coloursIn, expectSamePixels, inPng, onScreen, whenPainted } from './pixels';

const call = sharedCaller('windows');
const diary = sharedProgram('dialogs');

test('Window.capture and captureScreen give what the screen shows', async ({ desktop }) => {
  const { handle, rect } = diary().main;
  const shown = await whenPainted(desktop, rect);
  const pngs = await call(
    ({ Window, captureScreen }, window, area) =>
      [new Window(window).capture(), captureScreen(area)].map((image) =>
        Buffer.from(image.toPng()).toString('base64'),
      ),
    handle,
    rect,
  );
  expect(pngs).toHaveLength(2);
  for (const png of pngs) expectSamePixels(inPng(png), shown);
});

test('an image, or an area of it, is drawn on the client area and not beyond', async ({ desktop }) => {
  const client = await call(({ Window, Image }, handle) => {
    const image = new Image(40, 20)
      .fill(0xff102030)
      .fillRect({ x: 30, y: 10, width: 10, height: 10 }, 0xffc08040);
    const window = new Window(handle);
    window
      .draw(image, { x: 5, y: 7 })
      .draw(image, { x: 100, y: -4 }, { x: 30, y: 10, width: 50, height: 50 });
    return window.clientRect;
  }, diary().main.handle);
  const colours = (x: number, y: number, width: number, height: number) =>
    coloursIn(onScreen(desktop, { x: client.x + x, y: client.y + y, width, height }));
  await expect.poll(() => colours(100, 0, 10, 6)).toEqual(['c08040']);
  expect(colours(5, 7, 40, 10)).toEqual(['102030']);
  expect(colours(35, 17, 10, 10)).toEqual(['c08040']);
  for (const beyond of [colours(100, -4, 10, 4), colours(110, 0, 5, 20), colours(100, 6, 10, 5)])
    expect(beyond).not.toContain('c08040');
});

test('a wrong argument, a minimized window and a dead one are errors that say so', async () => {
  const messages = await call(async ({ Window, Image, captureScreen, failure }, handle) => {
    const window = new Window(handle);
    const attempts = [
      () => captureScreen({ x: 0, y: 0, width: 70_000, height: 10 }),
      () => window.draw(null as never),
      () => new Window(0x7fff0001).draw(new Image(1, 1)),
      () => window.minimize().capture(),
    ];
    return (await Promise.all(attempts.map(failure))).map((error) => `${error?.name}: ${error?.message}`);
  }, diary().main.handle);
  const expected = [
    /^RangeError: .*70000 by 10/,
    /^TypeError: image must be/,
    /^WindowError/,
    /^WindowError: .*minimized/,
  ];
  expect(messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('pixel conversions give the same bytes in Windows Node', async ({ folder }) => {
  const file = toWindowsPath(await bundleConversions(path.join(folder, 'conversions.cjs')));
  expect(await call(({ require }, bundle) => require(bundle).convertAll(), file)).toEqual(convertAll());
});
