import { readFileSync } from 'node:fs';
import path from 'node:path';
import { padOf, test, typedInto, watchInput } from '../desktops/rig';
import { expect, waitFor } from '../support';
import { tool } from '../support/tools';

const ON_X11 = ['--desktop', 'x11'];

/** More characters that no layout has than there are unused keys. */
const MIXED = 'aZ@€ ^ß Éé Съешь же ещё этих мягких французских булок 保存 🍒';

test.afterEach(({ desktop }) => tool(desktop, 'setxkbmap', 'us'));

for (const [layout, env] of [
  ['de', {}],
  ['ru', {}],
  ['us', { NO_PING: '1' }],
] as const) {
  test(`types any text under the ${layout} layout ${JSON.stringify(env)}, and leaves it as it was`, async ({
    desktop,
    on,
    startTwin,
    user,
  }) => {
    await tool(desktop, 'setxkbmap', layout);
    const twin = await startTwin('Twin', 60, env);
    await user.keyDown('shift');
    const keymap = async () =>
      (await tool(desktop, 'xkbcomp', '-w0', desktop.env.DISPLAY!, '-')).match(/key +<.*?};/gs);
    const before = await keymap();
    await on(
      ({ input }, handle, text) => {
        for (const character of text) input.typeCharacter(handle, character);
        input.release();
      },
      twin.handle,
      MIXED,
    );
    await expect.poll(() => typedInto(twin)).toBe(MIXED);
    expect(await keymap()).toEqual(before);
  });
}

test('left is the primary button when the buttons are swapped', async ({ on, twin, user }) => {
  const pad = await padOf(on, twin);
  const heard = await watchInput(on, twin.pid);
  await twin.send('swap');
  try {
    await on(({ input }, point) => input.click(point, 'left', 1), pad.rect);
    expect(await twin.reported('mouse')).toMatchObject({ button: 'left' });
    await user.click(pad);
    await twin.reported('mouse', { button: 'right' });
    await expect.poll(heard).toMatchObject([{ button: 'right' }, { button: 'right' }]);
  } finally {
    await twin.send('unswap');
  }
});

test('records AltGr and dead keys as text, after a change of layout', async ({ desktop, on, twin, user }) => {
  const heard = await watchInput(on, twin.pid);
  await tool(desktop, 'setxkbmap', 'de');
  await user.press('at', 'dead_acute', 'e', 'U4FDD', 'shift+Tab', 'alt');
  await expect
    .poll(heard)
    .toMatchObject([
      { text: '@', chord: { modifiers: [] } },
      { text: '´', dead: true },
      { text: 'e', dead: false },
      { text: '保' },
      { text: '', chord: { modifiers: ['SHIFT'], key: 'TAB' } },
      { text: '', chord: { modifiers: [], key: 'ALT' } },
    ]);
});

test('drops keys while another program holds the keyboard, but not for its own menu', async ({
  on,
  startTwin,
  user,
}) => {
  const locker = await startTwin('Locker', 600);
  const twin = await startTwin('Twin');
  const heard = await watchInput(on, twin.pid);
  await locker.send('lock');
  await user.type('secret');
  await locker.send('unlock');
  await twin.send('menu');
  await user.press('Down');
  await expect.poll(heard).toHaveLength(1);
  // The menu is gone before the click can be looked at.
  await user.click({ x: 450, y: 350 });
  const window = { handle: twin.handle };
  await expect.poll(heard).toMatchObject([
    { window, chord: { key: 'DOWN' } },
    { window, area: 'menu', down: true },
    { window, area: 'menu', down: false },
  ]);
});

test('a recording, ended by the close button, does the same again', async ({
  cli,
  folder,
  on,
  startTwin,
  twin,
  user,
}) => {
  const recording = cli.start(['record', ...ON_X11, '--process', `${twin.pid}`, '-o', 'a.wws']);
  await recording.printed(/^Recording/m);
  const pad = await padOf(on, twin);
  await user.click({ x: pad.rect.x + 30, y: pad.rect.y + 20 }, { button: 'right' });
  await user.press('F5', 'ctrl+a');
  const frame = (await on(({ windows }, handle) => windows.rect(handle), twin.handle))!;
  await user.click({ x: frame.x + frame.width - 10, y: frame.y + 10 });
  expect((await recording.finished).code).toBe(0);

  const again = await startTwin('Twin', 300);
  const script = readFileSync(path.join(folder, 'a.wws'), 'utf8');
  expect(await cli(['run', ...ON_X11, 'a.wws']), script).toMatchObject({ code: 0, stderr: '' });
  expect(script).toContain('ALT+F4');
  await expect.poll(() => on(({ processes }, pid) => processes.isRunning(pid), again.pid)).toBe(false);
  expect(again.reports('pressed'), script).toMatchObject([{ key: 'F5' }, { key: 'ctrl+a' }]);
  expect(again.reports('mouse'), script).toMatchObject([{ button: 'right', x: 30, y: 20 }]);
});

test('a bare window is not clicked where it is covered or cut off', async ({ cli, twin }) => {
  const click = (text: string, at: string) => {
    const step = `SelectControl ControlClass "Pa*" "${text}" LeftClick ${at} InControl`;
    return cli.runScript(`WaitProcess "twin" WhenWindow "Twin" { ${step} }`, ON_X11);
  };
  const failure = (cause: string) => ({ code: 1, stderr: expect.stringContaining(cause) });
  for (const command of ['cover', 'clip']) await twin.send(command);
  expect(await click('pad', '150 50')).toMatchObject(failure('is covered by another control, "cover"'));
  expect(await click('inner', '5 5')).toMatchObject(failure('could not be scrolled into view'));
  expect(await click('pad', '7 9')).toMatchObject({ code: 0 });
  await twin.reported('released');
  expect(twin.reports('mouse')).toMatchObject([{ x: 7, y: 9 }]);
});

test('not one character reaches a program that keeps jumping in front', async ({
  cli,
  desktop,
  startTwin,
}) => {
  const [thief, twin] = [await startTwin('Thief', 600), await startTwin('Target')];
  const text = 'correct horse battery staple '.repeat(10);
  const script = `// @in-order\nWhenWindow "Target" { SendKeys "${text}" }`;
  let isRunning = true;
  const outcome = cli.runScript(script, ON_X11).finally(() => (isRunning = false));
  let thefts = 0;
  // Each theft waits for more typing, so that the run is disturbed all along and still gets on.
  for (let typed = 0; isRunning; typed = typedInto(twin).length, thefts++) {
    await waitFor('more typing', () => !isRunning || typedInto(twin).length > typed);
    await tool(desktop, 'xdotool', 'windowactivate', thief.handle);
  }
  expect(await outcome).toMatchObject({ code: 0 });
  await expect.poll(() => typedInto(twin)).toBe(text);
  expect(thefts).toBeGreaterThan(1);
  expect(typedInto(thief)).toBe('');
});

test('the stop key ends a run', async ({ cli, twin: _twin, user }) => {
  const run = cli.startScript('WaitProcess "twin"\nLogInfo "waiting"\nWait 60000', ON_X11);
  await run.printed(/waiting/);
  await user.press('ctrl+shift+F12');
  expect((await run.finished).code).toBe(130);
});
