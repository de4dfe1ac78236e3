// Reads a tree level by level, with the questions about many objects under way at once.
import type { Branch, Reach, Tree } from '../source';
import { kindOfElement } from '../../desktop/element-roles';
import { NAMED_BY_LABEL, type Point } from '../../desktop/model';
import type { Bus } from './bus';
import type { AtspiRef } from './frames';
import type { Call } from './libdbus';
import { addressesOf, extents, listOf, method, numbersOf, property, rectOf, textOf } from './objects';
import { readState, roleName } from './vocabulary';

interface Read {
  branch: Branch<AtspiRef>;
  childCount: number;
}

const BATCH = 200;
const RELATION_LABELLED_BY = 2;
/** GTK says that a row which is scrolled out of view is showing, at the lowest 32-bit number. */
const FAR_AWAY = -1_000_000;

function questionsAbout(ref: AtspiRef): Call[] {
  return [
    method(ref, 'Accessible.GetRole'),
    method(ref, 'Accessible.GetState'),
    property(ref, 'Accessible', 'Name'),
    property(ref, 'Accessible', 'ChildCount'),
    extents(ref, ref.inWindow),
  ];
}

function readAll(bus: Bus, refs: AtspiRef[], origin: Point): (Read | null)[] {
  const answers = bus.callAll(refs.flatMap(questionsAbout));
  const each = answers.length / refs.length;
  const read = refs.map((ref, index): Read | null => {
    const [roleNumber, words, name, childCount, place] = answers.slice(index * each, (index + 1) * each);
    const role = roleName(Number(roleNumber));
    const state = typeof roleNumber === 'number' && readState(role, numbersOf(words));
    if (!state) return null;
    const { x, y, width, height } = rectOf(place);
    const { scale } = ref;
    const isPlaced = x > FAR_AWAY && y > FAR_AWAY;
    const rect = isPlaced
      ? { x: origin.x + x * scale, y: origin.y + y * scale, width: width * scale, height: height * scale }
      : rectOf(null);
    const facts = { role, name: textOf(name), ...state, visible: state.visible && isPlaced, rect };
    return {
      branch: { ref, key: `${ref.to}${ref.path}`, ...facts, children: [] },
      childCount: Number(childCount) || 0,
    };
  });
  nameFields(
    bus,
    read.flatMap((one) => one?.branch ?? []),
  );
  return read;
}

/** A field goes by its label. A combo box gives its choice as its name, which is no name to find it by. */
function nameFields(bus: Bus, branches: Branch<AtspiRef>[]): void {
  const fields = branches.filter((branch) => {
    const kind = kindOfElement(branch);
    return kind === 'combo' || (branch.name === '' && NAMED_BY_LABEL.includes(kind));
  });
  const relations = bus.callAll(fields.map(({ ref }) => method(ref, 'Accessible.GetRelationSet')));
  const labelled = fields.flatMap((field, index) => {
    field.name = '';
    const relation = listOf(relations[index])
      .map(listOf)
      .find(([type]) => type === RELATION_LABELLED_BY);
    return addressesOf(relation?.[1])
      .slice(0, 1)
      .map((label) => ({ field, label }));
  });
  const names = bus.callAll(labelled.map(({ label }) => property(label, 'Accessible', 'Name')));
  labelled.forEach(({ field }, index) => (field.name = textOf(names[index])));
}

/** GTK 3 calls a viewport hidden once it has scrolled further than its own size, but not what it then shows. */
function mayShowSomething({ visible, role }: Branch<AtspiRef>): boolean {
  return visible || role === 'viewport';
}

/** `origin` is what the toolkit's coordinates count from. */
export function readTree(bus: Bus, from: AtspiRef, origin: Point, reach: Reach): Tree<AtspiRef> {
  const deadline = performance.now() + reach.milliseconds;
  const [root = null] = readAll(bus, [from], origin);
  const seen = new Set([`${from.to}${from.path}`]);
  let cut = false;

  /** Asking a table of a million cells for all its children would make it create them. */
  function childrenOf(parents: Read[]): { parent: Read; ref: AtspiRef }[] {
    const isSmall = ({ childCount }: Read): boolean => childCount <= reach.mostChildren;
    const small = parents.filter(isSmall);
    const lists = bus.callAll(small.map(({ branch }) => method(branch.ref, 'Accessible.GetChildren')));
    return parents.flatMap((parent) => {
      cut ||= !isSmall(parent);
      const at = (_: unknown, int: number): Call =>
        method(parent.branch.ref, 'Accessible.GetChildAtIndex', { int });
      const references = isSmall(parent)
        ? lists[small.indexOf(parent)]
        : bus.callAll(Array.from({ length: reach.mostChildren }, at));
      return addressesOf(references)
        .filter(({ to, path }) => !seen.has(to + path) && seen.add(to + path))
        .map((address) => ({ parent, ref: { ...from, ...address } }));
    });
  }

  let level = root ? [root] : [];
  let room = reach.mostElements;
  for (let depth = 0; depth < reach.depth && level.length > 0; depth++) {
    const children = childrenOf(level.filter(({ childCount }) => childCount > 0));
    level = [];
    while (children.length > 0) {
      if (room <= 0 || performance.now() > deadline) return { root: root?.branch ?? null, cut: true };
      const batch = children.splice(0, Math.min(BATCH, room));
      const refs = batch.map(({ ref }) => ref);
      readAll(bus, refs, origin).forEach((child, index) => {
        if (!child || !(mayShowSomething(child.branch) || reach.hidden)) return;
        batch[index]?.parent.branch.children.push(child.branch);
        level.push(child);
        room--;
      });
    }
  }
  return { root: root?.branch ?? null, cut };
}
