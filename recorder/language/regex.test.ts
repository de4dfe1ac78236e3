import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern, escapePattern } from './regex';

test.each([
  ['\\Asave\\z', 'SAVE', 'save as'],
  ['save\\Z', 'save\n', 'save\n\n'],
  ['(?i)^ok$', 'OK', 'okay'],
  ['a\\ b\\#\\-', 'a b#-', 'ab'],
  ['^\\p{Lu}\\ \\d{2}{x}$', 'É 12{x}', '1 12{x}'],
  ['^[]a]+$', ']a', 'b'],
  ['^[^]a]$', 'b', ']'],
  ['^[a\\-z]$', '-', 'b'],
  ['\\\\A', '\\a', 'a'],
  ['(?<n>a)\\k<n>(?<!b)', 'aa', 'ab'],
])('%s matches as in .NET', (source, yes, no) => {
  const { regex } = compilePattern(source);
  expect([regex.test(yes), regex.test(no)]).toEqual([true, false]);
});

test.each([
  ['(?>a+)b', 'atomic group'],
  ['(?(a)b|c)', 'conditional'],
  ['a(?#why)', 'comment'],
  ["(?'n'a)", 'apostrophes'],
  ['(?<a-b>x)', 'balancing group'],
  ['(?s)a.b', 'inline option'],
  ['a(?i:b)', 'inline option'],
  ['\\Ga', '\\G'],
  ['\\p{IsGreek}', 'Unicode block'],
  ['[a-z-[aeiou]]', 'subtraction'],
  ['(a', 'unterminated group'],
  ['a\\', 'not valid'],
])('%s is refused by name', (source, name) => {
  expect(compilePattern(source).problem).toContain(name);
});

test('an escaped text matches itself, whole', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'\\^$.*+?()[]{}|-/# \r\naApz1é') });
  fc.assert(
    fc.property(texts, (text) => compilePattern(`^${escapePattern(text)}$`).regex.test(text)),
    { seed: 1, numRuns: 500 },
  );
});
