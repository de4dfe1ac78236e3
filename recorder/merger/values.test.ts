import { describe, expect, test } from 'vitest';
import type { RawInput } from '../../native-bridge/desktop/input-watching';
import type { WindowInfo } from '../../native-bridge/desktop/model';
import type { Value } from '../../native-bridge/desktop/values';
import type { Held, ValueReading } from './burst';
import { control, holding, Stage } from './testing/stage';

const other = (id: number, className: string): WindowInfo => ({ ...control(id, 'other'), className });
const [SLIDER, ARROWS, PICKER, HOT_KEY] = ['Slider', 'Arrows', 'Picker', 'HotKey'].map((name, at) =>
  other(at + 1, name),
);
const [BOX, SAVE, PASSWORD] = [control(5, 'edit'), control(6, 'button'), control(7, 'password')];
const CANVAS = { ...other(8, 'Canvas'), rect: { x: 200, y: 0, width: 100, height: 200 } };
const BAR = { ...control(9, 'scrollbar'), rect: { x: 300, y: 0, width: 16, height: 200 } };
const ZOOM = control(10, 'scrollbar');
const NOTES = control(11, 'edit');
const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

const number = (at: number, more?: Partial<Value>): Held => ({
  value: { type: 'number', text: String(at), least: '0', most: '100', ...more },
});
const day = (text: string, more?: Partial<Value>): Held => ({ value: { type: 'date', text, ...more } });
const line = (at: number): Held => ({
  field: { text: 'a\nb', multiline: true, selection: { start: 1, end: 1 } },
  value: { type: 'line', text: `Line ${at}` },
});
const spin = (at: number): [WindowInfo, Held][] => [
  [BOX, { ...holding(String(at)), ...number(at) }],
  [ARROWS, number(at, { holder: BOX.handle })],
];

function form(focus: WindowInfo = SAVE, more: [WindowInfo, Held][] = []): Stage {
  return new Stage([SLIDER, ARROWS, PICKER, HOT_KEY, BOX, SAVE, PASSWORD, CANVAS, BAR, ZOOM, NOTES], focus, [
    ...[SLIDER, BAR, ZOOM].map((one): [WindowInfo, Held] => [one, number(20)]),
    ...spin(1),
    [PICKER, day('2024-03-05')],
    [HOT_KEY, { value: { type: 'keys', text: '' } }],
    [NOTES, line(1)],
    ...more,
  ]);
}

const steps = (stage: Stage): string[] => stage.lines().filter((one) => !one.startsWith('SelectControl'));

/** What the next burst is to hold of a control, as read `times` times after the last of some input. */
function readAfter(
  stage: Stage,
  inputs: RawInput[],
  { handle }: WindowInfo,
  { value }: Held,
  times: number = 3,
): RawInput[] {
  const reading = { handle, value, since: (inputs.at(-1) as { time: number }).time, times } as ValueReading;
  const take = stage.merger.take.bind(stage.merger);
  stage.merger.take = (burst) => {
    stage.merger.take = take;
    take({ ...burst, readings: [reading, ...(burst.readings ?? [])] });
  };
  return inputs;
}

describe('one step says the value', () => {
  test('after quick clicks, keys and the wheel', () => {
    const stage = form();
    stage.burst([stage.click(SLIDER), stage.focusOn(SLIDER)], [[SLIDER, number(30)]]);
    stage.burst([stage.click(SLIDER)], [[SLIDER, number(40)]]);
    stage.burst([stage.press('RIGHT'), stage.wheel(SLIDER)], [[SLIDER, number(42)]]);
    expect(steps(stage)).toEqual(['SetValue "42"']);
  });

  test("of a spin box's box, for its arrows and its keys", () => {
    const stage = form();
    stage.burst([stage.click(ARROWS), stage.focusOn(BOX)], spin(2));
    stage.burst([stage.click(BOX)]);
    stage.burst([stage.type('5')], spin(25));
    expect(stage.lines()).toEqual(['SelectControl ControlEdit 0x5', 'SetValue "25"']);
  });

  test('of a hot key box, whose Enter is still a key', () => {
    const stage = form(HOT_KEY);
    stage.burst(
      [stage.press('s', HOT_KEY, ['CTRL'])],
      [[HOT_KEY, { value: { type: 'keys', text: 'CTRL+s' } }]],
    );
    stage.burst([stage.press('ENTER')]);
    expect(steps(stage)).toEqual(['SetValue "CTRL+s"', 'SendKeys ENTER']);
  });

  test('picked in a drop-down calendar that never comes to the front', () => {
    const stage = form(PICKER);
    const open = { popup: { window: 77, rect: ZOOM.rect } };
    stage.burst([stage.press('F4')], [[PICKER, day('2024-03-05', open)]]);
    stage.burst([stage.click(ZOOM, 'menu')], [[PICKER, day('2024-04-05', open)]]);
    stage.burst([stage.press('ENTER')], [[PICKER, day('2024-04-06')]]);
    expect(steps(stage)).toEqual(['SetValue "2024-04-06"']);
  });

  test('that a date picker takes only once it is left', () => {
    const stage = form(PICKER);
    stage.burst([stage.type('7')]);
    stage.burst([stage.press('TAB'), stage.focusOn(SAVE)], [[PICKER, day('2024-07-05')]]);
    expect(steps(stage)).toEqual(['SetValue "2024-07-05"', 'SendKeys TAB']);
  });

  test('that was typed, though the box held it already', () => {
    const stage = form(BOX);
    stage.burst([stage.press('BACKSPACE'), stage.type('1')]);
    expect(steps(stage)).toEqual(['SetValue "1"']);
  });
});

