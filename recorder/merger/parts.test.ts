import { expect, test } from 'vitest';
import { middleOf } from '../../native-bridge/geometry';
import { parse } from '../language/parser';
import { countPositions } from '../language/positions';
import { part } from '../snapshot/testing/controls';
import { control, Stage } from './testing/stage';

const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';
const listOf = (kind) => ({
  ...control(1, kind),
  className: 'List',
  rect: { x: 0, y: 0, width: 300, height: 300 },
});
const [list, tree] = [listOf('listview'), listOf('tree')];

/** A row keeps its handle wherever it stands. */
function rows(holder, names, states = {}) {
  return names.map((path, index) => {
    const [y, ancestors] = [index * 20, path.split('\\')];
    const name = ancestors.pop();
    const [expander, tick] = [0, 20].map((x) => ({ x, y, width: 16, height: 16 }));
    const handle = [...path].reduce(
      (sum, letter) => sum * 31 + letter.charCodeAt(0),
      names.indexOf(path) === index ? 7 : 8,
    );
    const facts = { type: 'item', place: index + 1, ancestors, tick, expander };
    return part(holder, name, facts, {
      handle,
      rect: { x: 40, y, width: 100, height: 20 },
      states: states[path],
    });
  });
}

function stageOf(holder, names, states?) {
  const items = rows(holder, names, states);
  const stage = new Stage([holder, ...items], holder, [[holder, { chosen: [] }]]);
  const on = (index, more?) => stage.pressIn(holder, middleOf(items[index].rect), more);
  const become = (now, chosen = [], shown = names) => [
    stage.change(
      [
        holder,
        ...rows(holder, shown, { ...Object.fromEntries(chosen.map((one) => [one, ['selected']])), ...now }),
      ],
      false,
    ),
  ];
  const act = (inputs, chosen, now = {}, shown = names) => {
    stage.burst([inputs, ...become(now, chosen, shown)], [[holder, { chosen }]]);
  };
  return { stage, items, on, act };
}

test('a double click names the row of its first click, though that scrolled the list', () => {
  const { stage, on, act } = stageOf(list, ['A', 'B', 'C']);
  act(on(1), ['B'], {}, ['B', 'C', 'D']);
  act(on(1), ['B'], {}, ['B', 'C', 'D']);
  expect(stage.lines()).toEqual([
    'SelectControl ControlItem "B"',
    'DoubleClick HorizontalMiddle VerticalMiddle',
  ]);
});

test('a plain click is SelectItem, unless the text would mean another row', () => {
  const { stage, on, act } = stageOf(list, ['A', 'B', 'B']);
  act(on(0), ['A']);
  act(on(2), ['B']);
  expect(stage.lines().slice(1)).toEqual([
    'SelectItem "A"',
    'SelectControl ControlItem "B" 2 Inside ControlClass "List" 0x1',
    CLICK,
  ]);
});

test('clicks with Ctrl become the choice that they made', () => {
  const { stage, on, act } = stageOf(list, ['A', 'B', 'C']);
  act(on(0), ['A']);
  act(on(1, { modifiers: ['CTRL'] }), ['A', 'B']);
  act(on(2, { modifiers: ['CTRL'] }), ['A', 'B', 'C']);
  act(on(1, { modifiers: ['CTRL'] }), ['A', 'C']);
  expect(stage.lines().slice(1)).toEqual(['SelectItem "A", "C"']);
});

test('a click with Shift whose choice a key has changed since is kept as it was made', () => {
  const { stage, on, act } = stageOf(list, ['A', 'B', 'C']);
  act([...on(1, { modifiers: ['SHIFT'] }), ...stage.press('DELETE')], ['C'], {}, ['C']);
  expect(stage.lines().slice(0, 2)).toEqual(['SelectControl ControlItem "B"', `${CLICK} Holding SHIFT`]);
});

test('a tick is its state, and one that is taken back is nothing', () => {
  const { stage, items, act } = stageOf(list, ['A', 'B']);
  const tick = (index) => stage.pressIn(list, middleOf(items[index].element.part.tick));
  act(tick(1), [], { B: ['checked'] });
  act(tick(0), [], { A: ['checked'], B: ['checked'] });
  act(tick(0), [], { B: ['checked'] });
  expect(stage.lines()).toEqual(['SelectControl ControlItem "B"', 'SetChecked On']);
});

test('the space bar on a row with a tick box is its state too', () => {
  const { stage, act } = stageOf(list, ['A', 'B'], { B: ['selected', 'checked'] });
  act(stage.type(' '), ['B']);
  expect(stage.lines()).toEqual(['SelectControl ControlItem "B"', 'SetChecked Off']);
});

test('opening a branch and scrolling are written only where no step on an item follows from them', () => {
  const { stage, items, on, act } = stageOf(tree, ['Fruit', 'Nuts'], { Fruit: ['collapsed'] });
  const [open, expander] = [['Fruit', 'Fruit\\Apple', 'Nuts'], middleOf(items[0].element.part.expander)];
  act(stage.pressIn(tree, expander), [], { Fruit: ['expanded'] }, open);
  expect(stage.lines()).toEqual(['SelectControl ControlItem "Fruit"', 'SetExpanded On']);
  act(stage.wheel(tree), [], { Fruit: ['expanded'] }, open);
  act(on(1, { button: 'right' }), [], { Fruit: ['expanded'] }, open);
  expect(stage.lines()).toEqual([
    'SelectControl ControlItem "Fruit\\Apple"',
    'RightClick HorizontalMiddle VerticalMiddle',
  ]);
});

