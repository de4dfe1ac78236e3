// Each change is confirmed by the X server, the probe or the program itself, and only then by the library.
import { expect, test, type TestDesktop } from '../support';
import { xServer } from '../support/tools';
import { factsOf, sharedCaller } from './caller';

const call = sharedCaller('windows');
const TITLE = 'Managed form';
const WS_MAXIMIZEBOX = 0x10000;
const WS_CAPTION = 0xc00000;
const WS_EX_TOPMOST = 0x8;
const WS_EX_TOOLWINDOW = 0x80;
const WS_EX_LAYERED = 0x80000;

/** Calls a method of a window. */
const act = (window: { handle: number }, method: string, ...args: unknown[]) =>
  call(
    ({ Window }, handle, method, args) => new Window(handle)[method](...args),
    window.handle,
    method,
    args,
  );
const read = (window: { handle: number }, getter: string) =>
  call(({ Window }, handle, getter) => new Window(handle)[getter], window.handle, getter);
const order = async (desktop: TestDesktop, pid: number) =>
  (await desktop.windows()).filter((each) => each.pid === pid && each.visible).map(({ text }) => text);

test('moves, resizes and keeps on screen', async ({ desktop, programs }) => {
  const program = await programs.start('managed');
  const { main } = program;
  const x = xServer(desktop, TITLE);
  const seen = async () => (await program.window(TITLE)).rect;

  await act(main, 'move', 200, 150);
  await expect.poll(seen).toEqual({ ...main.rect, x: 200, y: 150 });
  await act(main, 'resize', 400, 300.4);
  await expect.poll(seen).toEqual({ x: 200, y: 150, width: 400, height: 300 });
  const client = { x: 120, y: 140, width: 333, height: 222 };
  await act(main, 'setClientRect', client);
  await expect.poll(x.rect).toEqual(client);
  expect((await factsOf(program)).client).toEqual(client);

  const inner = await program.control('Inner');
  await call(({ Window }, handle) => {
    const control = new Window(handle);
    control.setRect({ x: 5, y: 6, width: 50 }, control.parent!);
  }, inner.handle);
  expect((await program.control('Inner')).rect).toEqual({ x: 135, y: 231, width: 50, height: 26 });

  const [{ workArea }] = await call(({ Window }) => Window.screens);
  const { width, height } = await seen();
  await act(main, 'move', workArea.width - 100, workArea.height - 100);
  await act(main, 'ensureOnScreen');
  await expect.poll(seen).toEqual({ x: workArea.width - width, y: workArea.height - height, width, height });
  await act(main, 'center');
  await expect
    .poll(seen)
    .toMatchObject({ x: (workArea.width - width) >> 1, y: (workArea.height - height) >> 1 });
  await act(main, 'moveOnScreen', -50, 70);
  await expect.poll(seen).toMatchObject({ x: 0, y: 70 });
});

test('a moved window is at its new place as soon as the call returns', async ({ programs }) => {
  const { main } = await programs.start('managed');
  const places = [100, 700, 200, 600, 300, 500, 400];
  const reached = await call(
    ({ Window }, handle, places) => places.map((x) => new Window(handle).moveOnScreen(x, 100).rect.x),
    main.handle,
    places,
  );
  expect(reached).toEqual(places);
});

test('minimizes, maximizes, restores, hides and shows', async ({ desktop, programs }) => {
  const program = await programs.start('managed');
  const { main } = program;
  const x = xServer(desktop, TITLE);
  const state = () => x.property('_NET_WM_STATE');

  await act(main, 'maximize');
  await expect.poll(state).toContain('MAXIMIZED_VERT');
  expect([await read(main, 'isMaximized'), await read(main, 'normalRect')]).toEqual([true, main.rect]);
  await act(main, 'minimize');
  await expect.poll(state).toContain('HIDDEN');
  expect([await read(main, 'isMinimized'), await read(main, 'isMaximized')]).toEqual([true, false]);
  await act(main, 'unminimize');
  await expect.poll(state).not.toContain('HIDDEN');
  await expect.poll(() => read(main, 'isMaximized')).toBe(true);
  await act(main, 'restore');
  await expect.poll(state).not.toContain('MAXIMIZED');
  await expect.poll(async () => (await program.window(TITLE)).rect).toEqual(main.rect);

  await act(main, 'hide');
  await expect.poll(x.isViewable).toBe(false);
  expect(await read(main, 'isVisible')).toBe(false);
  await act(main, 'show');
  await expect.poll(x.isViewable).toBe(true);
});

