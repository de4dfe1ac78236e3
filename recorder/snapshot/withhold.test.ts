import { expect, it } from 'vitest';
import { control, element, snapshotOf } from './testing/controls';
import { withhold } from './withhold';

const kept = (snapshot, withContents = true) => JSON.stringify(withhold(snapshot, withContents));

it.each([
  ['a box that shows it', () => snapshotOf([control('Static', '&Password:'), control('Edit', 'hunter2')])],
  ['a box for a PIN', () => snapshotOf([control('Static', 'Card PIN'), control('Edit', 'hunter2')])],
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
  [
    'a box of an unknown class',
    () => snapshotOf([control('Static', 'Password:'), control('AcmeTextField', 'hunter2')]),
  ],
  [
    'a box in a frame that has the label',
    () => {
      const frame = control('Border', '');
      return snapshotOf([
        control('Static', 'Password:'),
        frame,
        control('Edit', 'hunter2', { parent: frame.handle }),
      ]);
    },
  ],
  [
    'a frame that repeats the text of its box',
    () => {
      const frame = control('Border', 'hunter2');
      return snapshotOf([frame, control('Edit', '', { parent: frame.handle, kind: 'password' })]);
    },
  ],
  [
    'a box that is named after its hint',
    () => {
      const box = element('entry', 'At least 8 characters', { rect: { x: 20, y: 0, width: 10, height: 10 } });
      const snapshot = snapshotOf([element('label', 'Password'), box]);
      snapshot.states[box.handle].contents.text = 'hunter2';
      return snapshot;
    },
  ],
])('keeps a password out of %s', (_where, make) => {
  expect(JSON.stringify(make())).toContain('hunter2');
  expect(kept(make())).not.toContain('hunter2');
});

it.each([
  ...['txtPwd', 'txtPin', 'txtPIN', 'pinBox', 'txt_pin', 'txtPass'].map((name) => [name, false]),
  ...['txtShipping', 'txtPassenger', 'spinner'].map((name) => [name, true]),
])('of a box that its programmer called %s, keeps the text: %s', (designerName, isKept) => {
  const snapshot = snapshotOf([control('Edit', 'hunter2')]);
  snapshot.states[snapshot.controls[0].handle].designerName = designerName;
  expect(kept(snapshot).includes('hunter2')).toBe(isKept);
});

it('keeps a link and a whole form that come after the word', () => {
  const form = control('Panel', '');
  const inForm = [
    control('Static', 'User', { parent: form.handle }),
    control('Edit', 'ann', { parent: form.handle }),
  ];
  const snapshot = snapshotOf([
    control('Static', 'Password'),
    control('SysLink', 'Forgot it?'),
    control('Static', 'Change password'),
    form,
    ...inForm,
  ]);
  expect(withhold(snapshot, true).controls).toEqual(snapshot.controls);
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
    element('table cell', 'Bob Jones'),
    element('combo box', 'Currency'),
  ]);
  snapshot.states[snapshot.controls.at(-1).handle].contents.text = 'Euro';
  snapshot.states[snapshot.controls[2].handle].contents.text = 'Dear Sir';
  snapshot.states[list.handle] = { chosen: ['Ann Smith'] };
  snapshot.picture = { png: 'pixels' };
  for (const entered of ['Main Street', 'Dear Sir', 'Ann Smith', 'Norway', 'Bob Jones', 'Euro', 'pixels']) {
    expect(kept(snapshot)).toContain(entered);
    expect(kept(snapshot, false)).not.toContain(entered);
  }
  for (const label of ['Shipping', 'Customers', 'Currency']) expect(kept(snapshot, false)).toContain(label);
});
