// A choice is recorded by name although its window closed before the recorder had caught up.
import { expect, test } from 'vitest';
import { control, Stage } from './testing/stage';

const element = (id, kind, role, name, parent?) => ({
  ...control(id, kind, { role, name, states: [] }),
  ...(parent && { parent: parent.handle }),
});
const size = element(1, 'combo', 'combo box', 'Size');
const menu = element(2, 'other', 'menu', '', size);
const [small, large] = ['Small', 'Large'].map((name, at) =>
  element(3 + at, 'other', 'menu item', name, menu),
);
const ok = element(8, 'button', 'push button', 'OK');
const closed = [size, ok];
const open = [size, menu, small, large, ok];
const actions = (stage) =>
  stage
    .lines()
    .filter((line) => !line.startsWith('SelectControl'))
    .map((line) => (line.includes('Depends on position') ? 'position' : line.replace(/^Fail .*/, 'Fail')))
    .slice(0, -1);

test('from the open list, and not from a control behind it', () => {
  const behind = { ...element(6, 'checkbox', 'check box', 'Wrap'), rect: { ...large.rect, width: 60 } };
  const stage = new Stage([...closed, behind], ok);
  stage.burst(
    [
      stage.click(size),
      stage.change([...open, behind], true),
      stage.click(large, 'dropDown'),
      stage.click(ok),
    ],
    'closed',
  );
  expect(actions(stage)).toEqual(['SelectItem "Large"']);
});

test('not from where the list lay at an earlier opening', () => {
  const stage = new Stage(closed, ok);
  const first = [stage.click(size), stage.change(open, true), stage.click(large, 'dropDown')];
  stage.burst([...first, stage.click(size), stage.click(small, 'dropDown'), stage.click(ok)], 'closed');
  expect(actions(stage)).toEqual(['position', 'Fail', 'position', 'position', 'Fail', 'position']);
});

test.each([
  ['Large', ['SelectItem "Large"']],
  ['Small', ['position', 'Fail', 'position']],
])('from a reading after the click, unless it may be an old one: %s', (reading, expected) => {
  const [combo, button] = [control(1, 'combo'), control(8, 'button')];
  const stage = new Stage([combo, button], combo, [[combo, { chosen: ['Small'] }]]);
  const pick = [stage.click(combo), stage.click(combo, 'dropDown')];
  stage.burst([...pick, stage.glimpse([[combo, { chosen: [reading] }]]), stage.click(button)], 'closed');
  expect(actions(stage)).toEqual(expected);
});

test('each of two tabs that were clicked in one burst', () => {
  const tabs = { ...element(1, 'tab', 'page tab list', ''), rect: { x: 0, y: 0, width: 400, height: 150 } };
  const [fonts, colors] = ['Fonts', 'Colors'].map((name, at) =>
    element(2 + at, 'other', 'page tab', name, tabs),
  );
  const stage = new Stage([tabs, fonts, colors, ok], ok);
  stage.burst([stage.click(fonts), stage.click(colors), stage.click(ok)], 'closed');
  expect(actions(stage)).toEqual(['SelectItem "Fonts"', 'SelectItem "Colors"']);
});
