import { expect, test } from 'vitest';
import { isInRange, type Value } from '../../native-bridge/desktop/values';
import { holdsValue, readValue } from './value-text';

test.each<[Value['type'], string, string]>([
  ['number', ' +007 ', '7'],
  ['number', '-1.50', '-1.5'],
  ['date', '2024-02-29', '2024-02-29'],
  ['date', '2025-11-23/2025-11-23', '2025-11-23'],
  ['date', '', ''],
  ['time', '7:05', '07:05:00'],
  ['dateTime', '2025-11-23 14:30', '2025-11-23T14:30:00'],
  ['dateTime', '14:30', '14:30:00'],
  ['address', '010.1.200.7', '10.1.200.7'],
  ['keys', 'shift + ctrl + K', 'CTRL+SHIFT+k'],
  ['keys', 'ctrl++', 'CTRL++'],
  ['keys', 'alt+f5', 'ALT+F5'],
  ['keys', 'CTRL+0x6a', 'CTRL+0x6A'],
  ['line', 'line 40', 'Line 40'],
])('a %s written as "%s" is "%s"', (type, given, text) => {
  expect(readValue(type, given)).toEqual({ text });
});

test.each<[Value['type'], string, string]>([
  ['number', '', 'a number'],
  ['number', '1e3', 'a number'],
  ['number', '1,5', 'a number'],
  ['date', '23.11.2025', 'a date'],
  ['date', '2025-02-29', 'no day'],
  ['date', '2025-13-01', 'no day'],
  ['date', '0025-01-01', 'no day'],
  ['date', '2025-11-23/2025-11-22', 'ends before'],
  ['date', '2025-11-23T14:30', 'a date'],
  ['time', '24:00', 'no time'],
  ['dateTime', '2025-04-31T10:00', 'no day'],
  ['address', '10.1.200', 'an IP address'],
  ['address', '10.1.256.7', 'above 255'],
  ['keys', 'CTRL+SHIFT', 'a key'],
  ['keys', 'k+CTRL', 'a key'],
  ['line', 'Dear Ann', 'SendText'],
])('a %s cannot be "%s"', (type, given, problem) => {
  expect(readValue(type, given)).toEqual({ problem: expect.stringContaining(problem) });
});

test('an empty control does not hold zero, and a fraction may be off by rounding', () => {
  expect(holdsValue({ type: 'number', text: '' }, '0')).toBe(false);
  expect(holdsValue({ type: 'number', text: String(0.1 + 0.2) }, '0.3')).toBe(true);
  expect(holdsValue({ type: 'number', text: '0.31' }, '0.3')).toBe(false);
});

test('of a date with a time, the part that is given counts', () => {
  const value: Value = {
    type: 'dateTime',
    text: '2025-11-23T14:30:00',
    least: '2025-11-23T09:00:00',
    most: '2025-12-01T17:00:00',
  };
  const texts = ['2025-11-23', '14:30:00', '2025-11-23T08:00:00', '2025-12-01', '2025-12-02'];
  expect(texts.map((text) => holdsValue(value, text))).toEqual([true, true, false, false, false]);
  expect(texts.map((text) => isInRange(value, text))).toEqual([true, true, false, true, false]);
});
