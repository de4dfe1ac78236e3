import {
  AutomationError,
  orNull,
  type CheckState,
  type ControlAccess,
  type Item,
} from '../../desktop/automation';
import type { ControlKind, Handle } from '../../desktop/model';
import { BM_GETCHECK } from '../bindings/user32';
import { sendMessage } from '../messages';
import { className } from '../text';
import { windows } from '../windows';
import { expandNode, listView, tabControl, treeView } from './common-controls';
import { setText } from './edit-text';
import type { ItemControl } from './item-control';
import { comboBox, extendedCombo, isExtendedCombo, listBox } from './list-boxes';
import type { Receipt } from '../input/receipt';

const CHECK_STATES: CheckState[] = ['off', 'on', 'mixed'];

const ITEM_CONTROLS: Partial<Record<ControlKind, ItemControl>> = {
  combo: comboBox,
  list: listBox,
  listview: listView,
  tree: treeView,
  tab: tabControl,
};

function kindOfControl(control: Handle): ControlKind {
  return windows.info(control)?.kind ?? 'other';
}

/** Two have items though their kind is none of those: a ComboBoxEx, and the list inside a combo box. */
function accessTo(control: Handle): ItemControl | undefined {
  const kind = kindOfControl(control);
  if (kind !== 'other') return ITEM_CONTROLS[kind];
  if (isExtendedCombo(control)) return extendedCombo;
  return className(control) === 'ComboLBox' ? listBox : undefined;
}

function readItems(control: Handle, which: 'items' | 'chosen'): Item[] | null {
  return orNull(() => accessTo(control)?.[which](control) ?? null);
}

export function createControlAccess(receipt: Receipt): ControlAccess {
  return {
    items: (control: Handle): Item[] | null => readItems(control, 'items'),
    chosenItems: (control: Handle): Item[] | null => readItems(control, 'chosen'),
    chooseItem(control: Handle, item: Item): void {
      const access = accessTo(control);
      if (!access) throw new AutomationError('The control has no items.');
      access.choose(control, item, receipt);
    },
    expandItem(control: Handle, item: Item): void {
      if (kindOfControl(control) === 'tree') expandNode(control, item, receipt);
    },
    checkState(control: Handle): CheckState | null {
      // Any other button answers "off", whatever it has painted.
      if (!['checkbox', 'radio'].includes(kindOfControl(control))) return null;
      return CHECK_STATES[sendMessage(control, BM_GETCHECK) ?? -1] ?? null;
    },
    setText,
  };
}
