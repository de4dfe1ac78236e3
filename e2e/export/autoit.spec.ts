import { readFileSync, writeFileSync } from 'node:fs';
import { inForm } from '../playback/play';
import { library } from './library';
import { describeWith, expect, FAILED, linesOf, test } from './runners';
import { autoit } from './runners/autoit';

describeWith(autoit, () => {
  test("it compares and groups as AutoIt's help says", async ({ fileFor, startFile }) => {
    const cases = {
      '10 - 2 - 3 & 4': '54',
      '"a" = "A"': 'True',
      '"a" == "A"': 'False',
      '"text" = 0': 'True',
      'Not "0"': 'False',
      'Not 1 = 2': 'False',
      'True Or False And False': 'False',
      '0xFFFFFFFF': '-1',
    };
    const lines = Object.keys(cases).map((code) => `ConsoleWrite((${code}) & @LF)\n`);
    writeFileSync(fileFor(autoit), lines.join(''));
    expect(linesOf((await (await startFile(autoit)).finished).stdout)).toEqual(Object.values(cases));
  });

  test('a failure names its line and its reason', async ({ programs, runExport, fileFor }) => {
    await programs.start('form');
    const { stderr } = await runExport(autoit, inForm('SelectControl ControlEdit 0x69 SendText "new"'));
    const line = readFileSync(fileFor(autoit), 'utf8')
      .split('\n')
      .findIndex((each) => each.includes('0x69'));
    expect(linesOf(stderr)).toContain(`error: line ${line + 1}: The box is read-only.`);
  });

  test('a missing input fails where nobody can be asked', async ({ runExport }) => {
    test.skip(autoit.title === 'AutoIt', 'The real interpreter asks.');
    expect(await runExport(autoit, 'LogInfo bmUsername')).toMatchObject({ ...FAILED, stdout: '' });
  });

  // Wine shows a menu only to the program that has loaded it.
  test('a menu command is found by its whole text', async ({ fileFor, startFile }) => {
    const { text } = library().exportScript('WaitProcess "a.exe" SelectMenu "File"', 'autoit');
    const paths = ['file > SAVE', 'File > Save as', 'File > Sav', 'File', 'File > Save > More'];
    const steps = [
      '$hFile = DllCall("kernel32.dll", "handle", "LoadLibraryExW", "wstr", "notepad.exe", "ptr", 0, "int", 2)[0]',
      '$hBar = DllCall("user32.dll", "handle", "LoadMenuW", "handle", $hFile, "ptr", 0x201)[0]',
      ...paths.map((path) => `ConsoleWrite(CommandAt($hBar, "${path} > ") & @LF)`),
      'Exit',
    ];
    writeFileSync(fileFor(autoit), text!.replace(/^Check\(Attach.*/m, steps.join('\n')));
    const { stdout, stderr } = await (await startFile(autoit)).finished;
    expect(linesOf(stdout).map(Number), stderr).toEqual([0x102, 0x103, 0, 0, 0]);
  });

  test('a check state is read, and an item is chosen by its case, also where the class is not known', async ({
    runExport,
    programs,
  }) => {
    const form = await programs.start('form');
    const steps = [
      'SelectControl ControlClass "*" 0x12E SelectItem "item 1"',
      'SelectControl ControlComboBox SelectItem "item 1"',
      'SelectControl ControlButton "Mixed" ExpectChecked On LogInfo "on" ExpectChecked Off',
    ];
    expect(await runExport(autoit, inForm(steps.join('\n')))).toMatchObject({ ...FAILED, stdout: 'on\n' });
    expect(form.reports('select')).toMatchObject([302, 301].map((id) => ({ id, text: 'item 1' })));
  });

  test('a label is clicked, and a point off the screen is not', async ({ runExport, programs }) => {
    await programs.start('form');
    const steps = 'SelectControl ControlStatic RightClick 5 5 InControl LogInfo "label" LeftClick -9000 100';
    expect(await runExport(autoit, inForm(steps))).toMatchObject({ ...FAILED, stdout: 'label\n' });
  });

  test('a copied path chooses its node', async ({ programs, fileFor, startFile }) => {
    const form = await programs.start('form');
    const script = inForm('SelectControl ControlClass "SysTreeView32" SelectItem "Colours\\Orange"');
    writeFileSync(fileFor(autoit), library().exportSnippet(script, 'autoit').text!);
    expect(await (await startFile(autoit)).finished).toMatchObject({ code: 0 });
    await form.reported('select', { text: 'Orange', above: 'Colours' });
  });
});
