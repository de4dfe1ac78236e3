// What works alike on Win32 and X11, through `casement/robot` and so through the classes beneath it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test, waitFor } from '../support';
import { xServer } from '../support/tools';
import { sharedCaller } from './caller';

const TITLE = 'Quarterly (draft)';

for (const platform of ['windows', 'linux'] as const) {
  test.describe(platform, () => {
    const call = sharedCaller(platform);
    const act = (handle: number, method: string, ...args: unknown[]) =>
      call(({ robot }, handle, method, args) => robot.Window(handle)[method](...args), handle, method, args);

    test("robot-js's Window, Process and Module", async ({ desktop, programs }) => {
      const startDialog = () => {
        const dialog = spawn('zenity', ['--text-info', '--title', TITLE], {
          env: desktop.env,
          stdio: 'ignore',
        });
        return { pid: dialog.pid, exeName: 'zenity', finished: once(dialog, 'exit') };
      };
      const { pid, exeName, finished } =
        platform === 'linux' ? startDialog() : await programs.start('managed', [TITLE]);
      const x = xServer(desktop, TITLE);
      const state = () => x.property('_NET_WM_STATE');
      const handle = await waitFor('the window', () =>
        call(({ robot }) => robot.Window.getList('QUARTERLY \\(.*\\)')[0]?.getHandle()),
      );
      await expect.poll(x.isViewable).toBe(true);

      await act(handle, 'setClient', 110, 220, 400, 300);
      await expect.poll(x.rect).toEqual({ x: 110, y: 220, width: 400, height: 300 });
      const seen = await call(({ robot }, handle) => {
        robot.Window.setActive(robot.Window(handle));
        const window = robot.Window.getActive();
        const process = window.getProcess();
        const copy = window.clone();
        const modules = process.getModules();
        const [first, second] = modules;
        return {
          window: [
            window.getTitle(),
            window.getPID(),
            window.eq(handle),
            window.getBounds().containsB(window.getClient()),
          ],
          mapped: [window.mapToScreen(1, 2), window.mapToClient(robot.Bounds(110, 220, 7, 8))],
          copy: [copy.setHandle(5), copy.eq(window), copy.isValid(), copy.setHandle(0), window.isValid()],
          filtered: ['Quarterly', '(', 'Q.*)(.*'].map((filter) => robot.Window.getList(filter).length),
          process: [
            process.getName(),
            process.is64Bit(),
            process.getPath().endsWith(`/${process.getName()}`),
          ],
          listed: [
            process.getWindows('q.*')[0].eq(window),
            robot.Process.getList(process.getName().toUpperCase())[0].eq(process),
          ],
          sorted: modules.every((module, index) => index === 0 || module.gt(modules[index - 1])),
          modules: [
            first.le(second),
            first.ge(second),
            first.ne(second),
            first.eq(process.getModules()[0]),
            first.getProcess().eq(process),
          ],
        };
      }, handle);
      expect(seen).toEqual({
        window: [TITLE, pid, true, true],
        mapped: [
          { x: 111, y: 222 },
          { x: 0, y: 0, w: 7, h: 8 },
        ],
        copy: [false, false, false, true, true],
        filtered: [0, 0, 0],
        process: [exeName, true, true],
        listed: [true, true],
        sorted: true,
        modules: [true, false, true, true, true],
      });

      for (const [name, mark] of [
        ['TopMost', 'ABOVE'],
        ['Maximized', 'MAXIMIZED_VERT'],
      ]) {
        for (const on of [true, false]) {
          await act(handle, `set${name}`, on);
          await expect
            .poll(async () => [(await state()).includes(mark), await act(handle, `is${name}`)])
            .toEqual([on, on]);
        }
      }
      await act(handle, 'setTitle', 'Final');
      await expect.poll(xServer(desktop, 'Final').isViewable).toBe(true);

      const dead = await call(async ({ robot, Process }, handle) => {
        const window = robot.Window(handle);
        const process = window.getProcess();
        const ended = new Process(process.getPID()).waitForExit({ timeout: 30_000 });
        window.close();
        await ended;
        window.setBounds(1, 2, 3, 4);
        robot.Window.setActive(window);
        return [
          window.isValid(),
          window.getTitle(),
          window.getPID(),
          window.getBounds().isZero(),
          window.mapToScreen(1, 1).isZero(),
          process.hasExited(),
          process.getName(),
          process.getModules(),
          process.getWindows(),
        ];
      }, handle);
      await finished;
      expect(dead).toEqual([false, '', 0, true, true, true, '', [], []]);
    });

    if (platform === 'windows') return;

    test('on X11 every getter gives a value, or says that X11 has no such thing', async ({ desktop }) => {
      const dialog = spawn('zenity', ['--info', '--title', TITLE], { env: desktop.env, stdio: 'ignore' });
      const handle = await call(({ Window }, title) => Window.wait(title, { timeout: 30_000 }), TITLE);
      const survey = () =>
        call(async ({ Window, failure }, handle) => {
          const window = new Window(handle);
          const errors = {};
          for (let type = Window.prototype; type !== Object.prototype; type = Object.getPrototypeOf(type)) {
            for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
              const error = get && (await failure(() => window[name]));
              if (error) (errors[error.name] ??= []).push(name);
            }
          }
          return {
            errors,
            title: window.title,
            isHung: window.isHung,
            post: await failure(() => window.post(0)),
          };
        }, handle);
      const lacking =
        'controlId threadId style exStyle isPopup isUnicode isMessageOnly transparentColor properties';
      const errors = { UnsupportedError: lacking.split(' ') };
      try {
        expect(await survey()).toEqual({
          ...{ errors, title: TITLE, isHung: false },
          post: { name: 'UnsupportedError', message: 'The X11 desktop cannot send window messages.' },
        });
        dialog.kill('SIGSTOP');
        await expect.poll(survey).toMatchObject({ errors, title: TITLE, isHung: true });
      } finally {
        dialog.kill('SIGKILL');
      }
      await expect.poll(survey).toMatchObject({ errors, title: '', isHung: false });
    });
  });
}
