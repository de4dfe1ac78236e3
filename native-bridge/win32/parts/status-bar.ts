import { untilNull } from '../bindings/buffers';
import type { Control } from './control';
import { range, type Family, type Piece } from './piece';
import { rectQuestion, type Question } from './questions';

export const SB_GETPARTS = 0x406;
const SB_GETRECT = 0x40a;
export const SB_GETTEXTLENGTHW = 0x40c;
export const SB_GETTEXTW = 0x40d;
export const SB_ISSIMPLE = 0x40e;
const MOST_PANES = 256;
/** The message takes no buffer size, and a text may grow between the two questions. */
const SPARE_CHARACTERS = 1024;

/** A pane that its program paints has no text, and the message writes none. */
function textQuestion(control: Control, index: number): Question<string> {
  const length = control.ask(SB_GETTEXTLENGTHW, index) & 0xffff;
  return {
    message: SB_GETTEXTW,
    wParam: index,
    size: (length + SPARE_CHARACTERS) * 2,
    // Tabs before a text centre it, or put it to the right.
    take: ({ bytes }) => untilNull(bytes).replace(/^\t+/, ''),
  };
}

function read(control: Control): Piece[] {
  // In simple mode it shows one text in place of its panes, and gives that for the first.
  const isSimple = control.ask(SB_ISSIMPLE) !== 0;
  const indexes = range(0, isSimple ? 1 : Math.min(control.ask(SB_GETPARTS), MOST_PANES));
  const texts = control.askAll(indexes.map((index) => textQuestion(control, index)));
  const rects = isSimple
    ? [control.client]
    : control.askAll(indexes.map((index) => rectQuestion(SB_GETRECT, index)));
  return rects.flatMap((rect, index): Piece[] => {
    const part = { type: 'pane', place: index + 1 } as const;
    return rect
      ? [{ key: String(index), role: 'static text', name: texts[index] ?? '', states: [], part, rect }]
      : [];
  });
}

export const statusBar: Family = { read };
