// Qt lists a context menu under nothing. It would announce one to a listener, but once there is a listener it
// also sends every key over the bus, passwords included. So menus are looked for among its numbered objects.
import type { Bus } from './bus';
import { addressOf, method, numbersOf, property, type Address } from './objects';
import { hasState, roleName } from './vocabulary';

const PREFIX = '/org/a11y/atspi/accessible/';
const FIRST_NUMBER = 2 ** 31;
/** Objects that are gone leave gaps. A longer one than this is taken for the end. */
const STRIDE = 200;
const SEARCH_TIME = 1000;
const MOST_NESTED = 20;

interface Program {
  /** The numbers between these have been asked about. */
  searched: { from: number; to: number };
  highest: number;
  menus: Address[];
}

export class QtMenus {
  private readonly programs = new Map<string, Program>();

  /** Objects are numbered as they are made, so a new menu is near the newest that was seen. */
  note({ to, path }: Address): void {
    const program = this.programOf(to);
    program.highest = Math.max(program.highest, Number(path.slice(PREFIX.length)) || 0);
  }

  /** The outermost menu that is open, or the bar that it hangs from. */
  find(bus: Bus, to: string): Address | null {
    const program = this.programOf(to);
    const { searched } = program;
    const deadline = performance.now() + SEARCH_TIME;
    const search = (from: number): number[] => this.search(bus, to, from);
    let open = this.showing(bus, program);
    if (open) return outermost(bus, open);
    if (program.highest > searched.to + STRIDE) searched.from = searched.to = program.highest;
    for (let last; performance.now() < deadline && (last = search(searched.to).at(-1));)
      searched.to = last + 1;
    while (
      !(open = this.showing(bus, program)) &&
      searched.from > FIRST_NUMBER &&
      performance.now() < deadline
    )
      search((searched.from = Math.max(FIRST_NUMBER, searched.from - STRIDE)));
    return open && outermost(bus, open);
  }

  private programOf(to: string): Program {
    const searched = { from: FIRST_NUMBER, to: FIRST_NUMBER };
    const program = this.programs.get(to) ?? { searched, highest: FIRST_NUMBER, menus: [] };
    this.programs.set(to, program);
    return program;
  }

  /** Keeps the menus among the numbers of one stride, and gives the numbers that are in use. */
  private search(bus: Bus, to: string, from: number): number[] {
    const { menus } = this.programOf(to);
    const numbers = Array.from({ length: STRIDE }, (_, index) => from + index);
    const asked = bus.askEach(numbers, (number) => [
      method({ to, path: PREFIX + number }, 'Accessible.GetRole'),
    ]);
    return asked.flatMap(([number, [role]]) => {
      const path = PREFIX + number;
      const isNew = roleName(Number(role)) === 'popup menu' && !menus.some((menu) => menu.path === path);
      if (isNew) menus.push({ to, path });
      return typeof role === 'number' ? [number] : [];
    });
  }

  private showing(bus: Bus, program: Program): Address | null {
    const alive = bus
      .askEach(program.menus, (menu) => [method(menu, 'Accessible.GetState')])
      .filter(([, [words]]) => words);
    program.menus.splice(0, Infinity, ...alive.map(([menu]) => menu));
    return alive.find(([, [words]]) => hasState(numbersOf(words), 'showing'))?.[0] ?? null;
  }
}

/** A menu's parent is the item that opens it, if any does. */
function outermost(bus: Bus, menu: Address): Address {
  let found = menu;
  for (let at = menu, depth = 0; depth < MOST_NESTED; depth++) {
    const parent = addressOf(bus.call(property(at, 'Accessible', 'Parent')));
    const questions = parent
      ? ['GetRole', 'GetState'].map((name) => method(parent, `Accessible.${name}`))
      : [];
    const [number, words] = bus.callAll(questions);
    const role = roleName(Number(number));
    if (!parent || !role.includes('menu') || !hasState(numbersOf(words), 'showing')) break;
    if (role === 'popup menu' || role === 'menu bar') found = parent;
    at = parent;
  }
  return found;
}