test('a drag names both of its ends', () => {
  const { stage, items, on, act } = stageOf(tree, ['A', 'B']);
  act(on(0, { to: middleOf(items[1].rect), modifiers: ['CTRL'] }), [], {}, ['B']);
  expect(stage.lines()).toEqual(['SelectControl ControlItem "A"', 'DragTo ControlItem "B" Holding CTRL']);
});

test('a click below the rows is on empty space', () => {
  const { stage, act } = stageOf(list, ['A']);
  act(stage.pressIn(list, { x: 60, y: 200 }, { button: 'right' }), []);
  expect(stage.lines()[1]).toBe('RightClick EmptySpace');
});

test("a click to the right of a row's text is on that row if it chose it", () => {
  const { stage, act } = stageOf(list, ['A', 'B']);
  const beside = () => stage.pressIn(list, { x: 200, y: 30 }, { button: 'right' });
  act(beside(), ['B']);
  stage.wait(1000);
  act(beside(), []);
  expect(stage.lines().filter((line) => /"B"|Empty/.test(line))).toEqual([
    'SelectControl ControlItem "B"',
    'RightClick EmptySpace',
  ]);
});

test('a double click that took its list away is not taken for one on empty space', () => {
  const { stage } = stageOf(list, ['A', 'B']);
  const beside = () => stage.pressIn(list, { x: 200, y: 30 });
  stage.burst([beside(), beside(), stage.change([], false)]);
  expect(stage.lines()).toContainEqual(expect.stringMatching(/^Fail "The row/));
});

test('a row is not named from a view that an earlier click has outdated', () => {
  const { stage, items, on, act } = stageOf(tree, ['Fruit', 'Nuts'], { Fruit: ['collapsed'] });
  const opening = stage.pressIn(tree, middleOf(items[0].element.part.expander));
  act([...opening, ...on(1)], ['Fruit\\Apple'], { Fruit: ['expanded'] }, ['Fruit', 'Fruit\\Apple', 'Nuts']);
  expect(stage.lines().slice(1)).toEqual(['SelectItem "Fruit\\Apple"']);
});

test('a row that arrived after the last look is named, and not taken for empty space', () => {
  const { stage, act } = stageOf(list, []);
  act(stage.pressIn(list, { x: 60, y: 10 }, { button: 'right' }), ['A'], {}, ['A']);
  expect(stage.lines()[0]).toBe('SelectControl ControlItem "A"');
});

test('a row without a text is said to depend on its place', () => {
  const { stage, on, act } = stageOf(list, ['A', '']);
  act(on(1, { button: 'right' }), []);
  expect(stage.lines()[1]).toMatch(/Depends on the row's place$/);
  expect(countPositions(parse(stage.script()).script.statements).bare).toHaveLength(1);
});

test('a new name that is typed after F2 is kept as keys, whatever the list has chosen by then', () => {
  const icons = {
    ...control(1, 'list', { role: 'list', name: '', states: ['focused', 'focusable'] }),
    rect: list.rect,
  };
  const stage = new Stage([icons, ...rows(icons, ['A'], { A: ['selected'] })], icons, [
    [icons, { chosen: ['A'] }],
  ]);
  stage.burst([stage.press('F2')]);
  stage.burst([stage.type('pa')]);
  stage.burst([stage.type('id'), stage.press('ENTER')], [[icons, { chosen: ['paid'] }]]);
  expect(stage.lines()).toEqual(['SelectControl ControlListBox // @element', 'SendKeys F2 "paid" ENTER']);
});

test('text that is typed in a list and chooses nothing is kept', () => {
  const plain = control(1, 'list');
  const stage = new Stage([plain], plain, [[plain, { chosen: ['A'] }]]);
  stage.burst([stage.type('paid')]);
  expect(stage.lines().at(-1)).toBe('SendKeys "paid"');
});

test('what is typed after a click on a cell of a toolkit is kept as keys', () => {
  const table = {
    ...control(1, 'listview', { role: 'table', name: '', states: ['focused', 'focusable'] }),
    rect: list.rect,
  };
  const [row] = rows(table, ['A'], { A: ['selected'] });
  const cell = part(
    row,
    '48',
    { type: 'cell', place: 2, label: 'Total' },
    { rect: { ...row.rect, x: 200, width: 50 } },
  );
  const stage = new Stage([table, row, cell], table, [[table, { chosen: ['A'] }]]);
  for (const inputs of [
    () => stage.click(cell),
    () => stage.type('9'),
    () => stage.type('9'),
    () => stage.press('ENTER'),
  ])
    stage.burst([inputs()]);
  expect(stage.lines()).toEqual([
    'SelectControl ControlCell "Total" Inside ControlItem "A"',
    CLICK,
    'SendKeys "99" ENTER',
  ]);
});
