import { expect, test } from 'vitest';
import { autoItName, runnerNamesOf } from './runner-names';
import { control, element, snapshotOf } from './testing/controls';

function namesOf(...classes: string[]) {
  const snapshot = snapshotOf(classes.map((each) => control(each, '', { visible: false })));
  return snapshot.controls.map((each) => runnerNamesOf(snapshot, each));
}

test('each class is counted by itself, hidden controls too', () => {
  expect(namesOf('Edit', 'Button', 'Edit').map((names) => names?.classNN)).toEqual([
    'Edit1',
    'Button1',
    'Edit2',
  ]);
});

test('AutoHotkey counts a class that begins the name, and AutoIt does not', () => {
  const [, names] = namesOf('ComboBox', 'ComboBoxEx32');
  expect([names?.classNN, autoItName(names!)]).toEqual(['ComboBoxEx322', '[CLASS:ComboBoxEx32; INSTANCE:1]']);
});

test('a class that ends in a digit counts only for the numbers that begin with it', () => {
  expect(namesOf('Pane3', 'Pane', 'Pane').at(-1)?.classNN).toBe('Pane2');
});

test('a semicolon is doubled for AutoIt', () => {
  expect(autoItName(namesOf('a;b')[0]!)).toBe('[CLASS:a;;b; INSTANCE:1]');
});

test('a window and an element have none', () => {
  const snapshot = snapshotOf([element('push button', 'OK')]);
  expect([snapshot.window, ...snapshot.controls].map((each) => runnerNamesOf(snapshot, each))).toEqual([
    null,
    null,
  ]);
});
