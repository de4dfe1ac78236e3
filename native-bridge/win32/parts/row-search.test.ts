import { expect, test } from 'vitest';
import { RowSearch } from './row-search';

function counting() {
  const asked: number[] = [];
  const textsAt = (indexes: number[]) => {
    asked.push(...indexes);
    return indexes.map((index) => `Row ${index % 1000}`);
  };
  return { asked, textsAt };
}

const passes = (text: string) => text === 'Row 7';

test('stops when it has found enough', () => {
  const { asked, textsAt } = counting();
  expect(new RowSearch().run({ passes, most: 2 }, 50_000, textsAt)).toEqual({
    indexes: [7, 1007],
    cut: false,
  });
  expect(asked.length).toBeLessThan(2000);
});

test('goes on where the time ran out, and asks for no row twice', () => {
  const [{ asked, textsAt }, search] = [counting(), new RowSearch()];
  const turn = () => search.run({ passes, most: 9, milliseconds: -1 }, 1500, textsAt);
  expect(turn()).toEqual({ indexes: [7], cut: true });
  expect([turn(), turn(), turn(), turn()].at(-1)).toEqual({ indexes: [7, 1007], cut: false });
  expect(asked.length).toBe(1500);
});

test('starts again for another column, or when the number of rows has changed', () => {
  const [{ asked, textsAt }, search] = [counting(), new RowSearch()];
  search.run({ passes, most: 9, milliseconds: -1 }, 1500, textsAt);
  search.run({ passes, most: 9, milliseconds: -1 }, 1501, textsAt);
  search.run({ passes, most: 9, milliseconds: -1, column: 'Total' }, 1501, textsAt);
  expect(asked.filter((index) => index === 0).length).toBe(3);
});
