import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compare, summaryOf } from './compare';
import { control, element, savedOf, snapshotOf, topLevel, WINDOW } from './testing/controls';
import { withoutContents } from './withhold';

const at = (y, more = {}) => ({ rect: { x: 0, y, width: 50, height: 10 }, ...more });
const field = (label, controlId, y, text = '') => [
  control('Static', label, at(y)),
  control('Edit', text, at(y + 10, { controlId })),
];
const titled = (title, more = {}) => snapshotOf([], topLevel(title, more));

function lines(before, after) {
  return compare(savedOf(snapshotOf(before)), savedOf(snapshotOf(after))).windows.flatMap(({ controls }) =>
    controls.map(({ change, description, properties }) =>
      [
        `${change} ${description}`,
        ...properties.map((one) => `${one.property} ${one.before} > ${one.after}`),
      ].join('; '),
    ),
  );
}

it('finds nothing between two starts: other handles, other generated classes, another place on the screen', () => {
  const start = (suffix, x) => {
    const rect = { x, y: 0, width: 90, height: 90 };
    const box = control(`WindowsForms10.EDIT.app.0.${suffix}`, '', { rect });
    return savedOf(
      snapshotOf([{ ...box, controlId: box.handle }], topLevel('Ledger', { handle: WINDOW, rect })),
    );
  };
  expect(compare(start('aaa', 0), start('bbb', 300))).toEqual({ windows: [], notes: [] });
});

it('tells two boxes that have swapped their IDs by their labels', () => {
  expect(
    lines(
      [...field('User', 1, 0), ...field('Note', 2, 30)],
      [...field('User', 2, 0), ...field('Note', 1, 30)],
    ),
  ).toEqual(['changed "User" box 0x1; ID 0x1 > 0x2', 'changed "Note" box 0x2; ID 0x2 > 0x1']);
});

it('lists what was removed, added, reworded, moved and disabled', () => {
  const button = (text, controlId, y, more) => control('Button', text, at(y, { controlId, ...more }));
  expect(
    lines(
      [button('Save', 1, 0), button('Help', 2, 20), button('Print', 3, 40)],
      [button('Delete all', 1, 0), button('Print', 3, 20, { enabled: false }), button('Export', 4, 60)],
    ),
  ).toEqual([
    'removed "Help" button 0x2',
    'added "Export" button 0x4',
    'changed "Save" button 0x1; text "Save" > "Delete all"',
    'changed "Print" button 0x3; enabled yes > no; place 0,40 > 0,20',
  ]);
});

it('shows where two long contents part, and nothing that could steer a terminal', () => {
  const [line] = lines(
    field('Note', 1, 0, `${'x'.repeat(500)}a`),
    field('Note', 1, 0, `${'x'.repeat(500)}\x1b[2J`),
  );
  expect(line).toMatch(/contents …x+a" > …x+\\x1b\[2J"$/);
});

it('says what it could not compare, and does not call that removed', () => {
  const list = element('list', 'Orders');
  const whole = savedOf(
    snapshotOf([...field('User', 1, 0, 'ann'), list, element('list item', 'One', { parent: list.handle })]),
  );
  expect(compare(whole, withoutContents(whole))).toEqual({
    windows: [],
    notes: [expect.stringContaining('What fields hold')],
  });
  const blind = savedOf({ ...snapshotOf(field('User', 1, 0, 'ann')), elementsProblem: 'No bus.' });
  expect(compare(whole, blind)).toEqual({ windows: [], notes: ['Not all elements were compared. No bus.'] });
});

it('compares what an editor of an unknown class holds, and notes a field that could not be read', () => {
  const holding = (className, contents) => {
    const box = control(className);
    return savedOf({ ...snapshotOf([box]), states: { [box.handle]: { contents } } });
  };
  const read = (text) => ({ state: 'read', text, cut: false });
  expect(summaryOf(compare(holding('Scintilla', read('a')), holding('Scintilla', read('b'))))).toBe(
    '1 changed',
  );
  expect(summaryOf(compare(holding('Edit', read('a')), holding('Edit', { state: 'unreadable' })))).toBe(
    'No differences in what could be compared',
  );
});

it('pairs a main window whatever its title, but not two dialogs', () => {
  const dialog = { className: '#32770', owner: 1 };
  const comparison = compare(
    savedOf(titled('Find', dialog), titled('Ledger 1')),
    savedOf(titled('About', dialog), titled('Ledger 2')),
  );
  expect(comparison.windows.map(({ change, description }) => `${change} ${description}`)).toEqual([
    'changed "Ledger 1" window of notepad.exe',
    'removed "Find" window of notepad.exe',
    'added "About" window of notepad.exe',
  ]);
  expect(summaryOf(comparison)).toBe('1 added, 1 removed, 1 changed');
});

it('finds no difference between a window and itself, and some after any removal', () => {
  const row = fc.tuple(
    fc.constantFrom('Button', 'Static', 'Edit'),
    fc.constantFrom('', 'a', 'b'),
    fc.nat(2),
    fc.nat(2),
    fc.boolean(),
  );
  const make = (rows) =>
    rows.map(([name, text, controlId, y, visible]) => control(name, text, at(y, { controlId, visible })));
  const property = fc.property(fc.array(row, { minLength: 1 }), (rows) => {
    expect(lines(make(rows), make(rows))).toEqual([]);
    expect(lines(make(rows), make(rows.slice(1))).join()).toContain('removed');
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