test('a value taken back is no step', () => {
  const stage = form();
  stage.burst([stage.click(SLIDER)], [[SLIDER, number(30)]]);
  stage.burst([stage.click(SLIDER)], [[SLIDER, number(20)]]);
  stage.burst([stage.click(SAVE)]);
  expect(steps(stage)).toEqual([CLICK]);
});

test('a number outside the range is recorded as the text that it is', () => {
  const stage = form(BOX);
  stage.burst([stage.type('50')], spin(150));
  expect(steps(stage)).toEqual(['SendText "150"']);
});

test('arrows whose program leaves their number alone are recorded as clicked', () => {
  const stage = form(SAVE, [[ARROWS, number(0, { arrowsOnly: true })]]);
  stage.burst([stage.click(ARROWS)]);
  expect(steps(stage)).toEqual([expect.stringMatching(/^LeftClick \d+ \d+ InControl/)]);
});

test('a password typed after a value is no part of it', () => {
  const stage = form(BOX);
  stage.burst(
    [stage.press('UP'), stage.press('TAB'), stage.type('4711', BOX), stage.focusOn(PASSWORD)],
    spin(2),
  );
  expect(steps(stage)).toEqual(['SetValue "2"', 'SendKeys TAB', 'SendText bmPassword']);
});

test('keys make a value also when the recording stops before the program is at rest', () => {
  const stage = new Stage([PICKER, SAVE], SAVE, [[PICKER, day('2024-03-05')]]);
  const take = stage.merger.take.bind(stage.merger);
  stage.merger.take = (burst) => take({ ...burst, cutShort: true });
  stage.burst([stage.press('F6'), stage.focusOn(PICKER), stage.type('11')], [[PICKER, day('2024-11-05')]]);
  expect(steps(stage)).toEqual(['SendKeys F6', 'SetValue "2024-11-05"']);
});

describe('when the next click comes at once', () => {
  test('and closes the window, the last reading counts', () => {
    const stage = form();
    stage.burst([readAfter(stage, stage.click(SLIDER), SLIDER, number(30)), stage.click(SAVE)], 'closed');
    expect(steps(stage)).toEqual(['SetValue "30"', CLICK]);
  });

  test('and resets the form, the reading before it counts', () => {
    const stage = form();
    stage.burst([readAfter(stage, stage.click(SLIDER), SLIDER, number(30)), stage.click(SAVE)]);
    expect(steps(stage)).toEqual(['SetValue "30"', CLICK]);
  });

  test('and nothing was read, the script says so and fails', () => {
    const stage = form();
    stage.burst([stage.click(SLIDER), stage.click(SAVE)], 'closed');
    expect(steps(stage)[0]).toMatch(/^Fail "A value was changed, and could not be read/);
  });

  test('a typed number is worked out from the keys', () => {
    const stage = form(BOX);
    stage.burst([readAfter(stage, stage.type('2'), BOX, number(1)), stage.click(SAVE)], 'closed');
    expect(steps(stage)).toEqual(['SetValue "12"', CLICK]);
  });
});

describe('a masked box, when a click follows at once,', () => {
  const typedInto = (after: [WindowInfo, Held][] | 'closed'): string[] => {
    const stage = new Stage([BOX, SAVE], BOX, [[BOX, holding('___-____')]]);
    stage.burst([stage.type('5550123'), stage.click(SAVE)], after);
    return steps(stage);
  };

  test('is typed into again', () => {
    expect(typedInto([[BOX, holding('555-0123')]])[0]).toMatch(/^SendKeys HOME SHIFT\+END "5550123"/);
  });

  test('also if it is gone or emptied by then', () => {
    expect(typedInto('closed')).toEqual(['SendKeys "5550123"', CLICK]);
    expect(typedInto([[BOX, holding('___-____')]])).toEqual(['SendKeys "5550123"', CLICK]);
  });
});

describe('a scroll bar', () => {
  const scrolled = (bar: WindowInfo, next: WindowInfo): string[] => {
    const stage = form();
    stage.burst(
      [bar === NOTES ? stage.click(bar, 'scrollBar') : stage.click(bar)],
      [[bar, bar === NOTES ? line(40) : number(60)]],
    );
    stage.wait(1000);
    stage.burst([stage.click(next)]);
    return steps(stage).map((one) => one.replace(/^LeftClick.*/, 'click'));
  };

  test('that stands by itself holds a value', () => {
    expect(scrolled(ZOOM, SAVE)).toEqual(['SetValue "60"', 'click']);
  });

  test('that moves a view is written only for a click in that view', () => {
    expect(scrolled(BAR, SAVE)).toEqual(['click']);
    expect(scrolled(BAR, CANVAS)).toEqual(['SetValue "60"', 'click']);
    expect(scrolled(NOTES, SAVE)).toEqual(['click']);
    expect(scrolled(NOTES, NOTES)).toEqual(['SetValue "Line 40"', 'click']);
  });
});
