import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined } from '../../../native-bridge/win32/facts/style-table';
import {
  BUTTON,
  COMBO_BOX,
  DIALOG_KEYS,
  STATIC,
  TITLE_BUTTONS,
  WINDOW,
} from '../../../native-bridge/win32/facts/system-styles';
import { parseWord } from './numbers';
import { styleNames } from './style-names';

test('a style reads as a programmer would write it', () => {
  expect(styleNames({ value: 0x80c80003, ...joined(WINDOW, TITLE_BUTTONS) })).toEqual([
    'WS_POPUP',
    'WS_CAPTION',
    'WS_SYSMENU',
    '0x3',
  ]);
  expect(styleNames({ value: 0x40010303, ...joined(WINDOW, DIALOG_KEYS, BUTTON) })).toEqual([
    'WS_CHILD',
    'WS_TABSTOP',
    'BS_CENTER',
    'BS_AUTOCHECKBOX',
  ]);
});

test('the names always add up to the value', () => {
  fc.assert(
    fc.property(fc.nat(0xffffffff), fc.constantFrom(BUTTON, STATIC, COMBO_BOX), (value, own) => {
      const table = joined(WINDOW, DIALOG_KEYS, own);
      const all = [...table.flags, ...table.choices.flatMap(({ options }) => options)];
      const values = styleNames({ value, ...table }).map(
        (name) => all.find((each) => each.name === name)?.value ?? Number(name),
      );
      expect(values.reduce((sum, each) => sum | each, 0) >>> 0).toBe(value);
    }),
  );
});

test.each([
  [' 42 ', '0x2A'],
  ['0xff', '0xFF'],
  ['-1', '0xFFFFFFFFFFFFFFFF'],
  ['18446744073709551616', null],
  ['1.5', null],
  ['', null],
  ['0x', null],
])('the typed number %j is %j', (text, word) => expect(parseWord(text)).toBe(word));
