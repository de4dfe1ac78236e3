import { expect, test } from 'vitest';
import { RowTracker } from './row-tracker';

/** Rows are separated by spaces, and cells by commas. */
function listOf(text: string) {
  const all = text.split(' ').map((row) => row.split(','));
  return {
    seen: all.map((texts, index) => ({ index, texts })),
    total: all.length,
    names: (indexes: number[]) => indexes.map((index) => all[index][0]),
    texts: (indexes: number[]) => indexes.map((index) => all[index]),
  };
}

const CHANGES: [string, string, number, string, number | null][] = [
  ['nothing changes', 'a b c', 1, 'a b c', 1],
  ['a row is added before it', 'a b c', 1, 'x a b c', 2],
  ['the list is sorted', 'a b c', 0, 'c b a', 2],
  ['it is removed', 'a b c', 1, 'a c', null],
  ['it is replaced', 'a b c', 1, 'a x c', null],
  ['another of its cells changes', 'a,1 b,2', 1, 'a,1 b,3', 1],
  ['its cells change and it moves', 'a,1 b,2', 1, 'b,9 x,5 a,1', 0],
  ['it changes places with a namesake', 'a,1 a,2', 0, 'a,2 a,1', 1],
  ['it is removed and a namesake moves up', 'a,1 a,2 b,3', 0, 'a,2 b,3', null],
  ['it is removed, and another row added, beside a namesake', 'a,1 a,2', 0, 'a,2 x,3', null],
  ['one of its many cells changes beside a namesake', 'a,1,x a,2,y', 1, 'a,1,x a,2,z', 1],
  ['it has a twin, and nothing changes', 'a a', 1, 'a a', 1],
  ['it or its twin is removed', 'a a b', 0, 'a b', null],
];

test.each(CHANGES)('a row is followed, or is gone, when %s', (_, before, index, after, expected) => {
  const tracker = new RowTracker();
  const key = tracker.keysOf(listOf(before).seen, listOf(before))[index];
  expect(tracker.follow(key, listOf(after))?.index ?? null).toBe(expected);
});

test.each(CHANGES)(
  'a new reading gives its key to no other row when %s',
  (_, before, index, after, expected) => {
    const tracker = new RowTracker();
    const key = tracker.keysOf(listOf(before).seen, listOf(before))[index];
    const keys = tracker.keysOf(listOf(after).seen, listOf(after));
    expect(keys.indexOf(key)).toBe(expected ?? -1);
    expect(new Set(keys).size).toBe(keys.length);
  },
);

test.each(['a,1 b,2 a,3', 'a b a'])('a namesake that scrolls into view is another row, in %s', (text) => {
  const [tracker, list] = [new RowTracker(), listOf(text)];
  const [key] = tracker.keysOf(list.seen.slice(0, 1), list);
  expect(tracker.keysOf(list.seen.slice(2), list)).not.toEqual([key]);
  expect(tracker.follow(key, list)?.index).toBe(0);
});
