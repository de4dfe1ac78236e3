import { describe, expect, test } from 'vitest';
import { MAX_NESTING, MAX_PROBLEMS, MAX_SCRIPT_SIZE } from './limits';
import { parse } from './parser';
import { applyEdits, without } from './testing/helpers';

const text = (value) => ({ kind: 'literal', value });
const attribute = (name) => ({ kind: 'attribute', name });
const key = (name, ...modifiers) => ({ kind: 'key', modifiers, key: name });

function statements(source) {
  const { script, problems } = parse(source);
  expect(problems).toEqual([]);
  return without(script.statements, 'span');
}

describe('a sound script', () => {
  test.each([
    ['onerror CONTINUE alertuser', { kind: 'OnError', action: 'Continue', alertUser: true }],
    ['SendText "CORP\\" bmUsername', { text: [text('CORP\\'), attribute('bmUsername')] }],
    ['SendText "say ""hi"" // “no”"', { text: [text('say "hi" // “no”')] }],
    [
      'StartProcess bmPathToApp "-x" "C:\\" 900 Morphs "b.exe" SingleInstance',
      {
        exe: { name: 'bmAppPath', spelling: 'bmPathToApp' },
        args: text('-x'),
        folder: text('C:\\'),
        morphs: text('b.exe'),
        singleInstance: true,
        timeout: 900,
      },
    ],
    [
      'Select ControlButton EndsWith bmUsername 2',
      {
        kind: 'SelectControl',
        spelling: 'Select',
        control: { classWord: 'ControlButton', pattern: { mode: 'EndsWith' }, index: 2 },
      },
    ],
    ['SelectControl ControlEdit 0xffffffff', { control: { classWord: 'ControlEdit', id: 0xffffffff } }],
    [
      'SelectControl ControlClass "Sys*" ControlName "User" "x"',
      { control: { className: 'Sys*', name: 'User', pattern: { text: [text('x')] } } },
    ],
    ['WhenWindow "a" ControlEdit 2 {}', { control: { index: 2 } }],
    ['WhenWindow "a" ControlEdit 2 500 {}', { control: { index: 2 }, timeout: 500 }],
    ['WhenWindow "a" ControlEdit 0x2 500 {}', { control: { id: 2 }, timeout: 500 }],
    [
      'WhenWindow "a" "b" Poll EveryTime 500 {}',
      {
        caption: text('a'),
        control: { pattern: { text: [text('b')] } },
        poll: true,
        frequency: 'EveryTime',
        timeout: 500,
      },
    ],
    [
      'BringToForeground BtfThrreadLink 0',
      { method: 'BtfThreadLink', spelling: 'BtfThrreadLink', timeout: 0 },
    ],
    [
      'SendKeys ALT+F "l" tab shift + ctrl+Home',
      { items: [key('f', 'ALT'), text('l'), key('TAB'), key('HOME', 'CTRL', 'SHIFT')] },
    ],
    [
      'SendKeys CTRL++ CTRL+1 CTRL+} ALT+"x" ALT',
      { items: [key('+', 'CTRL'), key('1', 'CTRL'), key('}', 'CTRL'), key('x', 'ALT'), key('ALT')] },
    ],
    ['LeftClick -4 VerticalMiddle InControl', { at: { x: -4, y: 'VerticalMiddle' }, inControl: true }],
    ['AlertInfo "a" bmTitle, "b"', { text: [text('a'), attribute('bmTitle')], caption: [text('b')] }],
    [
      'SelectBookmark Caption StartsWith bmTitle AlertUser',
      { caption: { mode: 'StartsWith' }, alertUser: true },
    ],
    ['InteractiveSelectBookmark Filter("a",  2)', { parameters: 'Filter("a", 2)' }],
    ['\ufeffWait\u00a0\r\n\u200b5', { kind: 'Wait', milliseconds: 5 }],
  ])('%s', (source, expected) => {
    expect(statements(source)).toMatchObject([expected]);
  });

  test('has no field for what was not written', () => {
    expect(Object.keys(parse('WhenWindow "a" {}').script.statements[0]).sort()).toEqual([
      'body',
      'caption',
      'kind',
      'poll',
      'span',
    ]);
  });

  test('keeps comments wherever they stand', () => {
    expect(statements('// a\n\nWait /* b */ 1\nWhenVaultLaunch // c\n{ // d\nExit // e\n} // f')).toEqual([
      { kind: 'Comment', text: '// a' },
      { kind: 'Wait', milliseconds: 1, blankLineBefore: true },
      { kind: 'Comment', text: '/* b */' },
      {
        kind: 'WhenVaultLaunch',
        trailingComment: { text: '// c' },
        body: [
          { kind: 'Comment', text: '// d' },
          { kind: 'Exit', trailingComment: { text: '// e' } },
        ],
      },
      { kind: 'Comment', text: '// f' },
    ]);
  });

  test('is in order only if it says so before the first command', () => {
    const sources = ['// x\n//\u00a0@in-order \nExit', 'Exit\n// @in-order', '// not @in-order\nExit'];
    expect(sources.map((source) => parse(source).script.inOrder)).toEqual([true, false, false]);
  });

  test.each(['\n', '\r\n', '\r'])('counts lines that end in %j', (end) => {
    const source = ['/* a', 'b */', '  WhenWindow "a"', '{', '} '].join(end);
    const span = { start: source.indexOf('When'), end: source.length - 1, line: 3, column: 3 };
    expect(parse(source).script.statements[1].span).toEqual(span);
  });
});

