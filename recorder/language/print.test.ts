import { expect, test } from 'vitest';
import { parse } from './parser';
import { printChord, printScript, printSelector, printStatement } from './print';

const text = (value) => ({ kind: 'literal', value });

test('a line break in text cannot start a command', () => {
  expect(printStatement({ kind: 'Comment', text: '// a\nExit' })).toBe('// a Exit');
  expect(printStatement({ kind: 'LogInfo', text: [text('"\r\nExit')] })).toBe('LogInfo """ Exit"');
  expect(printStatement({ kind: 'SendKeys', items: [text('\na\r\n\nb')] })).toBe(
    'SendKeys ENTER "a" ENTER ENTER "b"',
  );
  expect(printSelector({ pattern: { mode: 'StartsWith', text: 'a.\nb' } })).toBe('Regex "^a\\.\\nb"');
});

test('a time-out is not printed where it would be read as an index', () => {
  const block = {
    kind: 'WhenWindow',
    caption: text('a'),
    control: { classWord: 'ControlEdit' },
    poll: false,
    timeout: 50,
    body: [],
  };
  expect(printStatement(block)).toBe('WhenWindow "a" ControlEdit FirstTime 50\n{\n}');
});

test('a folder is not printed where it would be read as arguments', () => {
  expect(
    printStatement({ kind: 'StartProcess', exe: text('a'), folder: text('b'), singleInstance: false }),
  ).toBe('StartProcess "a" "" "b"');
});

test.each([...'a1+/"{},\'“ é€😀'])('a chord with %j reads back', (key) => {
  const chord = { modifiers: ['CTRL'], key };
  expect(parse(`SendKeys ${printChord(chord)}`)).toMatchObject({
    problems: [],
    script: { statements: [{ items: [chord] }] },
  });
});

test('a script in order says so once', () => {
  const printed = printScript({ inOrder: true, statements: [{ kind: 'Exit' }] });
  expect(printed).toBe('// @in-order\nExit\n');
  expect(printScript(parse(printed).script)).toBe(printed);
});
