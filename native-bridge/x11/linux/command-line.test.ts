import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinArguments, splitArguments } from './command-line';

test.each([
  ['  --title="Sign in"  ""', ['--title=Sign in', '']],
  [`-c 'echo "hi"' --a='b c' it's`, ['-c', 'echo "hi"', '--a=b c', "it's"]],
  [`"a 'b" c'`, ["a 'b", "c'"]],
  [String.raw`C:\a\\b \"c "d\\"`, [String.raw`C:\a\\b`, '"c', 'd\\']],
  ['$HOME * ; `id` ~', ['$HOME', '*', ';', '`id`', '~']],
])('splits %s', (line, words) => expect(splitArguments(line)).toEqual(words));

test('refuses an open quote', () => expect(() => splitArguments('a "b')).toThrow('never closed'));

test('splits what it has joined', () => {
  const word = fc.string({ unit: fc.constantFrom(...`a '"\\=\n\t🍒`) });
  fc.assert(
    fc.property(fc.array(word), (words) => void expect(splitArguments(joinArguments(words))).toEqual(words)),
  );
});
