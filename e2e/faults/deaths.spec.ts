// Something dies at the worst moment. Other faults are tested beside the feature that they hit.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { engineReady, startClickMode } from '../app/spy';
import { editorOf } from '../script/editor';
import { inForm } from '../playback/play';
import { runPage } from '../run/page';
import { expect, test, type TestDesktop } from '../support';
import { unixPidOfEngine } from '../support/engine';

const engineOf = async (desktop: TestDesktop) =>
  (await desktop.processes()).find(({ name }) => name === 'casement-engine.exe');
const framesOn = async (desktop: TestDesktop) =>
  (await desktop.windows()).filter(
    ({ className, visible }) => visible && /^Casement.*Frame$/.test(className),
  );

test('a target that is killed in a step fails that step, and leaves a picture only while it lives', async ({
  cli,
  folder,
  programs,
}) => {
  const form = await programs.start('form');
  const run = (body: string, ...flags: string[]) =>
    cli.startScript(inForm(body), ['--report', 'report.xml', ...flags]);
  const pictures = () => readdirSync(folder).filter((name) => name.endsWith('.png'));

  expect((await run('SelectControl ControlButton "Absent"').finished).stderr).toContain(
    'A picture of the window',
  );
  expect(readFileSync(path.join(folder, pictures()[0])).readUInt32BE(16)).toBe(form.main.rect.width);

  const typing = run(`SelectControl ControlEdit 0x65 SendKeys "${'x'.repeat(2000)}"`, '--typing-delay', '20');
  await form.reported('change', { text: 'xxx' });
  await form.stop();
  expect(await typing.finished).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^a\.wws:5:\d+: error: form\.exe has exited\.\n$/),
  });
  expect(pictures()).toEqual([]);
});

test('a target that is killed in a recording leaves its steps', async ({ cli, folder, programs, user }) => {
  const ledger = await programs.start('ledger');
  const recording = cli.start(['record', '--process', 'ledger.exe', '-o', 'a.wws']);
  await recording.printed(/^Recording/m);
  await user.click(await ledger.control('Express'));
  await expect.poll(() => readFileSync(path.join(folder, 'a.wws'), 'utf8')).toContain('SetChecked On');
  await ledger.stop();
  expect(await recording.finished).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('ledger.exe has exited. Wrote 1 step'),
  });
});

const DRAGS = inForm(`SelectControl ControlClass "Canvas"\n${'Drag 5 5 200 50 InControl\n'.repeat(200)}`);

async function killEngineInADrag(desktop: TestDesktop) {
  // Stopped, it can be looked at until it is caught with the button down.
  const unixPid = unixPidOfEngine(desktop);
  await expect(async () => {
    process.kill(unixPid, 'SIGSTOP');
    const isDown = await desktop.isButtonDown();
    if (!isDown) process.kill(unixPid, 'SIGCONT');
    expect(isDown).toBe(true);
  }).toPass({ intervals: [20] });
  process.kill(unixPid, 'SIGKILL');
}

test('an engine that is killed in a drag leaves no button down', async ({ app, desktop, programs }) => {
  const form = await programs.start('form');
  const { button, log, page, setScript } = runPage(app);
  await engineReady(page);
  await setScript(DRAGS);
  await button('Run').click();
  await form.reported('released');
  await killEngineInADrag(desktop);
  await expect(log).toContainText('The run failed.');
  await expect.poll(desktop.isButtonDown).toBe(false);
});

test('nor does the engine of a command', async ({ cli, desktop, programs }) => {
  const form = await programs.start('form');
  const run = cli.startScript(DRAGS);
  await form.reported('released');
  await killEngineInADrag(desktop);
  // With wine32 installed, a 32-bit starter stands between, and does not pass the signal on.
  expect((await run.finished).stderr).toMatch(/The engine (was ended by SIGKILL|ended with code)/);
  expect(await desktop.isButtonDown()).toBe(false);
});

for (const victim of ['engine', 'page', 'app'] as const) {
  test(`a killed ${victim} leaves no frame, and takes no click`, async ({
    launchApp,
    desktop,
    programs,
    user,
  }) => {
    const form = await programs.start('form');
    const app = await launchApp();
    await engineReady(app.page);
    await startClickMode(app, user);
    const box = await form.control('Urgent');
    await user.move(box);
    await expect.poll(() => framesOn(desktop)).not.toEqual([]);
    if (victim === 'engine') await desktop.terminate((await engineOf(desktop))!.pid);
    else if (victim === 'app') await app.stop();
    else process.kill(await app.window.evaluate((own) => own.webContents.getOSProcessId()), 'SIGKILL');
    await expect.poll(() => framesOn(desktop)).toEqual([]);
    await user.click(box);
    await form.reported('click', { text: 'Urgent' });
  });
}

test('an app that is killed while it saves leaves the file whole, and the text to recover', async ({
  launchApp,
  desktop,
  folder,
}) => {
  const [file, userData] = [path.join(folder, 'a.wws'), path.join(folder, 'user')];
  writeFileSync(file, 'LogInfo "old"\n');
  const app = await launchApp({ args: [file], userData });
  const editor = editorOf(app, desktop);
  await expect.poll(editor.text).toContain('old');
  await editor.paste('LogInfo "new"\n');
  // It dies with half of the script written.
  await app.electron.evaluate(() => {
    const fs = process.getBuiltinModule('node:fs');
    const { writeFile } = fs.promises;
    fs.promises.writeFile = async (target, data, options) => {
      if (!String(data).startsWith('LogInfo "new"')) return writeFile(target, data, options);
      await writeFile(target, String(data).slice(0, 9));
      process.kill(process.pid, 'SIGKILL');
    };
  });
  const child = app.electron.process();
  await desktop.user.press('ctrl+s');
  await expect.poll(() => child.signalCode).toBe('SIGKILL');
  expect(readFileSync(file, 'utf8')).toBe('LogInfo "old"\n');
  await expect.poll(editorOf(await launchApp({ userData }), desktop).text).toBe('LogInfo "new"\n');
});
