// Finds a tree's items. A handle of one is an address in the program, and sending a stale one may crash it. So no
// handle is kept for use: each is only compared with those that the tree gives now.
import type { ItemSearch } from '../../desktop/elements';
import { tell } from '../automation/ask';
import { relative, TVE_EXPAND, TVM_EXPAND, TVM_GETITEMW } from '../automation/common-controls';
import { MOST_ITEMS } from '../automation/item-control';
import type { Control } from './control';
import { LAYOUTS } from './layouts';
import { textQuestion } from './questions';
import { Recent } from './recent';
import { deadlineOf } from './row-search';

export const TVM_GETCOUNT = 0x1105;
const TVM_GETVISIBLECOUNT = 0x1110;
const TVIF_TEXT = 0x1;
const TVIF_STATE = 0x8;
const TVIF_HANDLE = 0x10;
const TVIF_CHILDREN = 0x40;
const ALL_STATES = 0xffff;
const MOST_ON_VIEW = 500;
const DEEPEST = 200;

export interface TreeNode {
  handle: number;
  text: string;
  state: number;
  hasChildren: boolean;
  /** Among its siblings, from 1. */
  place: number;
  parent: TreeNode | null;
}

type Position = Pick<TreeNode, 'handle' | 'place' | 'parent'>;

/** Outermost first, and itself last. */
export function lineOf(node: TreeNode | null): TreeNode[] {
  return node ? [...lineOf(node.parent), node] : [];
}

function readNodes(control: Control, positions: Position[]): TreeNode[] {
  const layout = LAYOUTS.TVITEMW;
  return control.askAll(
    positions.map((position) =>
      textQuestion({
        message: TVM_GETITEMW,
        wParam: 0,
        layout,
        mask: TVIF_HANDLE | TVIF_TEXT | TVIF_STATE | TVIF_CHILDREN,
        lay(slot): void {
          slot.setPointer(layout.hItem, position.handle);
          slot.setNumber(layout.stateMask, ALL_STATES);
        },
        take: (text, slot) => ({
          ...position,
          text,
          state: slot.number(layout.state),
          hasChildren: slot.number(layout.cChildren) !== 0,
        }),
      }),
    ),
  );
}

/** They end with `last`, if that is among them. */
function positionsIn({ handle: tree }: Control, parent: TreeNode | null, last: number = 0): Position[] {
  const positions: Position[] = [];
  let handle = parent ? relative(tree, 'child', parent.handle) : relative(tree, 'root');
  for (; handle !== 0 && positions.length < MOST_ITEMS; handle = relative(tree, 'next', handle)) {
    positions.push({ handle, parent, place: positions.length + 1 });
    if (handle === last) break;
  }
  return positions;
}

/** Counting an item's elder siblings takes a message for each, and the top row of a long branch has thousands. */
const places = new Recent<string, number>(1000);

function placeOf(control: Control, handle: number): number {
  const tree = control.handle;
  const previous = relative(tree, 'previous', handle);
  if (previous === 0) return 1;
  const key = [tree, control.ask(TVM_GETCOUNT), handle, previous].join();
  let place = places.get(key);
  if (place !== undefined) return place;
  place = 1;
  for (let elder = previous; elder !== 0 && place < MOST_ITEMS; elder = relative(tree, 'previous', elder))
    place++;
  return places.set(key, place);
}

export function nodesOnView(control: Control): TreeNode[] {
  const tree = control.handle;
  const most = Math.min(control.ask(TVM_GETVISIBLECOUNT) + 1, MOST_ON_VIEW);
  const shown: number[] = [];
  for (
    let at = relative(tree, 'firstVisible');
    at !== 0 && shown.length < most;
    at = relative(tree, 'nextVisible', at)
  )
    shown.push(at);
  const above: number[] = [];
  for (let at = shown[0] ?? 0; at !== 0 && above.length < DEEPEST;) {
    at = relative(tree, 'parent', at);
    if (at !== 0) above.unshift(at);
  }
  const nodes = readNodes(
    control,
    [...above, ...shown].map((handle) => ({ handle, place: 0, parent: null })),
  );
  const byHandle = new Map(nodes.map((node) => [node.handle, node]));
  const lastPlaceIn = new Map<TreeNode | null, number>();
  nodes.forEach((node, at) => {
    const parent = (node.parent = byHandle.get(relative(tree, 'parent', node.handle)) ?? null);
    node.place = at <= above.length ? placeOf(control, node.handle) : (lastPlaceIn.get(parent) ?? 0) + 1;
    lastPlaceIn.set(parent, node.place);
  });
  return nodes.slice(above.length);
}

export interface Step {
  handle: number;
  text: string;
}

/** The item at the end of a way. One whose program has made it anew is found by its text, if no sibling shares that. */
export function nodeAt(control: Control, way: Step[]): TreeNode | null {
  let node: TreeNode | null = null;
  for (const { handle, text } of way) {
    const elders: Position[] = positionsIn(control, node, handle);
    const [same]: TreeNode[] = readNodes(control, elders.at(-1)?.handle === handle ? elders.slice(-1) : []);
    const namesakes: TreeNode[] =
      same?.text === text
        ? [same]
        : readNodes(control, positionsIn(control, node)).filter((one) => one.text === text);
    if (!namesakes[0] || namesakes.length > 1) return null;
    [node] = namesakes;
  }
  return node;
}

function pathOf(node: TreeNode): string {
  return lineOf(node)
    .map(({ text }) => text.toLowerCase())
    .join('\\');
}

/** Those that are loaded, in the order shown, and those that opening the items on an exact path loads. */
export function findNodes(control: Control, search: ItemSearch): { nodes: TreeNode[]; cut: boolean } {
  const [deadline, wanted = ''] = [deadlineOf(search), search.exact?.toLowerCase()];
  const nodes: TreeNode[] = [];
  let cut = false;
  const isOnWay = (node: TreeNode): boolean => `${wanted}\\`.startsWith(`${pathOf(node)}\\`);

  function childrenOf(parent: TreeNode | null): TreeNode[] {
    const children = readNodes(control, positionsIn(control, parent));
    if (!parent || !isOnWay(parent) || pathOf(parent) === wanted || children.some(isOnWay)) return children;
    // Some trees load an item's children only when it is opened.
    tell(control.handle, TVM_EXPAND, TVE_EXPAND, parent.handle);
    return readNodes(control, positionsIn(control, parent));
  }

  function visit(parent: TreeNode | null, depth: number): void {
    for (const node of childrenOf(parent)) {
      if (nodes.length >= search.most) return;
      if (search.passes(node.text) || (wanted !== '' && pathOf(node) === wanted)) nodes.push(node);
      // The way of a path is short, and is followed even when the time is up.
      const isLate = performance.now() > deadline || depth >= DEEPEST;
      if (isLate && !isOnWay(node)) cut = true;
      else visit(node, depth + 1);
    }
  }
  if (search.column === undefined) visit(null, 0);
  return { nodes, cut };
}
