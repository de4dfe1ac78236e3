import { expect, test } from 'vitest';
import { plainName } from './gtk4-names';

test.each([
  ['push button', '4 4', '4'],
  ['push button', 'S_elect Select', 'Select'],
  ['push button', 'Save as Save as', 'Save as'],
  ['push button', 'Save as', 'Save as'],
  ['push button', 'GtkMenuButton', ''],
  ['push button', 'LibreOffice', 'LibreOffice'],
  ['text', 'MyTextView', ''],
  ['label', 'GtkLabel', 'GtkLabel'],
  ['label', 'no no', 'no no'],
])('a %s called "%s" goes by "%s"', (role, name, plain) => {
  expect(plainName(role, name)).toBe(plain);
});
