import { describe, expect, it } from 'vitest';
import { check } from '../language/checker';
import { isError } from '../language/problem';
import { exportFileName, exportScript } from './export-script';
import { EXPORT_TARGETS, type ExportTarget } from './target-names';
import { COMMANDS, EVERYTHING, EXAMPLES, exported, PROGRAM_TARGETS } from './testing/scripts';

const notes = (script: string, target: ExportTarget) =>
  exportScript(script, target).problems.map(
    ({ span, severity, message }) => `${span.line} ${severity}: ${message}`,
  );
const stepsOf = (script: string, target: ExportTarget) => exported(script, target).split('---- Helpers')[0];

it.each(EXPORT_TARGETS)('%s: a script with an error is not exported', (target) => {
  expect(exportScript('Wait 1\nSendKeys "open', target)).toMatchObject({
    text: null,
    problems: [{ span: { line: 2 } }],
  });
});

it('names an export after its script, but never the same', () => {
  expect(exportFileName('C:\\a.b\\sign.in.wws', 'autoit')).toBe('sign.in.au3');
  expect(exportFileName('/a/x.wws', 'my1login')).toBe('x.my1login.wws');
});

describe.each(PROGRAM_TARGETS)('%s', (target) => {
  it('has the steps first, with their comments, and says which variables it reads', () => {
    const steps = stepsOf('// Before\nLogInfo bmEnc1 // After', target);
    expect(steps).toMatch(/Reads BM_ENC1 from[^]* Before\n.*BM_ENC1.* After\n/);
  });

  it('has only the helpers that it needs, whatever its strings and comments name', () => {
    const helper = /(items_?of|menu_?command|ItemsOf)\b/i;
    expect(exported('LogInfo "SelectItem select_item Select-Item" // SelectMenu', target)).not.toMatch(
      helper,
    );
    expect(exported('SelectItem "a"', target)).toMatch(helper);
  });

  it('reports what it does otherwise, with the line', () => {
    expect(
      notes(
        'SelectBookmark\nSendKeys bmNewPassword\nSaveChanges\nBringToForeground BtfMinReset\nExpect Regex bmNotes',
        target,
      ),
    ).toEqual([1, 2, 3, 4, 5].map((line) => expect.stringMatching(new RegExp(`^${line} warning`))));
    expect(notes(EXAMPLES.at(-1)!, target)).toEqual([]);
  });
});