test('changes text, styles, transparency and properties', async ({ desktop, programs }) => {
  const program = await programs.start('managed');
  const { main } = program;
  const before = await factsOf(program);
  const name = await program.control({ id: 101 });

  await act(name, 'setText', 'Köln 🍒');
  await program.reported('change', { id: 101, text: 'Köln 🍒' });
  await act(main, 'setText', 'Renamed');
  const x = xServer(desktop, 'Renamed');
  await expect.poll(x.isViewable).toBe(true);
  await act(name, 'setEnabled', false);
  await act(name, 'setControlId', 777);
  expect(await program.control({ id: 777 })).toMatchObject({ handle: name.handle, enabled: false });

  await act(main, 'setOpacity', 0.5);
  // Wine would never map it again.
  await act(main, 'hide');
  await expect.poll(x.isViewable).toBe(false);
  await act(main, 'show');
  await expect.poll(x.isViewable).toBe(true);
  await act(main, 'setTransparentColor', 0x112233);
  expect(await factsOf(program)).toMatchObject({ alpha: 128, key: 0x332211 });
  expect([await read(main, 'opacity'), await read(main, 'transparentColor')]).toEqual([0.5, 0x112233]);
  await act(main, 'setOpacity', 1);
  await act(main, 'setTransparentColor', null);
  expect((await factsOf(program)).exStyle & WS_EX_LAYERED).toBe(0);

  await act(main, 'setBorderless', true);
  expect((await factsOf(program)).style & WS_CAPTION).toBe(0);
  expect(await read(main, 'isBorderless')).toBe(true);
  await act(main, 'setBorderless', false);
  expect(await factsOf(program)).toMatchObject({ style: before.style, exStyle: before.exStyle });

  await act(main, 'setStyle', { remove: WS_MAXIMIZEBOX });
  await act(main, 'setExStyle', { add: WS_EX_TOOLWINDOW });
  await act(main, 'setProperty', 'Note', 7);
  await act(main, 'setLong', -21, 99);
  expect(await factsOf(program)).toMatchObject({
    style: before.style & ~WS_MAXIMIZEBOX,
    exStyle: before.exStyle | WS_EX_TOOLWINDOW,
    note: 7,
    userData: 99,
  });
  expect([await read(main, 'isToolWindow'), await act(main, 'getLong', -21)]).toEqual([true, '99n']);
  await act(main, 'setProperty', 'Note', null);
  await act(main, 'setStyle', before.style);
  expect(await factsOf(program)).toMatchObject({ note: 0, style: before.style });
});

test('makes a window topmost that owns another, and back', async ({ desktop, programs }) => {
  const program = await programs.start('managed');
  await program.send('own Palette');
  await program.window('Palette');
  for (const topmost of [true, false, true, false]) {
    await act(program.main, 'setTopmost', topmost);
    expect(Boolean((await factsOf(program)).exStyle & WS_EX_TOPMOST)).toBe(topmost);
    expect(await order(desktop, program.pid)).toEqual(['Palette', TITLE]);
    await expect
      .poll(async () => (await xServer(desktop, TITLE).property('_NET_WM_STATE')).includes('ABOVE'))
      .toBe(topmost);
  }
});

test('stacks, activates and focuses', async ({ desktop, programs, user }) => {
  const program = await programs.start('managed');
  const { main, pid } = program;
  await program.send('open B');
  const b = await program.window('B');
  await program.send('open C');
  const c = await program.window('C');
  await expect.poll(async () => (await desktop.foreground())?.text).toBe('C');

  await act(c, 'lower');
  await expect.poll(() => order(desktop, pid)).toEqual(['B', TITLE, 'C']);
  await call(({ Window }, c, main) => new Window(c).placeAbove(new Window(main)), c.handle, main.handle);
  await expect.poll(() => order(desktop, pid)).toEqual(['B', 'C', TITLE]);
  await call(({ Window }, b, main) => new Window(b).placeBelow(new Window(main)), b.handle, main.handle);
  await expect.poll(() => order(desktop, pid)).toEqual(['C', TITLE, 'B']);
  await act(b, 'raise');
  await expect.poll(() => order(desktop, pid)).toEqual(['B', 'C', TITLE]);
  await act(b, 'setTopmost', true);
  await expect.poll(() => xServer(desktop, 'B').property('_NET_WM_STATE')).toContain('ABOVE');
  expect(await read(b, 'isTopmost')).toBe(true);
  await act(b, 'setTopmost', false);
  await expect.poll(() => xServer(desktop, 'B').property('_NET_WM_STATE')).not.toContain('ABOVE');

  await act(main, 'minimize');
  await expect.poll(() => xServer(desktop, TITLE).property('_NET_WM_STATE')).toContain('HIDDEN');
  const name = await program.control({ id: 101 });
  await act(name, 'focus');
  expect((await desktop.focus())?.handle).toBe(name.handle);
  await user.type('x');
  await expect.poll(() => desktop.contents(name)).toContain('x');
  expect([await read(main, 'isActive'), await read(name, 'isFocused')]).toEqual([true, true]);

  const [behind] = (await order(desktop, pid)).filter((title) => title !== TITLE);
  expect(await call(({ Window }) => Window.activateNext()?.title)).toBe(behind);
  expect((await desktop.foreground())?.text).toBe(behind);
});

