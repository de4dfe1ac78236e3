import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { control, holding, Stage } from './testing/stage';

const [name, town, pin] = [control(1, 'edit'), control(2, 'edit'), control(3, 'password')];
const [box, list] = [control(4, 'checkbox'), control(5, 'list')];
const form = (...states) => new Stage([name, town, pin, box, list], name, states);
const commands = (stage, realTiming = false) =>
  stage.lines(realTiming).filter((line) => !line.startsWith('SelectControl'));

describe('typing', () => {
  test('becomes what the field holds, over many bursts', () => {
    const stage = form();
    stage.burst([stage.type('nihon')], [[name, holding('にほん')]]);
    stage.burst([stage.type(' ')], [[name, holding('日本')]]);
    expect(stage.lines()).toEqual(['SelectControl ControlEdit 0x1', 'SendText "日本"']);
  });

  test('is worked out from the keys when Enter closes the window', () => {
    const stage = form();
    const [accent] = stage.type('´');
    const inputs = [
      stage.type('cafx'),
      stage.press('BACKSPACE'),
      [{ ...accent, dead: true }],
      stage.type('e'),
    ];
    stage.burst([...inputs, stage.press('ENTER')], 'closed');
    expect(commands(stage)).toEqual(['SendText "café"', 'SendKeys ENTER']);
  });

  test('that is taken back leaves no line', () => {
    const stage = form();
    stage.burst([stage.type('a')], [[name, holding('a')]]);
    stage.burst([stage.press('BACKSPACE')], [[name, holding('')]]);
    expect(stage.lines()).toEqual([]);
  });

  test('stays keys in a document that has text', () => {
    const stage = form([name, holding('Dear', true)]);
    stage.burst([stage.type(' Ann')], [[name, holding('Dear Ann', true)]]);
    expect(commands(stage)).toEqual(['SendKeys " Ann"']);
  });
});

