// MSAA gives an element no identity, and a reference that is kept pins it in its program. So each request
// starts from the window, follows the way to the element, and lets go of everything at its end.
import { ON_VIEW, type Branch, type Facts, type Reach, type Tree } from '../source';
import type { Handle, Point } from '../../desktop/model';
import type { Accessor, Scope } from './com';
import { readState, roleName } from './vocabulary';

interface Step {
  index: number;
  siblings: number;
  role: string;
  name: string;
}

export interface MsaaRef {
  window: Handle;
  way: Step[];
}

const SELFLAG_TAKEFOCUS = 1;
const SELFLAG_TAKESELECTION = 2;
const MOST_SIBLINGS_SEARCHED = 2000;

function roleOf(scope: Scope, accessor: Accessor): string | null {
  const role = scope.variant(accessor, 'role');
  return role === null ? null : roleName(role);
}

function stateOf(scope: Scope, accessor: Accessor): ReturnType<typeof readState> {
  return readState(Number(scope.variant(accessor, 'state')) || 0);
}

/** The child that is where it was; else the one that has moved; else the one that has been renamed. */
function follow(scope: Scope, parent: Accessor, { index, siblings, role, name }: Step): Accessor | null {
  const hasRole = (child: Accessor | null): child is Accessor => !!child && roleOf(scope, child) === role;
  const isSame = (child: Accessor | null): boolean =>
    hasRole(child) && (scope.text(child, 'name') ?? '') === name;
  const count = scope.childCount(parent);
  const [inPlace = null] = index < count ? scope.children(parent, index, 1) : [];
  if (count === siblings && isSame(inPlace)) return inPlace;
  const namesakes = scope.children(parent, 0, Math.min(count, MOST_SIBLINGS_SEARCHED)).filter(isSame);
  if (namesakes.length === 1) return namesakes[0] ?? null;
  return (count === siblings ? hasRole(inPlace) : isSame(inPlace)) ? inPlace : null;
}

function find(scope: Scope, { window, way }: MsaaRef): Accessor | null {
  return way.reduce((parent, step) => parent && follow(scope, parent, step), scope.client(window));
}

function tree(scope: Scope, from: MsaaRef, reach: Reach): Tree<MsaaRef> {
  const deadline = performance.now() + reach.milliseconds;
  let room = reach.mostElements;
  let cut = false;

  function read(accessor: Accessor, depth: number, refOf: (role: string, name: string) => MsaaRef): Read {
    const role = roleOf(scope, accessor);
    // A child of this role is a real window, which is a control already.
    if (role === null || (role === 'window' && depth > 0)) return null;
    const state = stateOf(scope, accessor);
    if (!state.visible && !reach.hidden && depth > 0) return null;
    room--;
    const name = scope.text(accessor, 'name') ?? '';
    const ref = refOf(role, name);
    const key = ref.way.map((step) => `${step.index}/${step.siblings} ${step.role}`).join();
    const children = depth < reach.depth ? readChildren(accessor, ref, depth + 1) : [];
    return { ref, key, role, name, ...state, rect: scope.location(accessor), children };
  }

  function readChildren(parent: Accessor, { window, way }: MsaaRef, depth: number): Branch<MsaaRef>[] {
    const siblings = scope.childCount(parent);
    const wanted = Math.min(siblings, reach.mostChildren, room);
    cut ||= wanted < siblings;
    return scope.children(parent, 0, wanted).flatMap((child, index) => {
      const isOver = room <= 0 || performance.now() > deadline;
      cut ||= isOver;
      if (!child || isOver) return [];
      return (
        read(child, depth, (role, name) => ({ window, way: [...way, { index, siblings, role, name }] })) ?? []
      );
    });
  }

  const start = find(scope, from);
  return { root: start && read(start, 0, () => from), cut };
}

type Read = Branch<MsaaRef> | null;

function elementsAt(scope: Scope, from: MsaaRef, point: Point): Facts[] {
  let hit: Accessor | null = null;
  let inner = find(scope, from);
  for (let depth = 0; inner && depth < ON_VIEW.depth; depth++) {
    inner = scope.childAt(inner, point);
    hit = inner ?? hit;
  }
  const line: Facts[] = [];
  for (let at = hit; at && line.length < ON_VIEW.depth; at = scope.parent(at)) {
    const role = roleOf(scope, at);
    if (role === null || role === 'window') break;
    line.push({ role, name: scope.text(at, 'name') ?? '', ...stateOf(scope, at), rect: scope.location(at) });
  }
  return line;
}

function action<Args extends unknown[]>(
  act: (scope: Scope, accessor: Accessor, ...args: Args) => boolean,
): (scope: Scope, ref: MsaaRef, ...args: Args) => boolean {
  return (scope, ref, ...args) => {
    const accessor = find(scope, ref);
    return accessor !== null && act(scope, accessor, ...args);
  };
}

export const REQUESTS = {
  tree,
  elementsAt,
  value(scope: Scope, ref: MsaaRef): string | null {
    const accessor = find(scope, ref);
    const mayBeRead = accessor && !stateOf(scope, accessor).states.includes('protected');
    return mayBeRead ? scope.text(accessor, 'value') : null;
  },
  setValue: action((scope, accessor, text: string) => scope.setValue(accessor, text)),
  focus: action((scope, accessor) => scope.select(accessor, SELFLAG_TAKEFOCUS)),
  select: action((scope, accessor) => scope.select(accessor, SELFLAG_TAKEFOCUS | SELFLAG_TAKESELECTION)),
  press: action((scope, accessor) => scope.doDefaultAction(accessor)),
};

export interface Request {
  name: keyof typeof REQUESTS;
  args: unknown[];
}