test('clicks buttons and menus, sends, posts and closes', async ({ programs }) => {
  const program = await programs.start('managed');
  const { main } = program;
  const failure = (method: string, ...args: unknown[]) =>
    call(
      ({ Window, failure }, handle, method, args) => failure(() => new Window(handle)[method](...args)),
      main.handle,
      method,
      args,
    );

  await act(main, 'clickButton', 'save');
  await act(main, 'clickButton', 203);
  await program.reported('click', { id: 203, checked: true });
  await act(main, 'clickMenu', 900);
  await program.reported('click', { id: 900 });
  expect(await failure('clickButton', 'Save As')).toMatchObject({
    name: 'WindowError',
    message: expect.stringContaining('disabled'),
  });
  expect((await failure('clickButton', 'Name:')).message).toContain("no button that matches 'Name:'");
  expect((await failure('clickMenu', 'File', 'Save')).message).toContain('no menu bar');

  await act(main, 'clickButton', 'Ask');
  await program.window('Question');
  expect((await failure('clickButton', 'Save')).message).toContain('modal dialog');
  await call(
    ({ Window }, owner) => Window.find({ owner: new Window(owner) })!.clickButton('Yes'),
    main.handle,
  );
  await program.reported('answered', { yes: true });
  expect(program.reports('click').map(({ id }) => id)).toEqual([201, 203, 900, 204]);

  const add = 0x8001;
  expect(
    await call(({ Window }, handle, add) => new Window(handle).send(add, 2n ** 60n, -1), main.handle, add),
  ).toBe(`${2n ** 60n - 1n}n`);
  await act(main, 'post', add, 1, 2);
  await program.reported('added', { sum: '3' });
  await act(main, 'notify', add, 3, 4);
  await program.reported('added', { sum: '7' });
  await act(main, 'send', 0xc, 0, 'By message');
  await program.window('By message');
  const copied = await call(({ Window }, handle) => {
    const bytes = Buffer.alloc(6);
    new Window(handle).send(0xd, 3, bytes);
    return bytes.toString('utf16le');
  }, main.handle);
  expect(copied).toBe('By\0');
  expect((await failure('send', add, 0, 'text')).message).toContain('below WM_USER');
  expect((await failure('send', 0xd, 100, 5)).message).toContain('needs a buffer');

  await act(main, 'clickSystemMenu', 0xf020);
  await expect.poll(() => read(main, 'isMinimized')).toBe(true);
  await act(main, 'close');
  await program.reported('exit');
});

test('chooses a menu item of Notepad by its path', async ({ programs }) => {
  const notepad = await programs.start('notepad');
  expect((await read(notepad.main, 'menu'))[0]).toMatchObject({ text: '&File' });
  await expect(act(notepad.main, 'clickMenu', 'File', 'Opne')).rejects.toThrow("no menu item 'Opne'");
  await act(notepad.main, 'clickMenu', 'Search', 'Search');
  await notepad.window('Find');
});

test('a password box is neither read nor unmasked', async ({ programs }) => {
  const program = await programs.start('managed');
  const { handle } = await program.control({ id: 102 });
  const { seen, refusals } = await call(async ({ Window, failure }, handle) => {
    const box = new Window(handle);
    const attempts = [
      () => box.send(0xd, 20, Buffer.alloc(40)),
      () => box.send(0xc4, 0, Buffer.alloc(40, 2)),
      () => box.post(0xcc, 0),
      () => box.setStyle({ remove: 0x20 }),
      () => box.setLong(-16, box.style & ~0x20),
    ];
    const refusals = await Promise.all(attempts.map(failure));
    return {
      seen: [box.title, box.text, box.contents, box.root!.child({ text: 'hunter2' }), `${box}`],
      refusals,
    };
  }, handle);
  expect(seen).toEqual(['', '', { state: 'password' }, null, expect.not.stringContaining('hunter2')]);
  for (const refusal of refusals) expect(refusal.message).toContain('password box');
  expect((await factsOf(program, handle)).style & 0x20).toBe(0x20);
});