it.each([
  ['autoit', 'SendKeys "a" F13', 'AutoIt cannot press F13.'],
  ['autoit', `SelectMenu ${'"a" '.repeat(9)}`, 'at most 8 parts'],
  ['pywinauto', 'WhenWindow "\\p{Lu}" { Exit }', 'have no \\p{Lu}'],
  ['autohotkey', 'Expect Regex "(?<=a+)b"', 'look-behind'],
] as const)('%s cannot do %s, and fails there', (target, script, reason) => {
  expect(notes(`Wait 1\n${script}`, target)).toEqual([expect.stringMatching(/^2 error/)]);
  expect(notes(script, target)[0]).toContain(reason);
  expect(stepsOf(script, target)).toMatch(/fail_?step\(".* was not exported/i);
});

it.each([...PROGRAM_TARGETS, 'my1login'] as const)(
  '%s says which steps need an accessible element',
  (target) => {
    const script = [
      'SelectControl ControlButton "OK" // not an @element',
      'SelectControl ControlButton "OK" // @element "OK" button',
      'WhenWindow "Paint" ControlButton "OK" // @element',
      '{ }',
      'LogInfo "a" // @element',
    ].join('\n');
    expect(notes(script, target)).toEqual(
      [2, 3].map((line) => expect.stringMatching(`^${line} error: .* accessible element`)),
    );
    expect(stepsOf(script, target).match(/not exported/gi)).toHaveLength(2);
  },
);

it('leaves a caption as written where the runner reads it as we do', () => {
  expect(
    stepsOf(
      'WhenWindow "a \\(1\\)" { } WhenWindow "a(" { } WhenWindow "^a$" { } WhenWindow "a\\u00e9" { }',
      'autohotkey',
    ).match(/WatchWindow.*/g),
  ).toEqual([
    'WatchWindow("a \\(1\\)", WhenWindow)',
    'WatchWindow(Containing("a("), WhenWindow2)',
    'WatchWindow("^a$", WhenWindow3)',
    'WatchWindow(Matching("aé|a\\\\u00e9"), WhenWindow4)',
  ]);
});

describe('My1Login', () => {
  const rewritten = (script: string) => exported(script, 'my1login').split('\n').slice(1, -1);
  const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

  it("has none of our additions, whatever the script has, and changes nothing in the vendor's words", () => {
    for (const script of [EVERYTHING, ...EXAMPLES, ...COMMANDS]) {
      const text = exported(script, 'my1login');
      expect(check(text, { dialect: 'my1login' }).filter(isError)).toEqual([]);
      expect(rewritten(text).slice(1)).toEqual(rewritten(script));
    }
  });

  it.each([
    ['SelectItem "a" bmTitle', ['SendKeys "a" bmTitle']],
    ['SetChecked On // why', [`${CLICK} // why`]],
    ['DoubleClick 1 2', ['LeftClick 1 2', 'LeftClick 1 2']],
    ['SelectControl ControlClass "WindowsForms10.EDIT.*" 0x5', ['SelectControl ControlEdit 0x5']],
    ['SelectControl ControlClass "Grid" "Total"', ['SelectControl "Total"']],
    ['SelectControl ControlButton ControlName "OK"', ['SelectControl ControlButton "OK"']],
    ['SendKeys CTRL+s', ['SendKeys CTRL+s']],
    ['Exit', ['// Exit']],
  ])('says %s with a warning', (script, lines) => {
    expect(rewritten(script)).toEqual(lines);
    expect(notes(script, 'my1login')).toEqual([expect.stringMatching(/^1 warning/)]);
  });

  it.each([
    'Scroll 1',
    'Drag 1 2 3 4',
    'RightClick 1 2',
    'LeftClick 1 2 InControl',
    'SelectMenu "a"',
    'Expect "a"',
    'SelectControl ControlClass "TEdit" 2',
  ])('keeps %s as a comment, with an error', (script) => {
    expect(rewritten(script)).toEqual([`// NOT EXPORTED: ${script}`]);
    expect(notes(script, 'my1login')).toEqual([expect.stringMatching(/^1 error/)]);
  });

  it('lets no password go to the control before one that it cannot select', () => {
    const script = 'SelectControl ControlName "pin"\nSendKeys bmPassword\nSelectControl "OK"\nSendKeys ENTER';
    expect(rewritten(script).filter((line) => !line.startsWith('//'))).toEqual([
      'SelectControl "OK"',
      'SendKeys ENTER',
    ]);
  });

  it('warns where a sequence depends on its order', () => {
    const script = '// @in-order\nWhenWindow "A" { }\nWhenWindow "B" { }\nWhenWindow "A" { }\nLogInfo "done"';
    expect(notes(script, 'my1login')).toEqual([
      expect.stringMatching(/^3 warning: .* in order/),
      expect.stringMatching(/^4 warning: .* together with the earlier one/),
      expect.stringMatching(/^4 warning: .* in order/),
      expect.stringMatching(/^5 warning: .* does not wait/),
    ]);
    expect(exported(script, 'my1login')).not.toContain('@in-order');
  });
});

describe('JSON', () => {
  it('has a version, and the line and column of each part', () => {
    expect(JSON.parse(exported('SendText\n  bmPassword', 'json'))).toEqual({
      format: 'casement-script',
      version: 1,
      inOrder: false,
      statements: [
        {
          kind: 'SendText',
          line: 1,
          column: 1,
          text: [{ kind: 'attribute', line: 2, column: 3, name: 'bmPassword' }],
        },
      ],
    });
  });

  // The format is public, and follows the parser's types: a change here needs a new version, unless it only adds.
  it('stays as documented', async () => {
    const { statements } = JSON.parse(exported(EVERYTHING, 'json'), (key, value) =>
      ['line', 'column'].includes(key) ? undefined : value,
    );
    await expect(statements.map((each: unknown) => `${JSON.stringify(each)}\n`).join('')).toMatchFileSnapshot(
      'testing/everything.jsonl',
    );
  });
});
