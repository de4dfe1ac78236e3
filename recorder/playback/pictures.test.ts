import { expect, test } from 'vitest';
import type { Desktop } from '../../native-bridge/desktop/desktop';
import type { Rect } from '../../native-bridge/geometry';
import { AREAS, screen } from '../../native-bridge/image/find/testing/screens';
import { cutOut } from '../../native-bridge/image/find/things';
import { Image } from '../../native-bridge/image/image';
import { FakeDesktop, OTHER } from './testing/fake-desktop';
import { installFakeClock, play } from './testing/fake-run';

installFakeClock();

const FRAME = { x: 100, y: 50, width: 520, height: 300 };
const PNG = Buffer.from(cutOut(screen('orders'), AREAS.save).toPng()).toString('base64');
const SELECT = 'SelectControl ControlPicture "save.png"';
const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

/** The screen shows what `look` gives, which is told how often it has been asked. */
async function run(
  body: string,
  look: (count: number) => Image,
  arrange?: (fake: FakeDesktop, desktop: Desktop) => void,
) {
  const fake = new FakeDesktop();
  fake.open('Orders', { rect: FRAME });
  const desktop = fake.asDesktop();
  arrange?.(fake, desktop);
  let count = 0;
  const ofScreen = ({ x, y, width, height }: Rect) =>
    new Image(width, height).fill(0xffd9d9d9).drawImage(look(count++), { x: FRAME.x - x, y: FRAME.y - y });
  Object.assign(desktop.windows, { clientRect: desktop.windows.rect, drawnRect: desktop.windows.rect });
  fake.asDesktop = () => ({ ...desktop, pixels: { ofScreen, ofWindow: () => null } }) as unknown as Desktop;
  const pictures: [string, { png: string }][] = [['save.png', { png: PNG }]];
  const { result } = await play(fake, `WaitProcess "ledger.exe"\n${body}`, { pictures });
  return { got: fake.got(), error: result?.errors[0]?.text };
}

const orders = screen('orders');
const twice = orders.clone().drawImage(orders, { x: 200, y: 170 }, { area: AREAS.save });

test('a click goes to the middle of the picture, and numbers count from its corner at its scale', async () => {
  expect(await run(`${SELECT} ${CLICK}`, () => orders)).toEqual({ got: '<left 180,262>' });
  expect(await run(`${SELECT} LeftClick 100 -20 InControl`, () => orders)).toEqual({ got: '<left 254,235>' });
  const large = screen('orders-150');
  const [corner, beside] = [
    await run(`${SELECT} LeftClick 0 0 InControl`, () => large),
    await run(`${SELECT} LeftClick 100 0 InControl`, () => large),
  ];
  expect(parseInt(beside.got.slice(6)) - parseInt(corner.got.slice(6))).toBeCloseTo(150, -1);
});

test('it is looked for again just before the click', async () => {
  const lower = new Image(360, 260).drawImage(orders, { x: 0, y: 30 });
  expect(await run(`${SELECT} ${CLICK}`, (count) => (count < 2 ? orders : lower))).toEqual({
    got: '<left 180,292>',
  });
});

test('two matches are refused, unless a number chooses', async () => {
  const { got, error } = await run(`${SELECT} ${CLICK}`, () => twice);
  expect([got, error]).toEqual(['', expect.stringContaining('2 places look like it: 200,170 and 54,205.')]);
  expect(await run(`${SELECT} 2 ${CLICK}`, () => twice)).toEqual({ got: '<left 180,262>' });
});

test('a point that another window covers gets no click', async () => {
  const { got, error } = await run(
    `${SELECT} LeftClick 300 0 InControl`,
    () => orders,
    (fake, { windows }) => {
      // It stays on top, but is not the window in front.
      const [own] = fake.topLevels;
      const cover = fake.open('Cover', { pid: OTHER, rect: { x: 400, y: 200, width: 99, height: 99 } });
      fake.topLevels.reverse();
      windows.topLevelAt = ({ x }) => (x >= cover.rect.x ? cover : own!).handle;
    },
  );
  expect([got, error]).toEqual(['', expect.stringContaining('is covered by "Cover"')]);
});

test('a block waits for its picture', async () => {
  const block = 'WhenWindow "Orders" ControlPicture "save.png" FirstTime 2000 { LeftClick 1 2 }';
  const blank = new Image(9, 9);
  expect(await run(block, (count) => (count < 3 ? blank : orders))).toEqual({ got: '<left 101,52>' });
  expect((await run(block, () => blank)).got).toBe('');
});

test.each([
  [`LeftClick 1 2 SelectControl ControlPicture "other.png"`, 'The picture "other.png" cannot be used'],
  [`${SELECT} SendText "x"`, 'can only be clicked'],
  [`${SELECT} LeftClick 0 -220 InControl`, 'outside the window'],
])('%s fails with no input', async (body, message) => {
  expect(await run(body, () => orders)).toEqual({ got: '', error: expect.stringContaining(message) });
});
