// Combo boxes and list boxes. Windows copies their texts between processes by itself.
import { AutomationError, type Item } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { parentOf, styleOf } from '../attributes';
import { wideText } from '../bindings/buffers';
import { GetDlgCtrlID, toHandle } from '../bindings/user32';
import { WM_COMMAND } from '../bindings/user32-input';
import { className } from '../text';
import { ask, inControlMemory } from './ask';
import { indexesUpTo, MOST_ITEMS, type ItemControl } from './item-control';
import { ITEM_MEMORY_SIZE, readItemText } from './item-layouts';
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
export const LIST = {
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
const LB_GETSELITEMS = 0x191;
const LB_GETSELCOUNT = 0x190;
const CBEM_GETCOMBOCONTROL = 0x406;
const CBEM_GETITEMW = 0x40d;
const EXTENDED_COMBOS = /^(?:ComboBoxEx32|TComboBoxEx|ImageCombo(?:20)?WndClass)$/i;
/** LBS_MULTIPLESEL or LBS_EXTENDEDSEL. */
const SEVERAL_CHOICES = 0x808;
/** CBN_SELCHANGE and LBN_SELCHANGE alike. */
const SELCHANGE = 1;
const CBN_SELENDOK = 9;
/** The message takes no buffer size, and an item may grow between the two questions. */
const SPARE_CHARACTERS = 4096;

type TextReader = (indexes: number[]) => string[];

export function hasStrings(box: Box, control: Handle): boolean {
  const style = styleOf(control);
  return !(style & box.ownerDrawn) || (style & box.hasStrings) !== 0;
}

function storedTexts(box: Box, control: Handle): TextReader {
  return (indexes) =>
    indexes.map((id) => {
      const buffer = Buffer.allocUnsafeSlow(
        (Math.max(ask(control, box.length, id) | 0, 0) + SPARE_CHARACTERS) * 2,
      );
      return wideText(buffer, ask(control, box.text, id, buffer) | 0);
    });
}

export function isExtendedCombo(control: Handle): boolean {
  return EXTENDED_COMBOS.test(className(control));
}

/** A ComboBoxEx keeps the texts of the plain combo box inside it, and paints them. */
function extendedTexts(outer: Handle): TextReader {
  // A text that the program gives by callback comes only by the plain message.
  const calledBack = (id: number): string =>
    (hasStrings(COMBO, outer) && storedTexts(COMBO, outer)([id])[0]) || '';
  return (indexes) =>
    inControlMemory(outer, ITEM_MEMORY_SIZE, (memory) =>
      indexes.map(
        (id) =>
          readItemText(memory, 'combo', id, () => ask(outer, CBEM_GETITEMW, 0, memory.address)) ||
          calledBack(id),
      ),
    );
}

/** Null when the program paints the items from data of its own. */
function textsOfCombo(combo: Handle): TextReader | null {
  if (hasStrings(COMBO, combo)) return storedTexts(COMBO, combo);
  return isExtendedCombo(parentOf(combo)) ? extendedTexts(parentOf(combo)) : null;
}

/** Null as above. */
export function textsOfList(list: Handle): TextReader | null {
  if (hasStrings(LIST, list)) return storedTexts(LIST, list);
  const outer = parentOf(parentOf(list));
  return isExtendedCombo(outer) ? extendedTexts(outer) : null;
}

function read(box: Box, control: Handle, indexes: number[]): Item[] {
  const textsAt = box === COMBO ? textsOfCombo(control) : textsOfList(control);
  if (!textsAt) throw new AutomationError('The program paints these items itself, so they have no text.');
  const texts = textsAt(indexes);
  return indexes.map((id, at) => ({ id, text: texts[at] ?? '', ancestors: [] }));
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

export function chosenIndexes(list: Handle): number[] {
  if (!allowsSeveral(list)) return current(LIST, list);
  const count = Math.min(ask(list, LB_GETSELCOUNT) | 0, MOST_ITEMS);
  if (count <= 0) return [];
  const indexes = Buffer.alloc(count * 4);
  return indexesUpTo(ask(list, LB_GETSELITEMS, count, indexes) | 0).map((at) => indexes.readInt32LE(at * 4));
}

export const comboBox: ItemControl = {
  items: (control) => read(COMBO, control, all(COMBO, control)),
  chosen: (control) => read(COMBO, control, current(COMBO, control)),
  choose(control, { id }, receipt) {
    if (ask(control, CB_GETDROPPEDSTATE)) ask(control, CB_SHOWDROPDOWN, 0);
    // A ComboBoxEx must know the choice itself. It passes the notifications on.
    ask(isExtendedCombo(parentOf(control)) ? parentOf(control) : control, COMBO.select, id);
    notify(control, receipt, [CBN_SELENDOK, SELCHANGE]);
  },
};

const innerOf = (outer: Handle): Handle => toHandle(ask(outer, CBEM_GETCOMBOCONTROL));

export const extendedCombo: ItemControl = {
  items: (outer) => comboBox.items(innerOf(outer)),
  chosen: (outer) => comboBox.chosen(innerOf(outer)),
  choose: (outer, item, receipt) => comboBox.choose(innerOf(outer), item, receipt),
};

export const listBox: ItemControl = {
  items: (control) => read(LIST, control, all(LIST, control)),
  chosen: (control) => read(LIST, control, chosenIndexes(control)),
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
