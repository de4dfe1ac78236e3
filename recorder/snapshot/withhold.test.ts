import { expect, it } from 'vitest';
import { control, element, snapshotOf } from './testing/controls';
import { withhold } from './withhold';

const kept = (snapshot, withContents = true) => JSON.stringify(withhold(snapshot, withContents));

it.each([
  ['a box that shows it', () => snapshotOf([control('Static', '&Password:'), control('Edit', 'hunter2')])],
  ['a box for a PIN', () => snapshotOf([control('Static', 'Card PIN'), control('Edit', 'hunter2')])],
  [
    'a box that only its programmer named',
    () => {
      const snapshot = snapshotOf([control('Edit', 'hunter2')]);
      snapshot.states[snapshot.controls[0].handle].designerName = 'txtPwd';
      return snapshot;
    },
  ],
  [
    'the caption of a hidden box of an unknown class',
    () => {
      const box = control('SecretField', 'hunter2', { visible: false });
      return { ...snapshotOf([box]), states: { [box.handle]: { contents: { state: 'password' } } } };
    },
  ],
  [
    'the caption of a box whose program does not answer',
    () => {
      const box = control('Edit', 'hunter2');
      return {
        ...snapshotOf([box]),
        states: { [box.handle]: { contents: { state: 'unreadable', reason: '' } } },
      };
    },
  ],
  [
    'a box on a tab page that is not in front',
    () =>
      snapshotOf([
        control('Static', 'Password', { visible: false }),
        control('Edit', 'hunter2', { visible: false }),
      ]),
  ],
  [
    'the text inside a box of a web page',
    () => {
      const box = element('entry', 'Password');
      const snapshot = snapshotOf([box, element('static', 'hunter2', { parent: box.handle })]);
      snapshot.states[box.handle].contents.text = 'hunter2';
      return snapshot;
    },
  ],
])('keeps a password out of %s', (_where, make) => {
  expect(JSON.stringify(make())).toContain('hunter2');
  expect(kept(make())).not.toContain('hunter2');
});

it('keeps the other fields, unless contents are left out', () => {
  const [list, combo] = [element('list', 'Customers'), element('combo box', 'Norway')];
  const snapshot = snapshotOf([
    control('Static', 'Shipping'),
    control('Edit', 'Main Street'),
    control('Scintilla', ''),
    list,
    element('list item', 'Ann Smith', { parent: list.handle }),
    combo,
  ]);
  snapshot.states[snapshot.controls[2].handle].contents.text = 'Dear Sir';
  snapshot.states[list.handle] = { chosen: ['Ann Smith'] };
  snapshot.picture = { png: 'pixels' };
  for (const entered of ['Main Street', 'Dear Sir', 'Ann Smith', 'Norway', 'pixels']) {
    expect(kept(snapshot)).toContain(entered);
    expect(kept(snapshot, false)).not.toContain(entered);
  }
  for (const label of ['Shipping', 'Customers']) expect(kept(snapshot, false)).toContain(label);
});
