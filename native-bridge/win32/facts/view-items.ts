// List views and trees, a page at a time: reading all of a long one would hold the engine for seconds.
import type { ItemRow } from '../../desktop/window-facts';
import type { Handle } from '../../desktop/model';
import { ask, inControlMemory } from '../automation/ask';
import { LVM_GETITEMCOUNT, LVM_GETITEMTEXTW, nodeText, relative } from '../automation/common-controls';
import { ITEM_MEMORY_SIZE, readItemText } from '../automation/item-layouts';
import { CHECKED, LVM_GETEXTENDEDLISTVIEWSTYLE, LVS_EX_CHECKBOXES } from '../parts/list-view';
import { LVCF_TEXT, LVM_GETCOLUMNW } from '../parts/list-view-layout';
import { TVM_GETCOUNT } from '../parts/tree-nodes';
import type { RemoteMemory } from '../remote-memory';
import { indexesOnPage, statesIn, type PageReader } from './item-page';

/** Where an LVITEMW has `iSubItem`, whatever the pointer size. */
const SUBITEM_OFFSET = 8;
const MOST_COLUMNS = 32;

const TVM_GETITEMSTATE = 0x1127;

const LVM_GETITEMSTATE = 0x102c;

const SELECTED = 0x2;
const EXPANDED = 0x20;

function writeNumber(memory: RemoteMemory, value: number, offset: number): void {
  memory.write(Buffer.from(Int32Array.of(value).buffer), offset);
}

function columnTitles(view: Handle, memory: RemoteMemory): string[] {
  const titles: string[] = [];
  for (let exists = true; exists && titles.length < MOST_COLUMNS;) {
    // An LVCOLUMNW has its text where a TCITEMW does, and asks for it with another bit.
    const title = readItemText(memory, 'tab', 0, () => {
      writeNumber(memory, LVCF_TEXT, 0);
      exists = (ask(view, LVM_GETCOLUMNW, titles.length, memory.address) | 0) !== 0;
    });
    if (exists) titles.push(title || `Column ${titles.length + 1}`);
  }
  return titles.length > 0 ? titles : ['Text'];
}

export const listViewItems: PageReader = (view, first, count) => {
  const total = ask(view, LVM_GETITEMCOUNT) | 0;
  const wanted = SELECTED | (ask(view, LVM_GETEXTENDEDLISTVIEWSTYLE) & LVS_EX_CHECKBOXES ? CHECKED : 0);
  return inControlMemory(view, ITEM_MEMORY_SIZE, (memory) => {
    const columns = columnTitles(view, memory);
    const cell = (row: number, column: number): string =>
      readItemText(memory, 'listview', 0, () => {
        if (column > 0) writeNumber(memory, column, SUBITEM_OFFSET);
        ask(view, LVM_GETITEMTEXTW, row, memory.address);
      });
    const rows = indexesOnPage(total, first, count).map((row): ItemRow => ({
      cells: columns.map((_, column) => cell(row, column)),
      depth: 0,
      states: statesIn(ask(view, LVM_GETITEMSTATE, row, wanted), { selected: SELECTED, checked: CHECKED }),
    }));
    return { columns, rows, total };
  });
};

function* nodesFrom(tree: Handle, first: number, depth: number): Iterable<{ node: number; depth: number }> {
  for (let node = first; node !== 0; node = relative(tree, 'next', node)) {
    yield { node, depth };
    yield* nodesFrom(tree, relative(tree, 'child', node), depth + 1);
  }
}

export const treeItems: PageReader = (tree, first, count) =>
  inControlMemory(tree, ITEM_MEMORY_SIZE, (memory) => {
    const rows: ItemRow[] = [];
    let passed = 0;
    for (const { node, depth } of nodesFrom(tree, relative(tree, 'root'), 0)) {
      if (passed++ < first) continue;
      const text = nodeText(tree, memory, node);
      const state = ask(tree, TVM_GETITEMSTATE, node, SELECTED | EXPANDED);
      const states = statesIn(state, { selected: SELECTED, expanded: EXPANDED });
      if (rows.push({ cells: [text], depth, states }) === count) break;
    }
    return { columns: ['Text'], rows, total: ask(tree, TVM_GETCOUNT) >>> 0 };
  });
