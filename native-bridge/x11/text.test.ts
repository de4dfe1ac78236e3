import { expect, test } from 'vitest';
import { decodeCompoundText, decodeString } from './text';

test.each([
  ['K\xf6ln', 'Köln'],
  ['a \x1b-L\xdc\xd8\xe0 \x1b-A\xe9', 'a мир é'],
  ['\x1b$(BJ]B8\x1b(B ok', '保存 ok'],
  ['\x1b%G\xf0\x9f\x8d\x92\x1b%@!', '🍒!'],
  ['cut \x1b', 'cut '],
])('reads the compound text %j', (stored, text) => {
  expect(decodeCompoundText(Buffer.from(stored, 'latin1'))).toBe(text);
});

test('reads a STRING in Latin-1 or UTF-8', () => {
  expect([Buffer.from('Köln', 'latin1'), Buffer.from('Köln')].map(decodeString)).toEqual(['Köln', 'Köln']);
});
