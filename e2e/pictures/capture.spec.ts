import { readFileSync } from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../../native-bridge/geometry';
import type { Engine } from '../../recorder/engine/transport/client';
import { isFramed } from '../app/spy';
import { expect, sharedProgram, test } from '../support';
import { startTestEngine } from '../support/engine';
import { coloursIn, expectSamePixels, inPng, onScreen, sizeOfPng, whenPainted } from './pixels';

const WHOLE = { client: false, raise: false };
const FRAME_BLUE = '1a73e8';

const traps = sharedProgram('traps');
let engine: Engine;
test.beforeAll(async ({ desktop }) => {
  engine = await startTestEngine(desktop);
  await desktop.user.move({ x: 1500, y: 900 });
  await whenPainted(desktop, traps().main.rect);
});
test.afterAll(() => engine.stop());

test("a window, its client area, a control and a region have the X server's pixels", async ({ desktop }) => {
  const { main } = traps();
  const button = await traps().control('R&&D');
  const { clientRect } = (await engine.call.details(main.handle))!;
  const region = { x: 7, y: 11, width: 333, height: 201 };
  const pictures = [
    [await engine.call.captureWindow(main.handle, WHOLE), main.rect],
    [await engine.call.captureWindow(main.handle, { ...WHOLE, client: true }), clientRect!],
    [await engine.call.captureWindow(button.handle, WHOLE), button.rect],
    [await engine.call.captureScreen(region), region],
  ] as const;
  for (const [picture, rect] of pictures) {
    expect(picture).toMatchObject({ rect, obscured: false });
    expectSamePixels(inPng(picture.png), onScreen(desktop, rect));
  }
});

test('a region is black beyond the edge of the screen', async ({ desktop }) => {
  const { png } = await engine.call.captureScreen({ x: -30, y: -20, width: 230, height: 220 });
  const shown = { x: 0, y: 0, width: 200, height: 200 };
  expectSamePixels(inPng(png, { ...shown, x: 30, y: 20 }), onScreen(desktop, shown));
  expect(coloursIn(inPng(png, { ...shown, width: 30 }))).toEqual(['000000']);
});

test('our frame is not in the picture, even in that of another Casement, and comes back', async ({
  desktop,
  cli,
  folder,
}) => {
  const { main } = traps();
  const button = await traps().control('R&&D');
  const unframed = onScreen(desktop, main.rect);
  await engine.call.outline(button.handle);
  await expect.poll(() => isFramed(desktop, button)).toBe(true);
  expectSamePixels(inPng((await engine.call.captureWindow(main.handle, WHOLE)).png), unframed);
  await expect.poll(() => isFramed(desktop, button)).toBe(true);

  const result = await cli(['capture', '--title', main.text.toUpperCase(), '-o', 'a b.png']);
  expect(result).toMatchObject({ code: 0, stdout: '', stderr: '' });
  expectSamePixels(inPng(readFileSync(path.join(folder, 'a b.png'))), unframed);
  await expect.poll(() => isFramed(desktop, button)).toBe(true);
  expect((await desktop.foreground())?.handle).toBe(main.handle);
});

test('a hung window gives its picture, without the frame that it cannot paint over', async ({ desktop }) => {
  const { main } = traps();
  const button = await traps().control('R&&D');
  await engine.call.outline(button.handle);
  await expect.poll(() => isFramed(desktop, button)).toBe(true);
  const before = onScreen(desktop, button.rect);
  await traps().send('hang');
  const { png } = await engine.call.captureWindow(main.handle, WHOLE);
  await traps().send('resume');
  await engine.call.outline(0);
  expect(coloursIn(inPng(png))).not.toContain(FRAME_BLUE);
  expectSamePixels(inPng(png, { ...button.rect, ...relativeTo(main.rect, button.rect) }), before);
});

test('a covered window is said to be, and --raise uncovers it', async ({
  desktop,
  programs,
  cli,
  folder,
}) => {
  const { main } = traps();
  const diary = await programs.start('dialogs');
  await expect.poll(async () => (await engine.call.captureWindow(main.handle, WHOLE)).obscured).toBe(true);
  expect((await engine.call.captureWindow(diary.main.handle, WHOLE)).obscured).toBe(false);

  const handle = `0x${main.handle.toString(16)}`;
  const result = await cli(['capture', '--handle', handle, '--client', '--raise', '-o', 'a.png']);
  expect(result).toMatchObject({ code: 0, stderr: '' });
  const png = readFileSync(path.join(folder, 'a.png'));
  const clientRect = (await engine.call.details(main.handle))!.clientRect!;
  expect(clientRect).toMatchObject(sizeOfPng(png));
  expectSamePixels(inPng(png), onScreen(desktop, clientRect));
});

test('what cannot be seen is refused, with the cause', async ({ cli }) => {
  const hidden = await traps().control({ text: 'On page two', visible: false });
  await expect(engine.call.captureWindow(hidden.handle, WHOLE)).rejects.toThrow('the control is hidden');
  for (const handle of [0, 0x7fff0001])
    await expect(engine.call.captureWindow(handle, WHOLE)).rejects.toThrow('the window does not exist');
  const missing = await cli(['capture', '--title', 'no such title', '-o', 'a.png']);
  expect(missing).toMatchObject({ code: 1, stderr: expect.stringContaining('No visible window') });
});
