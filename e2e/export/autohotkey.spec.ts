import { writeFileSync } from 'node:fs';
import { COMMANDS, WHOLE_SCRIPTS } from '../../recorder/export/testing/commands';
import { PATTERNS, SUBJECTS } from '../../recorder/export/testing/patterns';
import { quote } from '../../recorder/language/print';
import { compilePattern } from '../../recorder/language/regex';
import { inForm, stateOf } from '../playback/play';
import { BUILT_IN, checkAutoHotkey } from './autohotkey/check';
import { library } from './library';
import { describeWith, expect, linesOf, test } from './runners';
import { autohotkey } from './runners/autohotkey';

const BROKEN = [
  'a := 1\na && Sleep(1)\n',
  '0 || Sleep(1)\n',
  'Sleep(1\n',
  'if 1 {\nSleep(1)\n',
  'Sleep(1, 2)\n',
];

const textsOf = (scripts: string[]) =>
  scripts.flatMap((script) =>
    [library().exportScript, library().exportSnippet].map((write) => write(script, 'autohotkey').text!),
  );

function faultsOf(text: string) {
  try {
    return checkAutoHotkey(text);
  } catch (error) {
    return [`${error} ${JSON.stringify((error as { location?: unknown }).location)}`];
  }
}

test('every AutoHotkey export and snippet parses, and defines what it uses', () => {
  for (const text of textsOf([...WHOLE_SCRIPTS, ...COMMANDS])) expect(faultsOf(text), text).toEqual([]);
  for (const text of [...BROKEN, 'Absent()\n', 'Sleep(absent)\n'])
    expect(faultsOf(text), text).toHaveLength(1);
});

describeWith(autohotkey, () => {
  test('it loads what our parser takes, and no more', async ({ fileFor, startFile }) => {
    const run = async (text: string) => {
      writeFileSync(fileFor(autohotkey), text);
      return (await startFile(autohotkey)).finished;
    };
    const load = (text: string) => run(`#Warn All, Off\n#Warn VarUnset, StdOut\nExitApp(7)\n${text}`);
    for (const text of textsOf([...WHOLE_SCRIPTS, COMMANDS.join('\n')]))
      expect(await load(text), text).toMatchObject({ code: 7, stdout: '' });
    for (const text of BROKEN) expect(await load(text), text).toMatchObject({ code: 2 });
    const print = (name: string) =>
      `FileAppend("${name}:" ${name}.MinParams ":" (${name}.IsVariadic ? 9 : ${name}.MaxParams) "\`n", "*")`;
    const { stdout } = await run(BUILT_IN.map((each) => print(each.split(':')[0])).join('\n'));
    expect(linesOf(stdout)).toEqual(BUILT_IN);
  });

  test('a translated expression matches what ours does', async ({ fileFor, startFile }) => {
    const tests = PATTERNS.map((pattern) => {
      const { text } = library().exportSnippet(`Expect Regex ${quote(pattern)}`, 'autohotkey');
      return `FileAppend(!!(subject ~= ${/ ~= (.*)\)$/m.exec(text!)![1]}) "\`n", "*")`;
    });
    writeFileSync(
      fileFor(autohotkey),
      `for subject in StrSplit(EnvGet("ALL"), "|") {\n${tests.join('\n')}\n}`,
    );
    const theirs = linesOf(
      (await (await startFile(autohotkey, { ALL: SUBJECTS.join('|') })).finished).stdout,
    );
    const pairs = SUBJECTS.flatMap((subject) => PATTERNS.map((pattern) => [pattern, subject]));
    const ours = ([pattern, subject]: string[]) =>
      (compilePattern(pattern) as { regex: RegExp }).regex.test(subject);
    expect(theirs).toHaveLength(pairs.length);
    expect(pairs.filter((pair, index) => ours(pair) !== (theirs[index] === '1'))).toEqual([]);
  });

  test('a missing password is asked for, and goes to its box', async ({
    startExport,
    programs,
    desktop,
    user,
  }) => {
    const form = await programs.start('form');
    const steps = 'SelectControl ControlEdit 0x67 SendKeys bmPassword AlertInfo "typed " bmPassword, "Note"';
    const running = await startExport(autohotkey, inForm(steps));
    await user.click(await desktop.control(await desktop.window('script.ahk'), { className: 'Edit' }));
    await user.type('s3cret');
    await user.press('Return');
    expect(await running.finished).toMatchObject({ code: 0, stdout: 'Note: typed ********\n' });
    expect(await stateOf(form, 103)).toMatchObject({ text: 's3cret' });
  });
});
