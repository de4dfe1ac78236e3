// The buttons of a toolbar and the parts of a status bar.
import type { ItemRow } from '../../desktop/window-facts';
import { ask, inControlMemory } from '../automation/ask';
import { wideText } from '../bindings/buffers';
import { SB_GETPARTS, SB_GETTEXTLENGTHW, SB_GETTEXTW, SB_ISSIMPLE } from '../parts/status-bar';
import { BTNS_SEP, TB_BUTTONCOUNT, TB_GETBUTTON, TB_GETBUTTONTEXTW, TBSTATE_ENABLED } from '../parts/toolbar';
import type { RemoteMemory } from '../remote-memory';
import { indexesOnPage, statesIn, type PageReader } from './item-page';

/** The ID, state and style of a TBBUTTON lie before any pointer, in these bytes. */
const BUTTON_HEAD = 10;

const SBT_OWNERDRAW = 0x1000;

/** Neither message takes a buffer size. A status bar counts in 16 bits, and a longer button text is not read. */
const LONGEST_TEXT = 0xffff;
const MEMORY_SIZE = (LONGEST_TEXT + 1) * 2;

function textIn(memory: RemoteMemory, length: number): string {
  return length > 0 ? wideText(memory.read(length * 2), length) : '';
}

export const toolbarItems: PageReader = (toolbar, first, count) => {
  const total = ask(toolbar, TB_BUTTONCOUNT) | 0;
  const rows = inControlMemory(toolbar, MEMORY_SIZE, (memory) =>
    indexesOnPage(total, first, count).map((index): ItemRow => {
      ask(toolbar, TB_GETBUTTON, index, memory.address);
      const button = memory.read(BUTTON_HEAD);
      if (button.readUInt8(9) & BTNS_SEP) return { cells: ['', ''], depth: 0, states: ['separator'] };
      const id = button.readInt32LE(4);
      const length = ask(toolbar, TB_GETBUTTONTEXTW, id, 0) | 0;
      const fits = length > 0 && length < LONGEST_TEXT / 2;
      const text = fits ? textIn(memory, ask(toolbar, TB_GETBUTTONTEXTW, id, memory.address) | 0) : '';
      const state = button.readUInt8(8) ^ TBSTATE_ENABLED;
      const states = statesIn(state, { checked: 0x1, pressed: 0x2, disabled: TBSTATE_ENABLED, hidden: 0x8 });
      return { cells: [text, String(id)], depth: 0, states };
    }),
  );
  return { columns: ['Text', 'Command'], rows, total };
};

export const statusBarItems: PageReader = (bar, first, count) => {
  // In simple mode it shows one text in place of its parts, and gives that for part 0.
  const total = ask(bar, SB_ISSIMPLE) ? 1 : ask(bar, SB_GETPARTS) | 0;
  const rows = inControlMemory(bar, MEMORY_SIZE, (memory) =>
    indexesOnPage(total, first, count).map((part): ItemRow => {
      if ((ask(bar, SB_GETTEXTLENGTHW, part) >>> 16) & SBT_OWNERDRAW)
        return { cells: [''], depth: 0, states: ['painted by its program'] };
      const text = textIn(memory, ask(bar, SB_GETTEXTW, part, memory.address) & 0xffff);
      return { cells: [text], depth: 0, states: [] };
    }),
  );
  return { columns: ['Text'], rows, total };
};
