import { expect, it } from 'vitest';
import { PatternTooSlowError, withTimeLimit } from './time-limit';

it('stops a runaway expression, and works again afterwards', () => {
  expect(() => withTimeLimit(() => /^(a+)+$/.test(`${'a'.repeat(60)}!`))).toThrow(PatternTooSlowError);
  expect(withTimeLimit(() => /^a+$/.test('aaa'))).toBe(true);
});
