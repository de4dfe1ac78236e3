import { expect, test } from 'vitest';
import { Family } from './family';

const running = (...pairs: number[][]) =>
  pairs.map(([pid, parentPid]) => ({ pid, parentPid, name: 'a.exe' }));

test('holds the target and what it starts, also a child that is first seen after its parent has ended', () => {
  const family = new Family(10, 99, (pid) => pid);
  expect(family.among(running([10, 1], [12, 11], [11, 10], [20, 1], [99, 10]))).toEqual([10, 11, 12]);
  expect(family.among(running([13, 12], [20, 1]))).toEqual([13]);
});

test('leaves out a process that only has, or whose parent had, an ID of the family', () => {
  const started = { 10: 5, 11: 2, 12: 9 };
  const family = new Family(10, 99, (pid) => started[pid]);
  expect(family.among(running([10, 1], [11, 10]))).toEqual([10]);
  started[10] = 8;
  expect(family.among(running([10, 1], [12, 10]))).toEqual([]);
});

test('leaves out the children that are named as outsiders, and takes later ones', () => {
  const [parent, old, young] = [1, 2, 3].map((pid) => ({ pid, parentPid: pid > 1 ? 1 : 0, name: 'a.exe' }));
  expect(new Family(1, 99, () => null, [parent!, old!]).among([parent!, old!, young!])).toEqual([1, 3]);
});
