import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editBetween } from './edit-between';

test('leaves the common start and end alone', () => {
  expect(editBetween('Wait 10\nExit', 'Wait 250\nExit')).toEqual({ start: 5, end: 6, text: '25' });
});

test('turns any text into any other without cutting a character in two', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '🍒', '🍓', '\u{1F752}') });
  const property = fc.property(text, text, (before, after) => {
    const edit = editBetween(before, after);
    expect(edit.start).toBeLessThanOrEqual(edit.end);
    expect(before.slice(0, edit.start) + edit.text + before.slice(edit.end)).toBe(after);
    expect(edit.text).not.toMatch(/\p{Surrogate}/u);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
