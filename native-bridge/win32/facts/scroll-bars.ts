import type { ScrollBar } from '../../desktop/window-facts';
import type { Handle } from '../../desktop/model';
import { styleOf } from '../attributes';
import { WS_HSCROLL, WS_VSCROLL } from '../bindings/user32';
import { GetScrollInfo } from '../bindings/user32-facts';
import { kindOf } from '../class-families';
import { sendMessage } from '../messages';
import { className } from '../text';

const SBM_GETSCROLLINFO = 0xea;
const SCROLLINFO_SIZE = 28;
/** SIF_RANGE, SIF_PAGE and SIF_POS. */
const WANTED = 0x7;
const OWN_BARS = [
  { bar: 'horizontal', index: 0, style: WS_HSCROLL },
  { bar: 'vertical', index: 1, style: WS_VSCROLL },
] as const;

function rangeFrom(fill: (info: Buffer) => number | null): ScrollBar['range'] {
  const info = Buffer.alloc(SCROLLINFO_SIZE);
  info.writeUInt32LE(SCROLLINFO_SIZE, 0);
  info.writeUInt32LE(WANTED, 4);
  if (!fill(info)) return null;
  return {
    min: info.readInt32LE(8),
    max: info.readInt32LE(12),
    page: info.readUInt32LE(16),
    position: info.readInt32LE(20),
  };
}

export function scrollBars(window: Handle): ScrollBar[] {
  const style = styleOf(window);
  // For a control, GetScrollInfo would send this message itself, with no time-out.
  if (kindOf(className(window), style) === 'scrollbar')
    return [{ bar: 'control', range: rangeFrom((info) => sendMessage(window, SBM_GETSCROLLINFO, 0, info)) }];
  return OWN_BARS.filter((own) => style & own.style).map(({ bar, index }) => ({
    bar,
    range: rangeFrom((info) => GetScrollInfo(window, index, info)),
  }));
}
