import { AutomationError } from '../../desktop/automation';
import type { ItemPage } from '../../desktop/window-facts';
import type { ControlKind, Handle } from '../../desktop/model';
import { tabControl } from '../automation/common-controls';
import type { ItemControl } from '../automation/item-control';
import { comboBox, listBox } from '../automation/list-boxes';
import { responds, whyMessageFailed } from '../messages';
import { windows } from '../windows';
import { statusBarItems, toolbarItems } from './bar-items';
import type { PageReader } from './item-page';
import { listViewItems, treeItems } from './view-items';

function pagesOf(kind: ItemControl): PageReader {
  return (control, first, count) => {
    const all = kind.items(control);
    const chosen = new Set(kind.chosen(control).map(({ id }) => id));
    const rows = all
      .slice(first, first + count)
      .map(({ id, text }) => ({ cells: [text], depth: 0, states: chosen.has(id) ? ['selected'] : [] }));
    return { columns: ['Text'], rows, total: all.length };
  };
}

const READERS: Partial<Record<ControlKind, PageReader>> = {
  combo: pagesOf(comboBox),
  list: pagesOf(listBox),
  tab: pagesOf(tabControl),
  listview: listViewItems,
  tree: treeItems,
  toolbar: toolbarItems,
  statusbar: statusBarItems,
};

export function items(control: Handle, first: number, count: number): ItemPage | null {
  const read = READERS[windows.info(control)?.kind ?? 'other'];
  if (!read) return null;
  try {
    // Asked first, because the readers wait four times as long.
    if (responds(control)) return read(control, first, count);
    throw new AutomationError(`The items cannot be read: ${whyMessageFailed()}.`);
  } catch (error) {
    if (windows.exists(control)) throw error;
    return null;
  }
}