describe('a password', () => {
  test('is never kept, however far the reports of the focus lag behind the keys', () => {
    const lags = fc.array(fc.nat(12), { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(lags, fc.boolean(), ([first, second], closes) => {
        const stage = form();
        const keys = [...'ab\tcd\tXYZ'];
        const moves = [Math.min(3 + first, 9), Math.min(Math.max(3 + first, 6 + second), 9)];
        const reported = (index) =>
          [town, pin].flatMap((to, at) => (moves[at] === index ? stage.focusOn(to) : []));
        const inputs = keys.flatMap((key, index) => [
          reported(index),
          key === '\t' ? stage.press('TAB') : stage.type(key),
        ]);
        stage.burst(
          [...inputs, reported(9)],
          closes
            ? 'closed'
            : [
                [name, holding('ab')],
                [town, holding('cd')],
              ],
        );
        expect(JSON.stringify(stage.merger.steps)).not.toMatch(/[XYZ]"|XY/);
        expect(commands(stage)).toEqual([
          'SendText "ab"',
          'SendKeys TAB',
          'SendText "cd"',
          'SendKeys TAB',
          'SendText bmPassword',
        ]);
      }),
      { seed: 4 },
    );
  });

  test('is withheld when nobody saw where Tab led', () => {
    const stage = new Stage([name, pin], name);
    stage.burst([stage.type('ab'), stage.press('TAB'), stage.type('XYZ'), stage.press('ENTER')], 'closed');
    expect(stage.lines().join('\n')).toMatch(/^(?!.*XYZ).*"ab".*LogError "Some typing.*SendKeys bmPassword/s);
  });

  test('is not kept when Tab goes through elements in another order than they have', () => {
    const field = (id, kind, label, ...states) =>
      control(id, kind, { role: 'text', name: label, states: ['focusable', ...states] });
    const user = field(1, 'edit', 'User', 'focused');
    const stage = new Stage(
      [user, field(2, 'edit', 'Domain'), field(3, 'password', 'PIN', 'protected')],
      user,
    );
    stage.burst([stage.type('ab'), stage.press('TAB'), stage.type('XYZ'), stage.press('ENTER')], 'closed');
    expect(stage.lines().join('\n')).toMatch(/^(?!.*XYZ).*"ab".*LogError "Some typing.*SendKeys bmPassword/s);
  });

  test('goes from earlier steps when its field is marked as secret', () => {
    const stage = form();
    stage.burst([stage.type('XYZ')], [[name, holding('XYZ')]]);
    stage.burst([stage.press('TAB'), stage.focusOn(town), stage.type('XYZ')], [[town, holding('XYZ')]]);
    stage.merger.markSecret(name.parent, name);
    expect(commands(stage)).toEqual(['SendText bmPassword', 'SendKeys TAB', 'SendText bmPassword']);
  });
});

describe('clicks', () => {
  test('that put a check box back as it was leave no line', () => {
    const stage = form([box, { checked: 'off' }]);
    stage.burst([stage.click(box)], [[box, { checked: 'on' }]]);
    expect(commands(stage)).toEqual(['SetChecked On']);
    stage.burst([stage.click(box)], [[box, { checked: 'off' }]]);
    expect(stage.lines()).toEqual([]);
  });

  test('are a double click only within the time for one', () => {
    const after = (pause) => {
      const stage = form([list, { chosen: [] }]);
      stage.burst([stage.click(list)], [[list, { chosen: ['Red'] }]]);
      stage.wait(pause);
      stage.burst([stage.click(list)]);
      return commands(stage);
    };
    expect(after(100)).toEqual(['DoubleClick 50 10 InControl // Depends on position: the item "Red"']);
    expect(after(900)).toEqual(['SelectItem "Red"']);
  });
});

test('a pause is written only on request, and undo takes back one step', () => {
  const stage = form([box, { checked: 'off' }]);
  stage.burst([stage.type('a')], [[name, holding('a')]]);
  stage.wait(1490);
  stage.burst([stage.click(box)], [[box, { checked: 'on' }]]);
  expect(commands(stage)).toEqual(['SendText "a"', 'SetChecked On']);
  expect(commands(stage, true)).toEqual(['SendText "a"', 'Wait 1500', 'SetChecked On']);
  stage.merger.undo();
  expect(commands(stage, true)).toEqual(['SendText "a"']);
});

test('the click that opens a slow menu stays with a choice that cannot be told', () => {
  const [file, item] = [control(1, 'button'), control(2, 'button')];
  const stage = new Stage([file, item], file);
  const clickIn = (area, on, menuPath?) =>
    stage.click(on).map((input) => ({ ...input, control: null, area, menuPath }));
  stage.menu = { source: 'live', items: [{ text: 'File', enabled: true, children: [{ text: 'Save' }] }] };
  stage.burst([]);
  stage.burst([clickIn('menuBar', file, ['File'])]);
  expect(stage.lines()).toEqual([]);
  stage.burst([clickIn('menu', item)]);
  expect(stage.lines().map((line) => line.split(' //')[0])).toEqual(['LeftClick 60 40', 'LeftClick 60 70']);
});

describe('a composed character that the platform does not name', () => {
  const page = control(1, 'edit');

  test('is read from its document, though more was typed on another line', () => {
    const stage = new Stage([page], page, [[page, holding('âne ', true)]]);
    stage.burst(
      [stage.type('caf\ufffd'), stage.press('ENTER'), stage.type('\ufffdge')],
      [[page, holding('âne café\r\nâge', true)]],
    );
    expect(commands(stage)).toEqual(['SendKeys "café" ENTER "âge"']);
  });

  test('is marked when its window closed before it could be read', () => {
    const stage = new Stage([page], page);
    stage.burst([stage.type('caf\ufffd'), stage.press('ENTER')], 'closed');
    expect(stage.lines().join('\n')).toMatch(/^Fail "A character could not be read.*SendText "caf\ufffd"/s);
  });
});

test('makes one step of a text whose first keys came before the first look at its document', () => {
  const page = control(1, 'edit');
  const stage = new Stage([], page);
  stage.burst([stage.change([page], false), stage.type('dr')], [[page, holding('dr', true)]]);
  stage.burst([stage.type('aft')], [[page, holding('draft', true)]]);
  expect(stage.merger.steps).toHaveLength(1);
  expect(stage.lines().at(-1)).toBe('SendKeys "draft"');
});