describe('a mistake', () => {
  test.each([
    ['SendKeys “a” TAB', 'curly-quote', 'SendKeys "a" TAB'],
    ['SendKeys "a” TAB', 'curly-quote', 'SendKeys "a" TAB'],
    ['SendKeys „a“', 'curly-quote', 'SendKeys "a"'],
    ["SendKeys 'a\"b'", 'single-quote', 'SendKeys "a""b"'],
    ['SendKeys "a\nExit', 'unclosed-string', 'SendKeys "a"\nExit'],
    ['Exit /* a', 'unclosed-comment', 'Exit /* a */'],
    ['SendKyes "a" TAB', 'unknown-word', 'SendKeys "a" TAB'],
    ['Sleep 5', 'unknown-word', 'Wait 5'],
    ['SendKeys "a" ENTR', 'unknown-word', 'SendKeys "a" ENTER'],
    ['SendText bmPasword', 'unknown-word', 'SendText bmPassword'],
    ['SendText hello', 'unknown-word', 'SendText "hello"'],
    ['SelectControl Edit 0x1', 'unknown-word', 'SelectControl ControlEdit 0x1'],
    ['WhenWindw "a"\n{\nExit\n}', 'unknown-word', 'WhenWindow "a"\n{\nExit\n}'],
    ['WhenWindow "a" EveryTim {}', 'unknown-word', 'WhenWindow "a" EveryTime {}'],
    ['WhenWindow "a"', 'missing-block', 'WhenWindow "a"\n{\n}'],
    ['WhenWindow "a" {\nExit', 'unclosed-block', 'WhenWindow "a" {\nExit\n}\n'],
    ['Exit }', 'unmatched-brace', 'Exit '],
    ['Wait 1.5s', 'bad-number', 'Wait 1500'],
    ['Exit;', 'unexpected', 'Exit'],
    ['# wait for it\nExit', 'unexpected', '// wait for it\nExit'],
  ])('in %j is one problem, which its fix mends', (source, code, mended) => {
    const { problems } = parse(source);
    expect(problems.map((problem) => problem.code)).toEqual([code]);
    expect(applyEdits(source, problems[0].fix.edits)).toBe(mended);
    expect(parse(mended).problems).toEqual([]);
  });

  test.each([
    ['SelectControl\nExit', 1, 'needs a class or a text'],
    ['SelectControl 0x1', 15, 'before the ID'],
    ['SelectControl ControlEdit 0', 27, 'counts from 1'],
    ['SelectControl ControlEdit 0x123456789', 27, 'not a control ID'],
    ['SelectControl Regex 2', 21, 'a text after Regex'],
    ['Wait -1', 6, 'not a time'],
    ['Wait 99999999999', 6, 'not a time'],
    ['LeftClick VerticalMiddle 1', 11, 'HorizontalMiddle for x'],
    ['SendKeys CTRL+', 14, 'after +'],
    ['SendKeys {ENTER}', 10, 'without braces'],
    ['SendText "a\\"b', 14, 'backslash'],
    ['Exit "secret"', 6, 'A string is not expected here. Exit takes no parameters.'],
    ['Exit \x1b', 6, '\\u001b'],
  ])('in %j is explained at its place', (source, column, words) => {
    const { problems } = parse(source);
    expect(problems).toMatchObject([{ span: { line: 1, column } }]);
    expect(`${problems[0].message} ${problems[0].remedy}`).toContain(words);
  });

  test('does not hide the next one, or the commands between', () => {
    const { script, problems } = parse(
      'Wait\nUnSelect\nSendKeys bmUsernam TAB bmPasword\nFrobnicate 1\nExit',
    );
    expect(problems.map(({ span }) => `${span.line}:${span.column}`)).toEqual(['1:1', '3:10', '3:24', '4:1']);
    expect(script.statements.map(({ kind }) => kind)).toEqual(['UnSelect', 'Exit']);
  });

  test('leaves an unfinished block in the tree, reaching to the end', () => {
    const source = 'WhenWindow "a"\n{\n  WhenWindow "b" { Exit }\n  ';
    expect(parse(source).script.statements).toMatchObject([
      { span: { start: 0, end: source.length }, body: [{ caption: text('b') }] },
    ]);
    expect(parse('WhenWindow').script.statements).toMatchObject([{ kind: 'WhenWindow', span: { end: 10 } }]);
  });
});

describe('limits', () => {
  const nested = (depth) => 'WhenVaultLaunch {'.repeat(depth) + '}'.repeat(depth);
  const codes = (source) => parse(source).problems.map(({ code }) => code);

  test('nesting', () => {
    expect(codes(nested(MAX_NESTING))).toEqual([]);
    expect(codes(nested(MAX_NESTING + 1))).toEqual(['too-deep']);
    expect(codes(nested(20_000))).toEqual(['too-deep']);
  });

  test('size', () => {
    expect(codes(`LogInfo "${'x'.repeat(MAX_SCRIPT_SIZE - 10)}"`)).toEqual([]);
    expect(codes(' '.repeat(MAX_SCRIPT_SIZE + 1))).toEqual(['too-large']);
  });

  test('problems', () => {
    expect(codes('x\n'.repeat(MAX_PROBLEMS * 2))).toHaveLength(MAX_PROBLEMS);
  });
});
