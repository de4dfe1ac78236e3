// A click is recorded on the element that was under the pointer at that moment.
import { expect, test } from 'vitest';
import { control, Stage } from './testing/stage';

const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';
const place = control(1, 'button').rect;
const [first, second, third] = ['Task 1', 'Task 2', 'Task 3'].map((name, index) => ({
  ...control(index + 1, 'button', { role: 'push button', name, states: [] }),
  rect: place,
}));
const stepsOf = (stage) =>
  stage.lines().map((line) => /Task \d/.exec(line)?.[0] ?? line.replace(/ \/\/.*/, ''));

test.each([true, false])('after a wheel, with a look in between: %s', (isSeen) => {
  const stage = new Stage([first], first);
  stage.burst([stage.wheel(first), stage.wheel(first), stage.change([second], isSeen), stage.click(second)]);
  expect(stepsOf(stage)).toEqual(['Task 1', 'Scroll 2', 'Task 2', CLICK]);
});

test('after a click that turned the page', () => {
  const stage = new Stage([first], first);
  stage.burst([
    stage.click(first),
    stage.change([second], true),
    stage.click(second),
    stage.change([third], true),
  ]);
  expect(stepsOf(stage)).toEqual(['Task 1', CLICK, 'Task 2', CLICK]);
});

test.each([true, false])(
  'between two turns of the wheel it is a position, with a look that came late: %s',
  (isSeen) => {
    const stage = new Stage([first], first);
    stage.burst([
      stage.wheel(first),
      stage.click(second),
      stage.change([third], isSeen),
      stage.wheel(second),
    ]);
    expect(stepsOf(stage).slice(0, 3)).toEqual(['Task 1', 'Scroll 1', 'LeftClick 60 40']);
  },
);
