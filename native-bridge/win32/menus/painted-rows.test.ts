import { expect, test } from 'vitest';
import { Image } from '../../image/image';
import { menuPathAt } from './layout';
import { paintedRows } from './painted-rows';

const METRICS = { margin: 3, rowHeight: 17, separatorHeight: 9, barItemWidth: (text) => 10 * text.length };
const [WHITE, BLACK, GREY, BLUE] = [0xffffffff, 0xff000000, 0xff808080, 0xff3096fa];

function picture(height) {
  const image = new Image(100, height).fill(WHITE);
  const paint = (x, y, width, lines, colour) => {
    for (let line = y; line < y + lines; line++)
      image.data.fill(colour, line * 100 + x, line * 100 + x + width);
  };
  paint(22, 7, 30, 9, BLACK);
  paint(22, 24, 30, 9, GREY);
  paint(4, 41, 92, 1, GREY);
  paint(3, 46, 94, 17, BLUE);
  paint(22, 50, 30, 9, WHITE);
  paint(89, 51, 4, 7, WHITE);
  return image;
}

test('tells rows from separators, and what is disabled, lit or opens a submenu', () => {
  expect(paintedRows(picture(66), { x: 500, y: 300 }, METRICS)).toMatchObject([
    { text: null, rect: { x: 503, y: 303, height: 17 }, enabled: true, lit: false, opensSubmenu: false },
    { rect: { y: 320 }, enabled: false, lit: false, opensSubmenu: false },
    { rect: { y: 346 }, enabled: true, lit: true, opensSubmenu: true },
  ]);
});

test('gives no places for a menu of other measures, or one that is not painted yet', () => {
  expect(paintedRows(picture(70), { x: 0, y: 0 }, METRICS)).toEqual([]);
  expect(paintedRows(new Image(100, 40), { x: 0, y: 0 }, METRICS)).toEqual([]);
});

test("a file's menu names an item only if the open one has its height", () => {
  const item = (text, position, children = []) => ({ text, position, children });
  const bar = [item('File', 0), item('Edit', 1, [item('Undo', 0), item('Cut', 2)])];
  const pathIn = (height) =>
    menuPathAt(bar, 0, [{ x: 40, y: 0, width: 90, height }], { x: 50, y: 35 }, METRICS);
  expect([pathIn(49), pathIn(66)]).toEqual([['Edit', 'Cut'], null]);
});
