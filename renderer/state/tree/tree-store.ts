import { create } from 'zustand';
import type { OpenSnapshot } from '../../../recorder/contract/snapshots';
import type { TreeChange } from '../../../recorder/contract/spy';
import { isRealWindow } from '../../../recorder/selectors/captions';
import { realControls } from '../../../recorder/snapshot/elements';
import { api, listen } from '../api';
import { select, type Target } from '../selecting';
import { NO_SELECTION, useSelection, type Selection } from '../selection';
import { changeSettings, currentSettings, onDesktopChanged, onEngineLost, onSettingChanged } from '../shell';
import { onShownChanged, showLive, shownSnapshot } from '../snapshots';
import { onWatch, showUnlessEngineLost } from '../watching';
import { listRows, mayHoldElements, type Listing } from './rows';
import { processKey, WindowTree, type NodeKey, type TreeItem } from './window-tree';

interface TreeState extends Listing {
  query: string;
  loaded: boolean;
  /** Counts the requests to scroll to the selected row. */
  revealed: number;
}

/** Changes are shown at most this often, however many arrive. */
const REDRAW_INTERVAL = 100;
/** A huge tree that keeps changing may take this share of the page's time, and no more. */
const BUSIEST = 0.1;

const tree = new WindowTree();
const browsingExpansion = new Map<NodeKey, boolean>();
/** Apart from the other, so that ending a search brings back the tree as it was. */
const searchExpansion = new Map<NodeKey, boolean>();
let redrawCost = 0;
let redrawTimer: number | undefined;
/** What was picked while its row had not arrived. */
let awaited: NodeKey | null = null;

export const useTree = create<TreeState>(() => ({
  rows: [],
  matches: null,
  query: '',
  loaded: false,
  revealed: 0,
}));

export function keyOf({ handle, pid }: Pick<Selection, 'handle' | 'pid'>): NodeKey | null {
  return handle || (pid ? processKey(pid) : null);
}

function expansion(): Map<NodeKey, boolean> {
  return useTree.getState().query.trim() === '' ? browsingExpansion : searchExpansion;
}

function redraw(): void {
  clearTimeout(redrawTimer);
  redrawTimer = undefined;
  const { query } = useTree.getState();
  const { showHidden } = currentSettings();
  const start = performance.now();
  useTree.setState(listRows(tree.processes, { query, showHidden, expansion: expansion() }));
  redrawCost = performance.now() - start;
}

export function setQuery(query: string): void {
  searchExpansion.clear();
  useTree.setState({ query });
  redraw();
  if (query === '') revealSelection();
}

export function setExpanded(item: TreeItem, expanded: boolean, deep = false): void {
  const chosen = expansion();
  const set = (each: TreeItem): void => {
    if (each.children.length > 0 || mayHoldElements(each)) chosen.set(each.key, expanded);
    if (deep) each.children.forEach(set);
  };
  set(item);
  redraw();
}

export function selectItem(item: TreeItem): void {
  if (item.key === keyOf(useSelection.getState())) return;
  awaited = null;
  select(item.type === 'process' ? { handle: 0, pid: item.pid } : { handle: item.key, pid: item.info.pid });
}

/** Selects something that was found outside the tree, and brings its row into view. */
export function selectAndReveal(target: Target): void {
  select(target);
  revealSelection(true);
}

/** Opens the way to the selected row and scrolls to it. `insist` also lifts a search or filter that hides it. */
function revealSelection(insist = false): void {
  const key = keyOf(useSelection.getState());
  const item = key === null ? undefined : tree.get(key);
  awaited = insist && !item ? key : null;
  if (!item) return;

  if (insist && item.type !== 'process' && !item.info.visible) changeSettings({ showHidden: true });
  for (let above = item.parent; above; above = above.parent) expansion().set(above.key, true);
  redraw();
  if (
    insist &&
    useTree.getState().query !== '' &&
    !useTree.getState().rows.some((row) => row.item === item)
  ) {
    setQuery('');
  }
  useTree.setState(({ revealed }) => ({ revealed: revealed + 1 }));
}

/** The visible windows whose rows have been opened. */
export function openedWindows(): Extract<TreeItem, { type: 'window' }>[] {
  const opened: Extract<TreeItem, { type: 'window' }>[] = [];
  for (const { item, expanded } of useTree.getState().rows) {
    if (item.type === 'window' && item.info.visible && (expanded ?? expansion().get(item.key)))
      opened.push(item);
  }
  return opened;
}

export function applyChanges(changes: TreeChange[]): void {
  if (shownSnapshot()) return;
  for (const change of changes) tree.apply(change);
  if (awaited !== null && tree.get(awaited)) revealSelection(true);
  else redrawTimer ??= window.setTimeout(redraw, Math.max(REDRAW_INTERVAL, redrawCost / BUSIEST));
}

async function watch(): Promise<void> {
  // Changes can overtake the snapshot that they follow, so they are applied again after it.
  const early: TreeChange[][] = [];
  const stopKeeping = listen('treeChanged', (changes) => early.push(changes));
  try {
    const windows = await api.watchTree();
    if (shownSnapshot()) return;
    tree.reset(windows);
  } finally {
    stopKeeping();
  }
  applyChanges(early.flat());
  redraw();
  useTree.setState({ loaded: true });
}

function clear(): void {
  tree.reset([]);
  browsingExpansion.clear();
  useSelection.setState(NO_SELECTION);
  redraw();
}

function showSaved(shown: OpenSnapshot | undefined): void {
  clear();
  useTree.setState({ loaded: shown !== undefined });
  for (const { window, controls, elementsProblem: problem = null } of shown?.windows ?? []) {
    const elements = controls.filter(({ element }) => element);
    tree.apply({ type: 'window', window });
    tree.apply({ type: 'controls', window: window.handle, controls: realControls(controls) });
    tree.apply({ type: 'elements', window: window.handle, elements, problem });
    browsingExpansion.set(window.handle, true);
  }
  const front = shown?.windows.find(({ window }) => isRealWindow(window)) ?? shown?.windows[0];
  if (front) selectAndReveal({ handle: front.window.handle });
}

export function connectTree(): void {
  listen('treeChanged', applyChanges);
  onWatch(() => void watch().catch(showUnlessEngineLost));
  onEngineLost(() => useTree.setState({ loaded: shownSnapshot() !== undefined }));
  onDesktopChanged(() => (shownSnapshot() ? showLive() : clear()));
  onShownChanged(showSaved);
  onSettingChanged('showHidden', redraw);
}

/** Why the window of a row may have more elements than the tree shows. */
export function elementsProblemAt(key: NodeKey | null): string | null {
  let item = key === null ? null : tree.get(key);
  while (item && item.type !== 'window') item = item.parent;
  return item?.reading?.problem ?? null;
}

export function processNameOf(pid: number): string {
  const item = tree.get(processKey(pid));
  return item?.type === 'process' ? item.name : '';
}
