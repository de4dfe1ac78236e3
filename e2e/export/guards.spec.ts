// What every export promises when things go wrong.
import { once } from 'node:events';
import { toWindowsPath } from '../../native-bridge/install';
import { inForm, stateOf } from '../playback/play';
import { CLICK } from '../support/scripts';
import { HAS_WINE32, spawnExe } from '../support/windows-program';
import { expect, FAILED, forEachRunner, linesOf, test } from './runners';

const SECRET = 'correct horse battery staple '.repeat(2);
const BM_PASSWORD = { BM_PASSWORD: SECRET };

forEachRunner((runner) => {
  test('no key reaches a program that keeps jumping in front', async ({ programs, startExport }) => {
    const [form, intruder] = [await programs.start('form'), await programs.start('intruder')];
    const script = inForm('SelectControl ControlEdit 0x66 SendKeys "a" LogInfo "typing" SendKeys bmPassword');
    const running = await startExport(runner, script, BM_PASSWORD);
    await running.printed(/typing/);
    await intruder.send('steal');
    const outcome = await running.finished;
    await intruder.send('state');
    expect([...intruder.reports('char'), ...intruder.reports('key')]).toEqual([]);
    if (outcome.code === 0) expect(await stateOf(form, 102)).toMatchObject({ text: `a${SECRET}` });
    else expect(outcome).toMatchObject(FAILED);
  });

  test('no text is typed into a window that has forgotten its focus', async ({ programs, startExport }) => {
    const form = await programs.start('form');
    const script = inForm('SelectControl ControlEdit 0x65 LogInfo "found" SendKeys bmPassword');
    const running = await startExport(runner, script, { BM_PASSWORD: 'a'.repeat(5000) });
    await running.printed(/found/);
    await (await programs.start('intruder')).stop();
    expect(await running.finished).toMatchObject(FAILED);
    await form.send('state');
    expect(form.reports('click')).toEqual([]);
  });

  test('no click reaches a program that covers the control', async ({ programs, runExport }) => {
    const form = await programs.start('form');
    const intruder = await programs.start('intruder', ['Cover', 'cover']);
    const outcome = await runExport(
      runner,
      inForm('SelectControl ControlEdit 0x65 RightClick 5 5 InControl'),
    );
    await intruder.send('state');
    expect(intruder.reports('mouse')).toEqual([]);
    if (outcome.code === 0) await form.reported('mouse', { id: 101 });
    else expect(outcome).toMatchObject(FAILED);
  });

  test('a step that cannot take effect is an error, and does nothing else', async ({
    programs,
    runExport,
  }) => {
    const form = await programs.start('form');
    const steps = [
      `SelectControl ControlButton "Later" ${CLICK}`,
      'SelectControl ControlEdit 0x69 SendText "read-only"',
      'SelectControl ControlComboBox 0x12D SelectItem "Item"',
      'SelectControl ControlButton 0xC9 SetChecked Off',
      'SelectControl ControlEdit 0x65 SelectControl ControlEdit 0x999 SendKeys bmPassword',
    ];
    const script = inForm(`OnError Continue ${steps.join(' LogError "next"\n')} LogInfo "went on"`);
    const { code, stdout, stderr } = await runExport(runner, script, BM_PASSWORD);
    expect({ code, said: linesOf(stdout) }, stderr).toEqual({ code: 0, said: ['went on'] });
    expect(stderr.split(/^next\r?$/m)).toEqual(steps.map(() => FAILED.stderr));
    await form.send('state');
    expect(['click', 'change', 'select'].flatMap((event) => form.reports(event))).toEqual([]);
  });

  test('a new text is noticed by its program, and keys go on from its end', async ({
    programs,
    runExport,
  }) => {
    const form = await programs.start('form');
    const steps =
      'SelectControl ControlEdit 0x68 SendText "notes" SelectControl ControlEdit 0x65 SendText "abc" SendKeys "d"';
    expect(await runExport(runner, inForm(steps))).toMatchObject({ code: 0 });
    await form.reported('change', { id: 104, text: 'notes' });
    expect(await stateOf(form, 101)).toMatchObject({ text: 'abcd' });
  });

  test('Notepad asks to save a text that was set', async ({ programs, runExport }) => {
    await programs.start('notepad');
    const steps = 'SelectControl ControlEdit SendText "draft" SendKeys ALT+F4';
    const script = `// @in-order\nWaitProcess "notepad" WhenWindow "Notepad" { ${steps} } WhenWindow "Notepad" ControlButton "Yes" { }`;
    expect(await runExport(runner, script)).toMatchObject({ code: 0 });
  });

  test('a choice may bring a dialog, behind which nothing is worked', async ({ programs, runExport }) => {
    const form = await programs.start('form');
    await form.send('ask on choice');
    const steps =
      'SelectControl ControlComboBox SelectItem "Köln" WhenWindow "Question" { } LogInfo "asked" SelectItem "First"';
    const outcome = await runExport(runner, inForm(steps));
    expect(outcome).toMatchObject({ ...FAILED, stdout: expect.stringContaining('asked') });
    expect(await stateOf(form, 301)).toMatchObject({ text: 'Köln' });
  });

  test('a start that fails shows no secret', async ({ runExport }) => {
    const outcome = await runExport(runner, 'StartProcess "absent.exe" bmPassword', BM_PASSWORD);
    expect(outcome).toMatchObject(FAILED);
    expect(outcome.stdout + outcome.stderr).not.toContain('horse');
  });

  test('a text is not cut short, and a failure shows no secret', async ({ programs, runExport }) => {
    const form = await programs.start('form');
    await form.send('limit');
    const steps = 'SelectControl ControlEdit 0x65 SendText bmPassword LogInfo "set" Expect "not " bmPassword';
    const outcome = await runExport(runner, inForm(steps), BM_PASSWORD);
    expect(outcome).toMatchObject(FAILED);
    expect(outcome.stdout + outcome.stderr).not.toMatch(/correct|horse/);
    expect((await stateOf(form, 101)).text === SECRET).toBe(outcome.stdout.includes('set'));
  });

  test("a dialog that blocks the window does not get the window's steps", async ({
    programs,
    runExport,
    user,
  }) => {
    const form = await programs.start('form');
    await user.click(await form.control({ id: 204 }));
    await form.window('Question');
    const block = `WhenWindow "Order form" 1500 { SelectControl ControlButton ${CLICK} }`;
    expect(await runExport(runner, `// @in-order\nWaitProcess "form.exe" ${block}`)).toMatchObject(FAILED);
    expect(form.reports('answered')).toEqual([]);
  });

  test('a target that is ended fails the next step', async ({ programs, startExport }) => {
    const form = await programs.start('form');
    const steps = 'SelectControl ControlEdit 0x65 LogInfo "found" Expect "never" LogInfo "went on"';
    const running = await startExport(runner, inForm(steps));
    await running.printed(/found/);
    await form.stop();
    expect(await running.finished).toMatchObject({
      ...FAILED,
      stdout: expect.not.stringContaining('went on'),
    });
  });

  test('a crash at the last step is no closed window', async ({ programs, runExport }) => {
    const form = await programs.start('form');
    await form.send('crash on click');
    const script = inForm(`SelectControl ControlButton "Save all" ${CLICK} ExpectClosed`);
    expect(await runExport(runner, script)).toMatchObject(FAILED);
    expect(form.reports('click')).toHaveLength(1);
  });

  test('of two instances, the foremost is the target', async ({ programs, runExport, user }) => {
    const [first, second] = [await programs.start('form'), await programs.start('form')];
    await user.click(await second.control({ id: 102 }));
    const outcome = await runExport(runner, inForm('SelectControl ControlEdit 0x65 SendText "here"'));
    expect(outcome).toMatchObject({ code: 0 });
    expect([(await stateOf(first, 101)).text, (await stateOf(second, 101)).text]).toEqual(['', 'here']);
  });

  test('a program starts by the name that its installer registered', async ({
    programs,
    desktop,
    runExport,
  }) => {
    const key = 'HKLM\\Software\\Microsoft\\Windows\\CurrentVersion\\App Paths\\ordering.exe';
    const path = toWindowsPath(await programs.exe('form'));
    await once(await spawnExe('reg.exe', ['add', key, '/ve', '/d', path, '/f'], desktop.env), 'exit');
    const block = 'WhenWindow "Order form" 30000 { SelectControl ControlEdit 0x65 SendText "started" }';
    expect(await runExport(runner, `// @in-order\nStartProcess "ordering" ${block}`)).toMatchObject({
      code: 0,
    });
    await programs.reported('change', { text: 'started' });
  });

  test('the tabs of a 32-bit program are read', async ({ programs, runExport }) => {
    test.skip(!HAS_WINE32, 'It needs wine32.');
    const manager = await programs.start('C:\\windows\\syswow64\\taskmgr.exe');
    const tab = (name: string, button: string) =>
      `SelectControl ControlClass "SysTabControl32" SelectItem "${name}" SelectControl ControlButton "${button}"`;
    const steps = `${tab('Applications', 'New Task')} ${tab('Processes', 'End Process')}`;
    expect(await runExport(runner, `WaitProcess "taskmgr.exe" ${steps}`)).toMatchObject({ code: 0 });
    expect(await manager.control({ text: '&End Process' })).toMatchObject({ visible: true });
  });

  test('a launcher that it was not told of is an error', async ({ programs, runExport }) => {
    const exe = toWindowsPath(await programs.exe('handover'));
    const start = `StartProcess "${exe}" "start ""'${exe}' window Orders"" exit 0"`;
    const outcome = await runExport(
      runner,
      `${start} WhenWindow "Orders" { SelectControl ControlEdit SendKeys "Ann" }`,
    );
    expect(outcome).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: .*Morphs/m) });
    expect(programs.reports('change')).toEqual([]);
  });

  test('a block with no time-out may go unused', async ({ programs, startExport }) => {
    const form = await programs.start('form');
    const running = await startExport(
      runner,
      'WaitProcess "form.exe" WhenWindow "Absent" { } LogInfo "waiting"',
    );
    await running.printed(/waiting/);
    await form.stop();
    expect(await running.finished).toMatchObject({ code: 0 });
  });
});
