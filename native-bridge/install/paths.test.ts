import { expect, test } from 'vitest';
import { toWindowsPath } from './paths';

test.each([
  ['/opt/my app/../ledger é.exe', 'Z:\\opt\\ledger é.exe'],
  ['C:\\Program Files\\a.exe', 'C:\\Program Files\\a.exe'],
  ['c:/windows/notepad.exe', 'c:/windows/notepad.exe'],
  ['\\\\server\\share\\a.exe', '\\\\server\\share\\a.exe'],
])('%s is %s under Wine', (given, expected) => expect(toWindowsPath(given)).toBe(expected));
