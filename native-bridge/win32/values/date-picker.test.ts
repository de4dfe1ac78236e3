import { expect, test } from 'vitest';
import { shownBy } from './date-picker';

test.each([
  ['3/5/2024', false, 'date'],
  ['05.03.2024', false, 'date'],
  ['Tuesday, March 05, 2024', false, 'date'],
  ['8:00:00 AM', true, 'time'],
  ['14.30.00', true, 'time'],
  ['14:30', false, 'time'],
  ['14 h 30', false, 'time'],
  ['2024-03-05 14:30', false, 'dateTime'],
  ['5 March 2:30 PM', true, 'dateTime'],
  ['5 March 2024', false, 'date'],
  ['', true, 'time'],
])('a picker that shows "%s", with the time style %s, holds a %s', (text, hasTimeStyle, type) => {
  expect(shownBy(text, hasTimeStyle)).toBe(type);
});
