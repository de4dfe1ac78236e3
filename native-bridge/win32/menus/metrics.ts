import { DeleteObject } from '../bindings/gdi32';
import { CreateCompatibleDC, DeleteDC, SelectObject } from '../bindings/painting';
import { CreateFontIndirectW, GetTextExtentPoint32W, SystemParametersInfoW } from '../bindings/recording';
import { GetSystemMetrics } from '../bindings/user32';
import type { MenuMetrics } from './layout';

const SPI_GETNONCLIENTMETRICS = 0x29;
const NONCLIENTMETRICS_SIZE = 504;
const MENU_FONT_OFFSET = 224;
const SM_CYMENUSIZE = 55;
const ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function measure(text: string): { width: number; height: number } {
  const settings = Buffer.alloc(NONCLIENTMETRICS_SIZE);
  settings.writeUInt32LE(NONCLIENTMETRICS_SIZE);
  SystemParametersInfoW(SPI_GETNONCLIENTMETRICS, NONCLIENTMETRICS_SIZE, settings, 0);
  const font = CreateFontIndirectW(settings.subarray(MENU_FONT_OFFSET));
  const context = CreateCompatibleDC(0);
  const size = new Int32Array(2);
  SelectObject(context, font);
  GetTextExtentPoint32W(context, text, text.length, size);
  DeleteDC(context);
  DeleteObject(font);
  return { width: size[0] ?? 0, height: size[1] ?? 0 };
}

/** How Wine sizes menus, in the user's menu font. */
export function menuMetrics(): MenuMetrics {
  const { width, height } = measure(ALPHABET);
  const averageWidth = Math.floor((Math.floor(width / 26) + 1) / 2);
  return {
    rowHeight: height + 4,
    separatorHeight: Math.floor(GetSystemMetrics(SM_CYMENUSIZE) / 2),
    margin: 3,
    barItemWidth: (text) => measure(text.replace(/&(.)/g, '$1')).width + 2 * averageWidth,
  };
}
