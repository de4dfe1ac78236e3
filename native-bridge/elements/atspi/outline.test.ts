import { expect, test } from 'vitest';
import { Outline } from './outline';

test('indents give each row its ancestors and its place among its siblings, across batches', () => {
  const outline = new Outline(0);
  outline.add([20, 40, 60]);
  outline.add([60, 40, 20]);
  expect([...outline.lines.values()]).toEqual([
    { above: [], place: 1 },
    { above: [0], place: 1 },
    { above: [0, 1], place: 1 },
    { above: [0, 1], place: 2 },
    { above: [0], place: 2 },
    { above: [], place: 2 },
  ]);
});

test('a flat list that is followed from its middle keeps its places', () => {
  const outline = new Outline(500);
  outline.add([-80, -80]);
  expect(outline.lines.get(501)).toEqual({ above: [], place: 502 });
});
