// Sliders, and scroll bars that are controls of their own.
import { AutomationError } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { styleOf } from '../attributes';
import { ask } from '../automation/ask';
import { TBM_GETPOS } from '../automation/boxes';
import { scrollBars } from '../facts/scroll-bars';
import { whyMessageFailed } from '../messages';
import {
  numberValue,
  reportScroll,
  SB_ENDSCROLL,
  SB_THUMBPOSITION,
  SB_THUMBTRACK,
  wholeNumber,
  type ValueControl,
} from './value-control';

const TBM_GETRANGEMIN = 0x401;
const TBM_GETRANGEMAX = 0x402;
const TBM_SETPOS = 0x405;
const TBS_VERT = 0x2;
const SBS_VERT = 0x1;
const SB_LINEUP = 0;
const SB_LINEDOWN = 1;
const SB_PAGEUP = 2;
const SB_PAGEDOWN = 3;
const WHOLE_DRAG = [SB_THUMBTRACK, SB_THUMBPOSITION, SB_ENDSCROLL];
const LONGEST_STEPPING = 10_000;

export const slider: ValueControl = {
  read: (control) =>
    numberValue(ask(control, TBM_GETPOS) | 0, [
      ask(control, TBM_GETRANGEMIN) | 0,
      ask(control, TBM_GETRANGEMAX) | 0,
    ]),
  write(control, text, receipt) {
    const position = wholeNumber(text);
    ask(control, TBM_SETPOS, 1, position);
    reportScroll(receipt, control, (styleOf(control) & TBS_VERT) !== 0, WHOLE_DRAG, position);
  },
};

function rangeOf(bar: Handle): { min: number; max: number; page: number; position: number } {
  const range = scrollBars(bar)[0]?.range;
  if (!range) throw new AutomationError(`The control cannot be used: ${whyMessageFailed()}.`);
  return range;
}

export const scrollBar: ValueControl = {
  read(bar) {
    const { min, max, page, position } = rangeOf(bar);
    // The thumb stops when its far end is at the end of the range.
    return numberValue(position, [min, Math.max(min, max - Math.max(page - 1, 0))]);
  },
  /** It is the program that moves a scroll bar. One that found it moved already would see nothing to do. */
  write(bar, text, receipt) {
    const wanted = wholeNumber(text);
    const report = (codes: number[], position?: number): boolean =>
      reportScroll(receipt, bar, (styleOf(bar) & SBS_VERT) !== 0, codes, position);
    const distance = (): number => wanted - rangeOf(bar).position;
    if (!report(WHOLE_DRAG, wanted) || distance() === 0) return;

    // The message holds 16 bits of the position, and many programs ask the bar where the pointer is instead.
    const deadline = performance.now() + LONGEST_STEPPING;
    for (const [back, forth] of [
      [SB_PAGEUP, SB_PAGEDOWN],
      [SB_LINEUP, SB_LINEDOWN],
    ] as const) {
      for (let left = distance(); left !== 0 && performance.now() < deadline;) {
        if (!report([left < 0 ? back : forth])) return;
        const now = distance();
        if (now * left <= 0 || Math.abs(now) >= Math.abs(left)) break;
        left = now;
      }
    }
    report([SB_ENDSCROLL]);
  },
};
