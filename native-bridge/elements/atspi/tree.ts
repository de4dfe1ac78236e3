// Reads a tree level by level.
import { ON_VIEW, type Reach, type Tree } from '../source';
import { readAll, type Reading } from './facts';
import { isSettled, nameFromInside } from './gtk4-names';
import { addressesOf, childAt, keyOf, method } from './objects';
import { refIn, type AtspiRef, type Node, type Read } from './refs';

const BATCH = 200;
/** Enough to find the caption of a button or a row. */
const WHOLE_DEPTH = 6;

/** GTK 3 calls a viewport hidden once it has scrolled further than its own size, but not what it then shows. */
function mayShowSomething({ visible, role }: Node): boolean {
  return visible || role === 'viewport';
}

function hasMoreInside({ node, childCount }: Read): boolean {
  return childCount > 0 && !(node.ref.toolkit === 'gtk4' && isSettled(node));
}

/** Gives the root its descendants, and says whether a limit was reached. */
function walk(reading: Reading, root: Read, reach: Reach): boolean {
  const { bus } = reading;
  const deadline = performance.now() + reach.milliseconds;
  const seen = new Set([root.node.key]);
  let cut = false;

  /** Asking a table of a million cells for all its children would make it create them. */
  function childrenOf(parents: Read[]): { parent: Node; ref: AtspiRef }[] {
    const isSmall = ({ childCount }: Read): boolean => childCount <= reach.mostChildren;
    const asked = bus.askEach(parents, (parent) =>
      isSmall(parent)
        ? [method(parent.node.ref, 'Accessible.GetChildren')]
        : Array.from({ length: reach.mostChildren }, (_, index) => childAt(parent.node.ref, index)),
    );
    return asked.flatMap(([parent, answers]) => {
      cut ||= !isSmall(parent);
      return addressesOf(isSmall(parent) ? answers[0] : answers)
        .filter((address) => !seen.has(keyOf(address)) && seen.add(keyOf(address)))
        .map((address) => ({ parent: parent.node, ref: refIn(parent.node.ref, address) }));
    });
  }

  let level = [root];
  let room = reach.mostElements;
  for (let depth = 0; depth < reach.depth && level.length > 0; depth++) {
    const children = childrenOf(level.filter(hasMoreInside));
    level = [];
    while (children.length > 0) {
      if (room <= 0 || performance.now() > deadline) return true;
      const batch = children.splice(0, Math.min(BATCH, room));
      const refs = batch.map(({ ref }) => ref);
      readAll(reading, refs).forEach((child, index) => {
        if (!child || !(mayShowSomething(child.node) || reach.hidden)) return;
        batch[index]?.parent.children.push(child.node);
        level.push(child);
        room--;
      });
    }
  }
  return cut;
}

function finish(node: Node): void {
  for (const child of node.children) finish(child);
  if (node.ref.toolkit === 'gtk4') nameFromInside(node);
}

function trim(node: Node, depth: number): void {
  if (depth === 0) node.children = [];
  for (const child of node.children) trim(child, depth - 1);
}

export function readTree(reading: Reading, from: AtspiRef, reach: Reach): Tree<AtspiRef> {
  const [root] = readAll(reading, [from]);
  if (!root) return { root: null, cut: false };
  const isTooShallow = from.isReadWhole && reach.depth < WHOLE_DEPTH;
  const cut = walk(
    reading,
    root,
    isTooShallow ? { ...ON_VIEW, hidden: reach.hidden, depth: WHOLE_DEPTH } : reach,
  );
  finish(root.node);
  trim(root.node, reach.depth);
  return { root: root.node, cut };
}
