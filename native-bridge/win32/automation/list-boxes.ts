// Combo boxes and list boxes. Windows copies their texts between processes by itself.
import { AutomationError, type Item } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { parentOf, styleOf } from '../attributes';
import { wideText } from '../bindings/buffers';
import { GetDlgCtrlID } from '../bindings/user32';
import { WM_COMMAND } from '../bindings/user32-input';
import { ask } from './ask';
import { indexesUpTo, type ItemControl } from './item-control';
import type { Message, Receipt } from '../input/receipt';

const COMBO = {
  count: 0x146,
  current: 0x147,
  text: 0x148,
  length: 0x149,
  select: 0x14e,
  ownerDrawn: 0x30,
  hasStrings: 0x200,
};
const LIST = {
  count: 0x18b,
  current: 0x188,
  text: 0x189,
  length: 0x18a,
  select: 0x186,
  ownerDrawn: 0x30,
  hasStrings: 0x40,
};
type Box = typeof COMBO;

const CB_SHOWDROPDOWN = 0x14f;
const CB_GETDROPPEDSTATE = 0x157;
const LB_SETSEL = 0x185;
const LB_GETSEL = 0x187;
/** LBS_MULTIPLESEL or LBS_EXTENDEDSEL. */
const SEVERAL_CHOICES = 0x808;
/** CBN_SELCHANGE and LBN_SELCHANGE alike. */
const SELCHANGE = 1;
const CBN_SELENDOK = 9;
/** The message takes no buffer size, and an item may grow between the two questions. */
const SPARE_CHARACTERS = 4096;

function read(box: Box, control: Handle, indexes: number[]): Item[] {
  const style = styleOf(control);
  if (style & box.ownerDrawn && !(style & box.hasStrings)) {
    throw new AutomationError('The program paints these items itself, so they have no text.');
  }
  return indexes.map((id) => {
    const buffer = Buffer.allocUnsafeSlow(
      (Math.max(ask(control, box.length, id) | 0, 0) + SPARE_CHARACTERS) * 2,
    );
    return { id, text: wideText(buffer, ask(control, box.text, id, buffer) | 0), ancestors: [] };
  });
}

function all(box: Box, control: Handle): number[] {
  return indexesUpTo(ask(control, box.count) | 0);
}

function current(box: Box, control: Handle): number[] {
  const index = ask(control, box.current) | 0;
  return index < 0 ? [] : [index];
}

/** Choosing by message tells the program nothing. These are posted, as a handler may open a dialog. */
function notify(control: Handle, receipt: Receipt, codes: number[]): void {
  const id = GetDlgCtrlID(control) & 0xffff;
  const messages = codes.map((code): Message => [WM_COMMAND, (code << 16) | id, control]);
  receipt.post(parentOf(control), ...messages);
}

function allowsSeveral(list: Handle): boolean {
  return (styleOf(list) & SEVERAL_CHOICES) !== 0;
}

export const comboBox: ItemControl = {
  items: (control) => read(COMBO, control, all(COMBO, control)),
  chosen: (control) => read(COMBO, control, current(COMBO, control)),
  choose(control, { id }, receipt) {
    if (ask(control, CB_GETDROPPEDSTATE)) ask(control, CB_SHOWDROPDOWN, 0);
    ask(control, COMBO.select, id);
    notify(control, receipt, [CBN_SELENDOK, SELCHANGE]);
  },
};

export const listBox: ItemControl = {
  items: (control) => read(LIST, control, all(LIST, control)),
  chosen(control) {
    if (!allowsSeveral(control)) return read(LIST, control, current(LIST, control));
    const chosen = all(LIST, control).filter((index) => (ask(control, LB_GETSEL, index) | 0) > 0);
    return read(LIST, control, chosen);
  },
  choose(control, { id }, receipt) {
    if (allowsSeveral(control)) {
      ask(control, LB_SETSEL, 0, -1);
      ask(control, LB_SETSEL, 1, id);
    } else {
      ask(control, LIST.select, id);
    }
    notify(control, receipt, [SELCHANGE]);
  },
};
