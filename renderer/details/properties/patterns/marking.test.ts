import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tryPattern, type Trial } from './marking';

/** Each marked piece as `[group:text]`. */
function marks(pattern: string, mode: Trial['mode'], ...texts: string[]) {
  const outcome = tryPattern({ pattern, mode, texts });
  if ('problem' in outcome) return outcome.problem;
  return outcome.marked.map(
    (marked) =>
      marked?.pieces.map(({ text, group }) => (group === null ? text : `[${group}:${text}]`)).join('') ??
      null,
  );
}

test('every match is marked, and each group within it', () => {
  expect(marks('(\\d(\\d))-', 'regex', 'a 12- 34-', 'none')).toEqual([
    'a [1:1][2:2][0:-] [1:3][2:4][0:-]',
    null,
  ]);
  expect(marks('a', 'text', 'aAb')).toEqual(['[0:a][0:A]b']);
});

test('an empty match has a mark of its own', () => {
  expect(marks('^|$', 'regex', 'ab', '')).toEqual(['[0:]ab[0:]', '[0:]']);
});

test('a caption is plain text first, then an expression, and need not be a valid one', () => {
  expect(marks('a.c', 'caption', 'abc a.c', 'abc')).toEqual(['abc [0:a.c]', '[0:abc]']);
  expect(marks('(1', 'caption', 'Inbox (1)')).toEqual(['Inbox [0:(1])']);
  expect(marks('a.c', 'text', 'abc')).toEqual([null]);
});

test('a control matches as stored or as shown', () => {
  expect(marks('Save As', 'text', 'Save &As', 'Save\u00a0As')).toEqual(['[0:Save As]', '[0:Save\u00a0As]']);
});

test('groups go by their names, and one that took no part is left out', () => {
  expect(tryPattern({ pattern: '(?<n>\\d+)(x)?(y)', mode: 'regex', texts: ['12y'] })).toMatchObject({
    marked: [
      {
        captures: [
          { name: 'n', value: '12' },
          { name: '3', value: 'y' },
        ],
      },
    ],
  });
});

test('what a script would refuse is refused', () => {
  expect(marks('(', 'regex', 'a')).toMatch(/not valid/);
  expect(marks('(?>a)', 'regex', 'a')).toMatch(/atomic group/);
});

test('the pieces are the whole text', () => {
  const patterns = fc.constantFrom('a*', '(a)|(b)', '(?<=(a))b', '(?=(..))', '.', '\\b');
  fc.assert(
    fc.property(patterns, fc.string({ unit: fc.constantFrom('a', 'b', ' ', '🍒') }), (pattern, text) => {
      const outcome = tryPattern({ pattern, mode: 'regex', texts: [text] });
      const pieces = 'marked' in outcome ? outcome.marked[0]?.pieces : [];
      expect(pieces?.map((piece) => piece.text).join('') ?? text).toBe(text);
    }),
  );
});
