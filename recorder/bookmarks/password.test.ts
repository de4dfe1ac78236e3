import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_PASSWORD_POLICY } from '../contract/password-policy';
import { makePassword } from './password';

test('a password has the length asked for, and exactly the kinds of character allowed', () => {
  const policies = fc
    .record({
      length: fc.integer({ min: 8, max: 128 }),
      upper: fc.boolean(),
      lower: fc.boolean(),
      digits: fc.boolean(),
      symbols: fc.constantFrom('', '!', '!#$'),
    })
    .filter((policy) => policy.upper || policy.lower || policy.digits);
  fc.assert(
    fc.property(policies, (policy) => {
      const password = makePassword(policy);
      expect(password).toHaveLength(policy.length);
      expect(password).toMatch(/^[A-Za-z0-9!#$]+$/);
      expect(/[A-Z]/.test(password)).toBe(policy.upper);
      expect(/[a-z]/.test(password)).toBe(policy.lower);
      expect(/\d/.test(password)).toBe(policy.digits);
      expect(/[!#$]/.test(password)).toBe(policy.symbols !== '');
    }),
    { seed: 1 },
  );
});

test('passwords differ, and use the whole alphabet', () => {
  const passwords = Array.from({ length: 500 }, () => makePassword(DEFAULT_PASSWORD_POLICY));
  expect(new Set(passwords).size).toBe(500);
  expect(new Set(passwords.join('')).size).toBe(62 + DEFAULT_PASSWORD_POLICY.symbols.length);
});

test('white space and letters among the symbols are not used, and a symbol is never split', () => {
  const policy = { length: 40, upper: false, lower: false, digits: true, symbols: 'a \t\n🍒' };
  expect(makePassword(policy)).toMatch(/^[\d🍒]{40}$/u);
});

test.each([
  ['', /no characters/],
  ['!!??', /fewer than 10/],
])('a policy of only the symbols %j is refused', (symbols, message) => {
  const policy = { length: 8, upper: false, lower: false, digits: false, symbols };
  expect(() => makePassword(policy)).toThrow(message);
});
