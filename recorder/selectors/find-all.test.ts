import { describe, expect, test } from 'vitest';
import { findAll } from './find-all';

const found = (...args) => [...findAll(...args)].map(({ start, value }) => `${start} ${value}`);

describe('findAll', () => {
  test('gives each match with its position', () => {
    expect(found(/\b\w+\b/, 'one two three')).toEqual(['0 one', '4 two', '8 three']);
    expect(found('t\\w', 'one two three')).toEqual(['4 tw', '8 th']);
    expect(found(/x/, 'one')).toEqual([]);
  });

  test('gives a numbered or a named group, and all the others with it', () => {
    const pattern = /(?<key>\w+)=(\d+)?/;
    expect(found(pattern, 'a=1 bc=', 'key')).toEqual(['0 a', '4 bc']);
    expect(found(pattern, 'a=1 bc=', 2)).toEqual(['2 1', '-1 undefined']);
    const [first] = findAll(pattern, 'a=1');
    expect(first.groups.map(({ start, end }) => [start, end])).toEqual([
      [0, 3],
      [0, 1],
      [2, 3],
    ]);
    expect(first.named).toEqual({ key: { value: 'a', start: 0, end: 1 } });
  });

  test('look-behind and anchors see the text before the range', () => {
    expect(found(/(?<=a)b/, 'abab', 0, { start: 1 })).toEqual(['1 b', '3 b']);
    expect(found(/^b/, 'ab', 0, { start: 1 })).toEqual([]);
    expect(found(/\b\w+/, 'one two', 0, { start: 1 })).toEqual(['4 two']);
    expect(found(/\w/y, 'abc d', 0, { start: 1 })).toEqual(['1 b', '2 c']);
  });

  test('nothing sees past the end of the range', () => {
    expect(found(/a(?=b)/, 'ab', 0, { end: 1 })).toEqual([]);
    expect(found(/\w+$/, 'one two', 0, { end: 6 })).toEqual(['4 tw']);
  });

  test('steps over empty matches, and never starts before the range', () => {
    expect(found(/(?:)/u, 'a🍒')).toEqual(['0 ', '1 ', '3 ']);
    expect(found(/./u, '🍒a', 0, { start: 1 }).at(-1)).toBe('2 a');
    expect(found(/./u, '🍒a', 0, { start: 1 })).not.toContain('0 🍒');
  });

  test('is lazy: a search that would take years is not started', () => {
    const [first] = findAll(/x|(a+)+b/, `x${'a'.repeat(100)}`);
    expect(first.value).toBe('x');
  });

  test("keeps the pattern's flags, and neither reads nor moves its lastIndex", () => {
    const pattern = /a/gi;
    pattern.lastIndex = 1;
    expect(found(pattern, 'Aa')).toEqual(['0 A', '1 a']);
    expect(pattern.lastIndex).toBe(1);
  });

  test.each([2, -1, 0.5, NaN, 'other', 'toString', '1'])('refuses the group %s before searching', (group) => {
    expect(() => findAll(/(?<name>a)/, '', group)).toThrow(/has no group .* 0 to 1, name\./);
  });

  test.each([{ start: -1 }, { end: 4 }, { start: 2, end: 1 }, { start: 0.5 }])('refuses %j', (range) => {
    expect(() => findAll(/a/, 'abc', 0, range)).toThrow(RangeError);
  });

  test('refuses arguments of the wrong type and a broken pattern', () => {
    expect(() => findAll(/a/, null)).toThrow(TypeError);
    expect(() => findAll(undefined, '')).toThrow(TypeError);
    expect(() => findAll(/a/, 'abc', 0, [1, 2])).toThrow(TypeError);
    expect(() => findAll('(', '')).toThrow(SyntaxError);
  });
});
