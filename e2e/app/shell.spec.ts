import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, sharedApp, test, waitFor, type App, type TestDesktop } from '../support';
import { chooseMenuItem, engineReady, row, scriptText, selectedRow } from './spy';

const call = (app: App, name: unknown, args: unknown) =>
  app.page.evaluate((sent) => (window as never as Bridge).casement.call(...sent), [name, args] as const);
type Bridge = { casement: { call(name: unknown, args: unknown): Promise<unknown> } };

const minimize = (app: App) =>
  app.window.evaluate((own) => new Promise((done) => own.once('minimize', () => done(null)).minimize()));

async function killEngine(desktop: TestDesktop) {
  const engine = await waitFor('the engine', async () =>
    (await desktop.processes()).find(({ name }) => name === 'casement-engine.exe'),
  );
  await desktop.terminate(engine.pid);
}

test.describe('a running app', () => {
  const app = sharedApp();
  test.beforeEach(() => engineReady(app().page));

  test("is not interrupted by a test's code", async () => {
    await app().electron.evaluate(() => {
      setImmediate(() => {
        globalThis.busy = true;
        process.stderr.write('busy now\n');
        for (const end = Date.now() + 1000; Date.now() < end;);
        globalThis.busy = false;
      });
    });
    await waitFor('the main process to be busy', () => app().log().includes('busy now'));
    expect(await app().window.evaluate(() => globalThis.busy)).toBe(false);
  });

  test('refuses unknown commands and wrong payloads', async () => {
    expect(await call(app(), 'details', [0])).toEqual({ ok: true, value: null });
    const wrong = [
      ['details', ['1']],
      ['details', [1, 2]],
      ['changeSettings', [{ theme: 'pink' }]],
      ['constructor', []],
      [null, null],
    ];
    for (const [name, args] of wrong) {
      expect(await call(app(), name, args)).toEqual({
        ok: false,
        message: expect.stringMatching(/^Refused/),
      });
    }
  });

  test('refuses a sender other than its own page', async () => {
    const reply = await app().electron.evaluate(async ({ app: own, BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('data:text/html,' + own.name);
      return other.webContents
        .executeJavaScript(`casement.call('shellState', [])`)
        .finally(() => other.destroy());
    }, path.resolve('dist/preload.cjs'));
    expect(reply).toEqual({ ok: false, message: expect.stringContaining('sender') });
  });

  test('gives the page no Node, inline script, new window or permission', async () => {
    const seen = await app().page.evaluate(async () => {
      const script = document.createElement('script');
      script.textContent = 'window.ran = true';
      document.head.append(script);
      return {
        globals: ['require', 'process', 'ran'].filter((name) => name in window),
        opened: window.open('about:blank'),
        permission: await Notification.requestPermission(),
      };
    });
    expect(seen).toEqual({ globals: [], opened: null, permission: 'denied' });
  });

  test('is brought back by a second start, and opens the file that it names', async ({ folder }) => {
    const { page, window } = app();
    const file = path.join(folder, 'handed over.wws');
    writeFileSync(file, '// from the second start\n');
    await minimize(app());
    await app().startAgain([file]);
    await expect.poll(() => window.evaluate((own) => own.isMinimized())).toBe(false);
    await expect.poll(() => scriptText(page)).toContain('// from the second start');
  });

  test('starts another engine when one dies, and keeps the script', async ({ desktop, programs }) => {
    const { page } = app();
    await page.keyboard.press('Control+3');
    await expect(page.locator('.script-editor :focus')).toHaveCount(1);
    await page.keyboard.insertText('// keep me');
    await killEngine(desktop);
    await expect(page.getByRole('alert').filter({ hasText: 'The engine stopped' })).toBeVisible();
    await programs.start('notepad');
    await expect(row(page, 'notepad.exe')).toBeVisible();
    expect(await scriptText(page)).toContain('// keep me');
  });

  test('does not watch while minimized, and catches up', async ({ programs }) => {
    const { page, window } = app();
    await minimize(app());
    // The first answer comes after the page has heard of it, the second after the engine has.
    for (let trip = 0; trip < 2; trip++) await call(app(), 'details', [0]);
    await programs.start('titles', ['Came meanwhile']);
    // A watching tree would have the first program by the time a second has started.
    await programs.start('notepad');
    await expect(row(page, 'Came meanwhile')).toHaveCount(0);
    await window.evaluate((own) => own.restore());
    await expect(row(page, 'Came meanwhile')).toBeVisible();
  });

  test('changes a hotkey, and reports one that is taken', async ({ user, programs }) => {
    const { page, electron } = app();
    await electron.evaluate(({ globalShortcut }) => globalShortcut.register('Ctrl+Alt+K', () => undefined));
    await chooseMenuItem(app(), 'settings.open');
    const field = page.getByRole('button', { name: /^Pick at the pointer/ });
    await field.click();
    await page.keyboard.press('Control+Alt+k');
    await expect(page.getByText('Ctrl+Alt+K is taken by another program')).toBeVisible();
    await field.click();
    await page.keyboard.press('Control+Alt+j');
    await expect(field).toHaveText('Ctrl+Alt+J');
    await expect(page.getByText('is taken')).toHaveCount(0);
    await page.keyboard.press('Escape');

    const program = await programs.start('titles', ['Target']);
    await user.move(await program.control('OK'));
    await user.press('ctrl+alt+j');
    await expect(selectedRow(page)).toContainText('OK');
  });

  test('lists the shortcuts', async () => {
    const { page } = app();
    await page.keyboard.press('F1');
    await expect(page.getByRole('dialog')).toContainText('Pick a ControlCtrl+Shift+C');
    await page.keyboard.press('Escape');
  });

  // Playwright cannot use a page after these two, so they come last and ask through the main process.
  const inPage = (code: string) =>
    app().window.evaluate((own, text) => own.webContents.executeJavaScript(text), code);

  test('does not navigate, and loads its page again when that dies', async () => {
    const prevented = await app().window.evaluate(
      ({ webContents }) =>
        new Promise((done) => {
          webContents.once('will-navigate', (event: Event) => done(event.defaultPrevented));
          void webContents.executeJavaScript(`location.href = 'casement://app/elsewhere.html'`);
        }),
    );
    expect(prevented).toBe(true);
    expect(await inPage('location.href')).toBe('casement://app/index.html');

    await app().window.evaluate(
      ({ webContents }) =>
        new Promise((done) => {
          webContents.once('did-finish-load', () => done(null));
          process.kill(webContents.getOSProcessId(), 'SIGKILL');
        }),
    );
    await expect.poll(() => inPage('document.body.textContent')).toContain('was loaded again');
    await expect
      .poll(() => inPage(`!!document.querySelector('.tree[aria-busy=false], .empty-state')`))
      .toBe(true);
  });
});

test('sets damaged settings aside, and remembers place, panes and modes', async ({
  launchApp,
  folder,
  user,
}) => {
  writeFileSync(path.join(folder, 'settings.json'), '{"version": 1, "theme": ');
  const place = { x: 720, y: 80, width: 1030, height: 650 };
  const first = await launchApp({ userData: folder, bounds: null });
  await expect(
    first.page.getByRole('alert').filter({ hasText: 'settings.json cannot be used' }),
  ).toBeVisible();
  expect(readFileSync(path.join(folder, 'settings.json.kept-1'), 'utf8')).toBe('{"version": 1, "theme": ');

  const stored = path.join(folder, 'settings.json');
  const storedWidth = () =>
    existsSync(stored) && JSON.parse(readFileSync(stored, 'utf8')).place?.bounds.width;
  await expect.poll(storedWidth).toBeTruthy();
  await first.window.evaluate((own, to) => own.setBounds(to), place);
  await expect.poll(storedWidth).toBe(place.width);

  const boundsOf = (app: App) => app.window.evaluate((own) => own.getBounds());
  const treeWidth = async (app: App) =>
    (await app.rectOf(app.page.getByRole('region', { name: 'Window tree' }))).width;
  const [narrow, left] = [await treeWidth(first), await boundsOf(first)];
  const splitter = await first.rectOf(first.page.getByRole('separator', { name: 'Size of the window tree' }));
  await user.drag(splitter, { ...splitter, x: splitter.x + 60 });
  await expect.poll(() => treeWidth(first)).toBeCloseTo(narrow + 60, -1);
  await first.page.getByRole('button', { name: 'Always on Top' }).click();
  await first.page.getByRole('button', { name: 'Compact Mode' }).click();
  await expect.poll(async () => (await boundsOf(first)).width).toBe(400);
  await expect(first.page.locator('.script-editor')).toBeHidden();
  const ended = first.electron.waitForEvent('close');
  await user.press('ctrl+q');
  await ended;

  const second = await launchApp({ userData: folder, bounds: null });
  await expect.poll(() => second.window.evaluate((own) => own.isAlwaysOnTop())).toBe(true);
  await second.page.getByRole('button', { name: 'Compact Mode' }).click();
  await expect.poll(() => boundsOf(second)).toEqual(left);
  await expect.poll(() => treeWidth(second)).toBeCloseTo(narrow + 60, -1);
});
