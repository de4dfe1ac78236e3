// What `Desktop` promises, on each platform alike.
import { middleOf } from '../../native-bridge/geometry';
import { isFramed } from '../app/spy';
import { expect, type SeenWindow } from '../support';
import { tool } from '../support/tools';
import { onBothDesktops, padOf, test, typedInto, watchInput } from './rig';

const AWKWARD = '30% (a+b) {x} ^~!# "q" \\ é 保存 🍒';

onBothDesktops(() => {
  test('reads a window, its controls and its process, and nothing once they are gone', async ({
    on,
    twin,
  }) => {
    await twin.send('title Köln 保存 🍒');
    const { window, controls, client, at } = await on(({ windows }, handle) => {
      const area = windows.clientRect(handle)!;
      const points = [area, { x: area.x + 50, y: area.y - 5 }];
      const [window, controls] = [windows.topLevel(handle)!, windows.controls(handle)];
      return { window, controls, client: area, at: points.map((point) => windows.topLevelAt(point)) };
    }, twin.handle);
    expect(window).toMatchObject({
      className: 'Twin',
      text: 'Köln 保存 🍒',
      pid: twin.pid,
      processName: twin.name,
    });
    expect(window).toMatchObject({ parent: 0, visible: true, enabled: true, resizable: true, hung: false });
    expect(client).toMatchObject({ width: 320, height: 200 });
    expect(window.rect.y).toBeLessThan(client.y);
    expect(at).toEqual([twin.handle, twin.handle]);
    expect(controls.map(({ text, visible }) => [text, visible])).toEqual([
      ['pad', true],
      ['panel', true],
      ['inner', true],
      ['hidden', false],
    ]);
    const inner = controls[2];
    const rect = { x: client.x + 30, y: client.y + 135, width: 80, height: 26 };
    expect(inner).toMatchObject({ parent: controls[1].handle, pid: twin.pid, rect });
    const alone = await on(
      ({ windows }, handle) => [windows.info(handle), windows.rootOf(handle)],
      inner.handle,
    );
    expect(alone).toEqual([inner, twin.handle]);
    const readProcess = () =>
      on(({ processes, processManager: manager }, pid) => {
        const listed = processes.list().find((each) => each.pid === pid)?.name ?? null;
        return [
          listed,
          processes.isRunning(pid),
          manager.bitness(pid),
          manager.modules(pid)[0]?.name ?? null,
        ];
      }, twin.pid);
    expect(await readProcess()).toEqual([twin.name, true, 64, twin.name]);

    await on(({ processManager }, pid) => processManager.requestExit(pid), twin.pid);
    await expect.poll(readProcess).toEqual([null, false, null, null]);
    const readDead = () =>
      on(({ windows: w, manager, activation }, dead) => {
        const readings = [
          w.topLevel(dead),
          w.info(dead),
          w.rect(dead),
          w.clientRect(dead),
          manager.state(dead),
        ];
        return [
          readings,
          w.controls(dead),
          w.rootOf(dead),
          w.exists(dead),
          w.isVisible(dead),
          activation.activate(dead),
        ];
      }, twin.handle);
    await expect.poll(readDead).toEqual([[null, null, null, null, null], [], 0, false, false, false]);
    await expect(on(({ manager }, dead) => manager.setText(dead, 'x'), twin.handle)).rejects.toThrow(
      /[Tt]he window is gone\.$/,
    );
  });

  test('moves, minimizes, maximizes, hides and renames a window', async ({ desktop, on, twin }) => {
    const rect = { x: 200, y: 150, width: 400, height: 300 };
    const read = () =>
      on(
        ({ windows, manager }, handle) => ({
          ...windows.topLevel(handle),
          ...manager.state(handle),
          normal: manager.normalRect(handle),
        }),
        twin.handle,
      );
    // Wine reports a state before the window manager has it, and goes back to it when that answers late.
    async function show(state: 'normal' | 'minimized' | 'maximized', isShown: RegExp) {
      await on(({ manager }, handle, to) => manager.setShowState(handle, to), twin.handle, state);
      const id = (await tool(desktop, 'xdotool', 'search', '--name', '^Gr.*er$')).trim();
      await expect.poll(() => tool(desktop, 'xprop', '-id', id, '_NET_WM_STATE')).toMatch(isShown);
      await twin.send('state');
    }
    await on(
      ({ manager }, handle, to) => {
        manager.setRect(handle, to);
        manager.setText(handle, 'Größer');
        manager.setTopmost(handle, true);
      },
      twin.handle,
      rect,
    );
    await expect.poll(read).toMatchObject({ rect, text: 'Größer', topmost: true, borderless: false });
    await show('maximized', /MAXIMIZED/);
    await expect.poll(read).toMatchObject({ maximized: true, minimized: false, normal: rect });
    await show('normal', /^(?!.*MAXIMIZED)/);
    await expect.poll(read).toMatchObject({ maximized: false, rect });
    await show('minimized', /HIDDEN/);
    await expect.poll(read).toMatchObject({ minimized: true, visible: true, cloaked: false });
    expect(await on(({ activation }, handle) => activation.activate(handle), twin.handle)).toBe(true);
    await expect.poll(read).toMatchObject({ minimized: false, rect });
    for (const visible of [false, true]) {
      await on(({ manager }, handle, to) => manager.setVisible(handle, to), twin.handle, visible);
      await expect.poll(read).toMatchObject({ visible });
    }
    await on(({ manager }, handle) => manager.setOpacity(handle, 0.6), twin.handle);
    await expect.poll(read).toMatchObject({ opacity: 0.6 });
  });

  test('tells of a dialog, which blocks its owner, and of a program that hangs', async ({ on, twin }) => {
    await on(async ({ monitor, heard, disposers }) => {
      disposers.push(await monitor.watchWindows(({ handle }) => heard.push(handle)));
    });
    await twin.send('dialog');
    const readOwn = () =>
      on(
        ({ windows, heard }, pid) =>
          windows
            .topLevelHandles()
            .flatMap((handle) => windows.topLevel(handle) ?? [])
            .filter((window) => window.pid === pid && window.visible)
            .map((window) => ({ ...window, wasTold: heard.includes(window.handle) })),
        twin.pid,
      );
    await expect.poll(readOwn).toMatchObject([
      { text: 'Question', owner: twin.handle, enabled: true, wasTold: true },
      { text: 'Twin', enabled: false },
    ]);
    const responds = () => on(({ windows }, handle) => windows.responds(handle), twin.handle);
    await twin.send('hang');
    await expect.poll(responds).toBe(false);
    expect(await readOwn()).toMatchObject([{ hung: true }, { hung: true }]);
    await twin.send('resume');
    await expect.poll(responds).toBe(true);
  });

  test('frames a control without getting in the way, and takes a click or Esc from its program', async ({
    desktop,
    on,
    twin,
    user,
  }) => {
    const pad = await padOf(on, twin);
    const onFrame = { x: pad.rect.x - 2, y: pad.rect.y + 20 };
    const look = () =>
      on(({ windows, pixels }, point) => {
        const colour = pixels.ofScreen({ ...point, width: 1, height: 1 }).getPixel(0, 0);
        const shown = windows.topLevelHandles().filter((handle) => windows.isVisible(handle));
        return { colour, shown, at: windows.topLevelAt(point), front: windows.foreground() };
      }, onFrame);
    const before = await look();
    await on(({ monitor }, rect) => monitor.showFrames('pick', [rect]), pad.rect);
    await expect.poll(() => isFramed(desktop, pad as unknown as SeenWindow)).toBe(true);
    expect(await look()).toEqual(before);
    await on(({ monitor }) => monitor.showFrames('pick', []));
    await expect.poll(() => isFramed(desktop, pad as unknown as SeenWindow)).toBe(false);

    for (const [act, outcome] of [
      [() => user.click(pad), middleOf(pad.rect)],
      [() => user.press('Escape'), null],
    ] as const) {
      await on(async ({ monitor, heard, disposers }) => {
        disposers.push(await monitor.takeNextClick((point) => heard.push(point)));
      });
      await act();
      await expect.poll(() => on(({ heard }) => heard.splice(0))).toEqual([outcome]);
      await on(({ disposers }) => disposers.pop()!());
    }
    await user.click(pad, { button: 'right' });
    await twin.reported('mouse', { button: 'right' });
    expect([...twin.reports('mouse'), ...twin.reports('pressed')]).toHaveLength(1);
  });

  test('hears a chord and keeps it from the program', async ({ on, twin, user }) => {
    await on(async ({ monitor, heard, disposers }) => {
      disposers.push(await monitor.watchChord({ modifiers: ['CTRL'], key: 'F9' }, () => heard.push('chord')));
    });
    await user.press('F9', 'ctrl+shift+F9', 'F5');
    await twin.reported('pressed', { key: 'F5' });
    await expect.poll(() => on(({ heard }) => heard)).toEqual(['chord']);
    expect(twin.reports('pressed').map(({ key }) => key)).toEqual(['F9', 'F5']);
  });

  test('runs one script, with Caps Lock on and another program in front', async ({
    cli,
    kind,
    startTwin,
    twin,
    user,
  }) => {
    const script = `// @in-order
WaitProcess "twin"
LogInfo "attached"
WhenWindow "Twin again"
{
    SelectControl ControlClass "Pad"
    SendKeys bmUsername CTRL+A SHIFT+F5 ENTER
    RightClick 12 34 InControl
    Drag 5 5 100 50 InControl
    Scroll 2
}`;
    await user.press('Caps_Lock');
    const run = cli.startScript(script, ['--desktop', kind], { env: { BM_USERNAME: AWKWARD } });
    await run.printed(/attached/);
    const other = await startTwin('Other', 120);
    await twin.send('title Twin again');
    const outcome = await run.finished;
    await user.press('Caps_Lock');
    expect(outcome).toMatchObject({ code: 0, stderr: '' });
    await expect.poll(() => twin.reports('wheel')).toMatchObject([{ notches: 1 }, { notches: 1 }]);
    expect(typedInto(twin)).toBe(AWKWARD);
    expect(
      twin
        .reports('pressed')
        .map(({ key }) => key)
        .slice(-3),
    ).toEqual(['ctrl+a', 'shift+F5', 'Return']);
    await twin.reported('mouse', { button: 'right', x: 12, y: 34 });
    await twin.reported('released', { x: 100, y: 50 });
    expect([...other.reports('typed'), ...other.reports('mouse')]).toEqual([]);
  });

  test("reports the user's input to a watched program, and neither others' nor its own", async ({
    on,
    startTwin,
    twin,
    user,
  }) => {
    const other = await startTwin('Other', 400);
    const heard = await watchInput(on, twin.pid);
    await user.type('secret');
    await expect.poll(() => typedInto(other)).toBe('secret');
    const pad = await padOf(on, twin);
    await user.click(pad);
    await twin.reported('released');
    await expect.poll(() => on(({ windows }) => windows.foreground())).toBe(twin.handle);
    await on(
      ({ input }, handle, pid) => {
        input.typeCharacter(handle, 'x');
        input.settle(pid, 5000);
        input.release();
      },
      twin.handle,
      twin.pid,
    );
    await twin.reported('typed', { text: 'x' });
    await user.type('a!');
    await user.press('ctrl+a', 'Return');
    await user.scroll(1);
    const window = { handle: twin.handle, text: 'Twin' };
    const click = { type: 'button', button: 'left', area: 'client', window, control: { handle: pad.handle } };
    await expect.poll(heard).toMatchObject([
      { ...click, down: true, point: middleOf(pad.rect) },
      { ...click, down: false },
      { type: 'key', window, text: 'a', chord: { modifiers: [] } },
      { type: 'key', text: '!', chord: { modifiers: [] } },
      { type: 'key', text: '', chord: { modifiers: ['CTRL'], key: 'a' } },
      { type: 'key', text: '', chord: { modifiers: [], key: 'ENTER' } },
      { type: 'wheel', notches: 1 },
    ]);
  });
});
