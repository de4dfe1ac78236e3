// How a list view is arranged: its view mode, its columns, and which rows are on view.
import { intersection, type Rect } from '../../geometry';
import { styleOf } from '../attributes';
import { ask } from '../automation/ask';
import { toHandle, WS_VISIBLE } from '../bindings/user32';
import { rect as windowRect } from '../placement';
import type { Control } from './control';
import { LAYOUTS } from './layouts';
import { toClient } from './mapping';
import { range } from './piece';
import { HEAD, rectQuestion, textQuestion, type Question } from './questions';

const LVM_GETITEMRECT = 0x100e;
const LVM_GETHEADER = 0x101f;
const LVM_GETTOPINDEX = 0x1027;
const LVM_GETCOUNTPERPAGE = 0x1028;
export const LVM_GETCOLUMNW = 0x105f;
const LVM_GETVIEW = 0x108f;
const LVM_ISGROUPVIEWENABLED = 0x10af;
export const HDM_GETITEMCOUNT = 0x1200;
const LVS_TYPEMASK = 0x3;
const LVS_NOCOLUMNHEADER = 0x4000;
const LVCF_WIDTH = 0x2;
export const LVCF_TEXT = 0x4;
const LVCF_ORDER = 0x20;

/** The styles have the same numbers. */
const MODES = ['icons', 'report', 'smallIcons', 'list', 'tiles'] as const;
export type Mode = (typeof MODES)[number];
const PIECES = { bounds: 0, icon: 1, label: 2, iconAndLabel: 3 };

export const MOST_COLUMNS = 64;
/** Icons may lie anywhere, so up to this many are all asked. More are taken to be arranged in order. */
const MOST_SCATTERED = 300;
const ICONS_AT_ONCE = 100;
const MOST_ON_VIEW = 1000;

export interface Column {
  index: number;
  title: string;
  /** From the start of a row. */
  x: number;
  width: number;
}

export function itemRect(index: number, piece: keyof typeof PIECES): Question<Rect | null> {
  return rectQuestion(LVM_GETITEMRECT, index, (slot) => slot.setNumber(HEAD, PIECES[piece]));
}

function headerOf(control: Control): number {
  return toHandle(control.ask(LVM_GETHEADER));
}

function shownHeaderOf(control: Control): Rect | null {
  const header = headerOf(control);
  return header && styleOf(header) & WS_VISIBLE ? windowRect(header) : null;
}

export function modeOf(control: Control): Mode {
  // Before version 6 the message gives 0, which after it means icons, whatever the style says.
  const mode = MODES[control.ask(LVM_GETVIEW) || control.style & LVS_TYPEMASK] ?? 'icons';
  const hasNoHeader = mode === 'report' && !(control.style & LVS_NOCOLUMNHEADER) && !shownHeaderOf(control);
  return hasNoHeader && control.ask(LVM_GETVIEW) === 0 ? 'icons' : mode;
}

/** Rows scroll under the header. */
export function viewOf(control: Control): Rect {
  const { client, frame } = control;
  const header = shownHeaderOf(control);
  const { y, height } = header ? toClient(frame, header) : { y: 0, height: 0 };
  const top = Math.min(Math.max(y + height, 0), client.height);
  return { ...client, y: top, height: client.height - top };
}

/** In the order shown. One of no width holds what its user is not meant to see, and is left out unless it is the first. */
export function columnsOf(control: Control): Column[] {
  const header = headerOf(control);
  const count = header ? ask(header, HDM_GETITEMCOUNT) | 0 : MOST_COLUMNS;
  const layout = LAYOUTS.LVCOLUMNW;
  const questions = range(0, Math.min(count, MOST_COLUMNS)).map((index) =>
    textQuestion({
      message: LVM_GETCOLUMNW,
      wParam: index,
      needsResult: true,
      layout,
      mask: LVCF_TEXT | LVCF_WIDTH | LVCF_ORDER,
      take: (title, slot, result) =>
        result | 0
          ? { index, title, width: slot.number(layout.cx), order: slot.number(layout.iOrder) }
          : null,
    }),
  );
  let end = 0;
  return control
    .askAll(questions)
    .flatMap((column) => (column && (column.width > 0 || column.index === 0) ? column : []))
    .sort((a, b) => a.order - b.order)
    .map(({ index, title, width }) => ({ index, title, width, x: (end += width) - width }));
}

function firstNotBefore(control: Control, total: number, view: Rect): number {
  let [low, high] = [0, total];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const [rect] = control.askAll([itemRect(middle, 'bounds')]);
    if (rect && (rect.y + rect.height <= view.y || rect.x + rect.width <= view.x)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function rowsOnView(control: Control, mode: Mode, total: number, view: Rect): number[] {
  const shownAmong = (indexes: number[]): number[] => {
    const rects = control.askAll(indexes.map((index) => itemRect(index, 'bounds')));
    return indexes.filter((_, at) => rects[at] && intersection(rects[at], view));
  };
  if ((mode === 'report' || mode === 'list') && !control.ask(LVM_ISGROUPVIEWENABLED)) {
    const [top, page] = [Math.max(control.ask(LVM_GETTOPINDEX), 0), control.ask(LVM_GETCOUNTPERPAGE)];
    // After the whole rows comes one that is cut off, or a column of them.
    const [whole, end] = [top + page, top + page + (mode === 'list' ? page : 0) + 1];
    const rows = [...range(top, Math.min(whole, total)), ...shownAmong(range(whole, Math.min(end, total)))];
    return rows.slice(0, MOST_ON_VIEW);
  }
  if (total <= MOST_SCATTERED) return shownAmong(range(0, total));
  const rows: number[] = [];
  for (let first = firstNotBefore(control, total, view); rows.length < MOST_ON_VIEW; first += ICONS_AT_ONCE) {
    const shown = shownAmong(range(first, Math.min(first + ICONS_AT_ONCE, total)));
    if (shown.length === 0) break;
    rows.push(...shown);
  }
  return rows;
}
