// In programs whose controls are accessible elements, a step takes effect or fails.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ensureElectron } from '../../cli/launch/electron';
import { middleOf } from '../../native-bridge/geometry';
import { ROOT } from '../../scripts/paths';
import { expect } from '../support';
import { CLICK } from '../support/scripts';
import { askTool } from '../support/tools';
import { stepsOf, test, type Native } from './linux';

/** Debian's own, which has the toolkits' bindings. */
const PYTHON = '/usr/bin/python3';
const CROWDED = path.join(ROOT, 'e2e', 'programs', 'x11', 'crowded.py');
/** An Electron app that shows crowded.html, and prints what the page logs. */
const BROWSER = `const { app, BrowserWindow } = require('electron');
  app.whenReady().then(() => {
    const window = new BrowserWindow({ width: 700, height: 500, autoHideMenuBar: true });
    window.webContents.on('console-message', (event, _level, message) => console.log(event.message ?? message));
    window.loadFile(${JSON.stringify(CROWDED.replace(/py$/, 'html'))});
  });`;

const select = (name: string) => `SelectControl ControlButton Regex "^${name}$"`;
const inCrowded = (...steps: string[]) => `// @in-order\nWhenWindow "Crowded" {\n${steps.join('\n')}\n}`;
const pressing = (...names: string[]) => inCrowded(...names.map((name) => `${select(name)} ${CLICK}`));
const coveredBy = (name?: string) => ({
  code: 1,
  stderr: expect.stringContaining(`is covered by another control${name ? `, "${name}"` : ''}.`),
});
const expectPresses = ({ running }: Native, ...names: string[]) =>
  expect.poll(() => running.stdout.trim().split('\n')).toEqual(names);

// GTK lists only the elements that show at least in part, and scrolls less for each notch.
for (const { toolkit, hidden, scrolledTo } of [
  { toolkit: 'gtk', hidden: ['Task 5'], scrolledTo: 'Task 8' },
  { toolkit: 'qt', hidden: ['Task 5', 'Task 25', 'Far right', 'Task 1'], scrolledTo: 'Task 14' },
]) {
  test(`${toolkit}: a click goes to the selected element or nowhere`, async ({ replay, run, start }) => {
    const program = await start([PYTHON, CROWDED, toolkit]);
    await program.element('push button', 'Dismiss');
    expect(await run(pressing('Archive'))).toMatchObject(coveredBy('Dismiss'));
    await replay(pressing(...hidden, 'Dismiss', 'Archive'));
    await expectPresses(program, ...hidden, 'Dismiss', 'Archive');
  });

  test(`${toolkit}: a click is recorded on what shows, not on what is cut off or covered there`, async ({
    person,
    record,
    start,
  }) => {
    const program = await start([PYTHON, CROWDED, toolkit]);
    const [{ rect }, dismiss] = [
      await program.element('push button', 'Delete all'),
      await program.element('push button', 'Dismiss'),
    ];
    const script = await record(program, async () => {
      await person.click({ x: rect.x + 100, y: rect.y + 10 });
      await person.click(dismiss);
      await expectPresses(program, 'Delete all', 'Dismiss');
    });
    expect(stepsOf(script)).toEqual([
      expect.stringContaining('Delete all'),
      CLICK,
      expect.stringContaining('Dismiss'),
      CLICK,
    ]);
  });

  test(`${toolkit}: a click after scrolling is recorded by name, and replays`, async ({
    person,
    record,
    replay,
    start,
    user,
  }) => {
    const first = await start([PYTHON, CROWDED, toolkit]);
    const row = await first.element('push button', 'Task 2');
    const script = await record(first, async () => {
      await user.move(middleOf(row.rect));
      await person.scroll(8);
      await person.click(row);
      await expectPresses(first, scrolledTo);
    });
    expect(stepsOf(script)?.slice(-2)).toEqual([expect.stringContaining(scrolledTo), CLICK]);
    first.running.child.kill();
    await first.running.finished;

    const second = await start([PYTHON, CROWDED, toolkit]);
    await replay(script.replace(/^(Start|Wait)Process.*/gm, ''));
    await expectPresses(second, scrolledTo);
  });
}

test('a drag ends where its element is once that has been scrolled into view', async ({ replay, start }) => {
  const program = await start([PYTHON, CROWDED, 'qt']);
  await program.element('push button', 'Dismiss');
  await replay(inCrowded(`${select('Task 7')} Drag 10 20 150 20 InControl`));
  // A button counts as pressed only if it is let go within itself.
  await expectPresses(program, 'Task 7');
});

test('the wheel goes on turning when the selected element has scrolled away', async ({ replay, start }) => {
  const program = await start([PYTHON, CROWDED, 'qt']);
  const top = async (name: string) => (await program.element('push button', name)).rect.y;
  const viewTop = await top('Task 1');
  await replay(inCrowded(`${select('Task 2')} Scroll 10`));
  // Qt scrolls 60 pixels for each notch, and a row has 40.
  await expect.poll(() => top('Task 16')).toBe(viewTop);
});

test('a web page is asked what a click would reach', async ({ folder, replay, run, start }) => {
  const { executable, switches } = await ensureElectron(console.error);
  writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ name: 'page', version: '1.0.0', main: 'main.js' }),
  );
  writeFileSync(path.join(folder, 'main.js'), BROWSER);
  const options = ['--disable-gpu', '--force-renderer-accessibility', '--password-store=basic'];
  const page = await start([executable, ...switches, ...options, folder], {
    env: {
      ACCESSIBILITY_ENABLED: '1',
      ELECTRON_DISABLE_SECURITY_WARNINGS: '1',
      ELECTRON_RUN_AS_NODE: undefined,
    },
  });
  await page.element('push button', 'Shaded');
  expect(await run(pressing('Archive'))).toMatchObject(coveredBy('Dismiss'));
  expect(await run(pressing('Shaded'))).toMatchObject(coveredBy('Backdrop'));
  expect(await run(pressing('Veiled'))).toMatchObject(coveredBy());
  await replay(pressing('Overflowing', 'Dismiss', 'Styled', 'Glyph', 'Drawn'));
  await replay(inCrowded(`SelectControl ControlClass "heading" "Card" ${CLICK}`));
  await expectPresses(page, 'Overflowing', 'Dismiss', 'Styled', 'Glyph', 'Drawn', 'Stretched');
});

test('keys wait until a splash screen has made way', async ({ replay }) => {
  const script = `// @in-order
    StartProcess "${PYTHON}" "${CROWDED} splash"
    SendKeys "Ann Lee"
    WhenWindow "Crowded" { SelectControl ControlEdit Expect Regex "^Ann Lee$" SendKeys ALT+F4 ExpectClosed }`;
  await replay(script);
});

test('a calculator that works out its answers later is not outrun', async ({ desktop, replay, start }) => {
  await start(['gnome-calculator']);
  const keys = 'SendKeys "12*(3+4)" ENTER "/2" ENTER CTRL+a CTRL+c';
  await replay(`// @in-order\nWhenWindow "Calculator" { ${keys} }`);
  const paste = 'from PyQt5.QtWidgets import QApplication; a = QApplication([]); print(a.clipboard().text())';
  await expect.poll(() => askTool(desktop, PYTHON, '-c', paste)).toBe('42');
});
