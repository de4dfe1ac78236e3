import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { COMMANDS, WHOLE_SCRIPTS } from '../../recorder/export/testing/commands';
import { PATTERNS, SUBJECTS } from '../../recorder/export/testing/patterns';
import { quote } from '../../recorder/language/print';
import { compilePattern } from '../../recorder/language/regex';
import { doneIn, startInvoices } from '../forms/invoices';
import { inForm } from '../playback/play';
import { CLICK } from '../support/scripts';
import { tool } from '../support/tools';
import { library } from './library';
import { compile, FOLDER } from './libreautomate/compile';
import { describeWith, expect, FAILED, linesOf, test } from './runners';
import { libreautomate, onDotnet } from './runners/libreautomate';

const inWindow = (title: string, steps: string[]) =>
  `// @in-order\nWhenWindow "${title}" {\n${steps.join('\n')}\n}`;
// Wine's MSAA does not lead from a window to its controls, so a selector names the control.
const element = (selector: string, steps: string) =>
  `SelectControl ${selector} Inside ControlClass "WindowsForms*" // @element\n${steps}`;

test('every LibreAutomate export and snippet compiles', async ({ folder }) => {
  const texts = [...WHOLE_SCRIPTS, ...COMMANDS].flatMap((script) =>
    [library().exportScript, library().exportSnippet].map((write) => write(script, 'libreautomate').text!),
  );
  // Only one file of a program may have statements at the top level, and they mean the same in a method.
  const methods = [...new Set(texts)].map((text, at) => `static void Script${at}() {\n${text}}`);
  const [source, built] = [path.join(folder, 'all.cs'), path.join(folder, 'all.dll')];
  writeFileSync(source, `class All {\n${methods.join('\n')}}`);
  const real = process.env.LIBREAUTOMATE_LIBRARY;
  for (const au of [path.join(FOLDER, 'Au.cs'), ...(real ? [`-r:${path.join(real, 'Au.dll')}`] : [])])
    test.skip(!(await compile('-t:library', `-out:${built}`, source, au)), 'It needs micromamba.');
});

describeWith(libreautomate, () => {
  test('a translated expression matches what ours does', async ({ fileFor, startFile }) => {
    const tests = PATTERNS.map((pattern) => {
      const { text } = library().exportSnippet(`SelectControl Regex ${quote(pattern)}`, 'libreautomate');
      return `Console.WriteLine(new wildex(${/Child\(5, (".*")\)/.exec(text!)![1]}).Match(subject));`;
    });
    const subjects = 'Environment.GetEnvironmentVariable("ALL").Split("|")';
    writeFileSync(fileFor(libreautomate), `foreach (var subject in ${subjects}) {\n${tests.join('\n')}\n}`);
    const { stdout } = await (await startFile(libreautomate, { ALL: SUBJECTS.join('|') })).finished;
    const pairs = SUBJECTS.flatMap((subject) => PATTERNS.map((pattern) => [pattern, subject]));
    const ours = ([pattern, subject]: string[]) =>
      (compilePattern(pattern) as { regex: RegExp }).regex.test(subject);
    expect(linesOf(stdout)).toHaveLength(pairs.length);
    expect(pairs.filter((pair, at) => ours(pair) !== (linesOf(stdout)[at] === 'True'))).toEqual([]);
  });

  test('elements are set, ticked and chosen', async ({ programs, desktop, folder, runExport }) => {
    const dll = path.join(folder, 'shelf.dll');
    const flags = ['-t:winexe', `-out:${dll}`, '-r:System.Windows.Forms,System.Drawing,Accessibility'];
    await tool({ env: process.env }, 'mcs', ...flags, path.join(FOLDER, 'Shelf.cs'));
    const { args, env } = await onDotnet(dll);
    await programs.start(args[0], args.slice(1), env);
    const script = inWindow('Shelf', [
      element('ControlEdit ControlName "user"', 'SendText "Köln" ExpectValue "Köln" Expect "KÖL"'),
      element('ControlButton "Remember"', 'SetChecked On SetChecked On ExpectChecked On'),
      'SelectControl ControlClass "WindowsForms*" SelectItem "Green" SelectItem "Back"',
      element('ControlItem "Green tea"', 'Expect "tea" LogInfo "one"'),
      element('ControlItem "Green"', 'LogInfo "two"'),
    ]);
    const outcome = await runExport(libreautomate, script);
    expect(linesOf(outcome.stdout), outcome.stderr).toEqual(['one']);
    expect(outcome).toMatchObject(FAILED);
    await desktop.window('Shelf User:=Köln Remember Green Back');
  });

  test('a plain combo box and list box take whole items', async ({ programs, runExport }) => {
    const form = await programs.start('form');
    const steps =
      'SelectControl ControlComboBox SelectItem "Item 1" SelectControl ControlListBox SelectItem "Köln" Expect "KÖLN"';
    expect(await runExport(libreautomate, inForm(steps))).toMatchObject({ code: 0 });
    expect(form.reports('select')).toMatchObject([{ text: 'Item 1' }, { text: 'Köln' }]);
  });

  test('menus, toolbar buttons and ticks of Windows Forms', async ({ programs, runExport }) => {
    const invoices = await startInvoices(programs);
    const script = inWindow('Invoices', [
      'SelectControl ControlName "paidBox" SetChecked On ExpectChecked On',
      `SelectControl ControlClass "menu item" "File" Inside ControlClass "WindowsForms*" ControlName "mainMenu" // @element\n${CLICK}`,
      'SelectPopup "Export" "As CSV"',
      `SelectControl ControlTool "Print" Inside ControlName "tools" ${CLICK}`,
      `SelectControl ControlTool "Share" Inside ControlName "tools" ${CLICK} SelectPopup "By fax"`,
      'SendKeys ALT+f SelectPopup "Archive"',
    ]);
    const outcome = await runExport(libreautomate, script);
    expect(doneIn(invoices), outcome.stderr).toEqual([
      'paid True',
      'command As CSV',
      'command Print',
      'command By fax',
    ]);
    expect(outcome).toMatchObject(FAILED);
  });

  test('copied lines work Windows Forms', async ({ programs, fileFor, startFile }) => {
    const invoices = await startInvoices(programs);
    const script = inWindow('Invoices', [
      'SelectControl ControlEdit ControlName "customerBox" SendText "Köln"',
      'SelectControl ControlButton "Paid" SetChecked On',
      `SelectControl ControlButton "Send" ${CLICK}`,
    ]);
    writeFileSync(fileFor(libreautomate), library().exportSnippet(script, 'libreautomate').text!);
    const { code, stderr } = await (await startFile(libreautomate)).finished;
    expect(code, stderr).toBe(0);
    await expect.poll(() => doneIn(invoices)).toEqual(['customer Köln', 'paid True', 'command Send']);
  });
});
