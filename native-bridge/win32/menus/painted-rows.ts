// A popup menu's items, from its pixels alone. Wine draws rows of one height, and separators of another.
import type { PopupItem } from '../../desktop/automation';
import type { Point } from '../../desktop/model';
import type { Image } from '../../image/image';
import type { MenuMetrics } from './layout';

type RowMetrics = Pick<MenuMetrics, 'margin' | 'rowHeight' | 'separatorHeight'>;

/** The brightness of a disabled item's text, and how far smoothing may take it from that. */
const GREY = 0x80;
const SLACK = 24;
/** Of the arrow of a submenu, at the right edge. No text reaches there. */
const ARROW_WIDTH = 10;

function brightness(pixel: number): number {
  return (((pixel >> 16) & 0xff) + ((pixel >> 8) & 0xff) + (pixel & 0xff)) / 3;
}

/** `origin` is where the picture was on the screen. None unless the rows fill it exactly. */
export function paintedRows(picture: Image, origin: Point, metrics: RowMetrics): PopupItem[] {
  const { margin, rowHeight, separatorHeight } = metrics;
  const { width, height, data } = picture;
  const right = width - margin;
  const line = (y: number, from: number = margin + 2, to: number = right - 2): number[] => [
    ...data.subarray(y * width + from, y * width + to),
  ];
  const colourOf = (y: number): number | undefined => {
    const [colour, other] = new Set(line(y));
    return other === undefined ? colour : undefined;
  };
  const isSeparator = (top: number): boolean => {
    const middle = top + Math.floor(separatorHeight / 2);
    const [above, rule] = [colourOf(middle - 1), colourOf(middle)];
    return above !== undefined && rule !== undefined && above !== rule;
  };

  const items: PopupItem[] = [];
  const background = data[(margin - 1) * width + margin];
  let top = margin;
  while (top < height - margin) {
    if (isSeparator(top)) {
      top += separatorHeight;
      continue;
    }
    const lines = Array.from({ length: rowHeight }, (_, index) => top + index);
    const paper = colourOf(top);
    if (paper === undefined) return [];
    const ink = (from: number, to: number): number[] =>
      lines.flatMap((y) => line(y, from, to)).filter((pixel) => pixel !== paper);
    // A check mark is dark even on a disabled item.
    const text = ink(margin + rowHeight, right - ARROW_WIDTH);
    if (text.length === 0) return [];
    const contrast = (level: number): number => Math.abs(level - brightness(paper));
    items.push({
      text: null,
      rect: { x: origin.x + margin, y: origin.y + top, width: right - margin, height: rowHeight },
      enabled: text.some((pixel) => contrast(brightness(pixel)) > contrast(GREY) + SLACK),
      opensSubmenu: ink(right - ARROW_WIDTH, right - 2).length > 0,
      lit: paper !== background,
    });
    top += rowHeight;
  }
  return top === height - margin ? items : [];
}
