// Follows the user through a menu, by pointer or by keys, to the command that was chosen.
import type { MenuBar, MenuItem } from '../../native-bridge/desktop/automation';
import type { KeyInput } from '../../native-bridge/desktop/input-watching';
import type { Gesture } from './gestures';
import { nameOf } from './key-roles';

export interface MenuVisit {
  /** How many gestures it took. */
  length: number;
  /** Stored texts. Empty when the menu was left without a choice; null when the choice cannot be told. */
  path: string[] | null;
}

/** The lit items, outermost first; `done` when the last was chosen. */
interface Lit {
  lit: MenuItem[];
  done?: boolean;
}

function byMnemonic(items: MenuItem[], character: string): MenuItem | undefined {
  const mnemonic = ({ text }: MenuItem): string | undefined =>
    /&(.)/.exec(text.replaceAll('&&', ''))?.[1]?.toLowerCase();
  const found = items.filter((item) => mnemonic(item) === character.toLowerCase());
  return found.length === 1 ? found[0] : undefined;
}

function itemsAt(bar: MenuBar, path: string[]): MenuItem[] {
  const items: MenuItem[] = [];
  for (const text of path) {
    const item = (items.at(-1)?.children ?? bar.items).find((one) => one.text === text);
    if (item) items.push(item);
  }
  return items.length === path.length ? items : [];
}

/** Null when it cannot be told. */
function afterKey(bar: MenuBar, lit: MenuItem[], key: KeyInput): Lit | null {
  const [above, current, name] = [lit.slice(0, -1), lit.at(-1), nameOf(key)];
  const siblings = above.at(-1)?.children ?? bar.items;
  const enter = (item: MenuItem | undefined): Lit | null => {
    if (!item) return null;
    const [first] = item.children;
    return first ? { lit: [...above, item, first] } : { lit: [...above, item], done: true };
  };
  if (key.text !== '') return enter(byMnemonic(siblings, key.text));
  if (name === 'ESC') return { lit: above };
  if (name === 'ALT' || name === 'F10') return { lit: [] };
  // A stored menu may lack items that the program adds, and arrows count those too.
  if (bar.source === 'file' || !current) return null;
  const beside = (items: MenuItem[], item: MenuItem, by: number): MenuItem[] => [
    items.at((items.indexOf(item) + by) % items.length) ?? item,
  ];
  const isInBar = above.length === 0;
  if (name === 'ENTER' || (name === 'DOWN' && isInBar)) return enter(current);
  if (name === 'DOWN' || name === 'UP')
    return isInBar ? null : { lit: [...above, ...beside(siblings, current, name === 'UP' ? -1 : 1)] };
  if (name !== 'LEFT' && name !== 'RIGHT') return null;
  if (!isInBar && name === 'RIGHT' && current.children.length > 0) return enter(current);
  if (name === 'LEFT' && above.length > 1) return { lit: above };
  const top = beside(bar.items, lit[0] ?? current, name === 'LEFT' ? -1 : 1);
  return { lit: isInBar ? top : [...top, ...(top[0]?.children.slice(0, 1) ?? [])] };
}

function byKeys(bar: MenuBar, [first, ...rest]: Gesture[]): MenuVisit | null {
  if (first?.type !== 'key') return null;
  const name = nameOf(first);
  const opened = /^ALT\+.$/.test(name) ? afterKey(bar, [], { ...first, text: first.chord.key }) : null;
  const state = name === 'ALT' || name === 'F10' ? { lit: bar.items.slice(0, 1), done: false } : opened;
  return state && onwards(bar, state, rest);
}

/** From the gesture after the one that led to `start`, which counts in the length. */
function onwards(bar: MenuBar, start: Lit, rest: Gesture[]): MenuVisit | null {
  let state: Lit | null = start;
  for (let length = 1; state; length++) {
    if (state.done || state.lit.length === 0) return { length, path: state.lit.map(({ text }) => text) };
    const next = rest[length - 1];
    // Nothing follows, so it was no menu after all: a control may have the same mnemonic.
    if (!next) return null;
    if (next.type !== 'key') {
      const byHand = byPointer(bar, rest.slice(length - 1));
      return { length: length + (byHand?.length ?? 0), path: byHand ? byHand.path : [] };
    }
    // Alt may still be held for the second letter.
    state = afterKey(
      bar,
      state.lit,
      /^ALT\+.$/.test(nameOf(next)) ? { ...next, text: next.chord.key } : next,
    );
  }
  return null;
}

/** A menu that the pointer opened has no lit item, so a letter or Down must come first. */
function byKeysAfterClick(bar: MenuBar, opened: MenuItem[], [key, ...rest]: Gesture[]): MenuVisit | null {
  const first = opened.at(-1)?.children[0];
  if (key?.type !== 'key' || !first) return null;
  const lit = [...opened, first];
  const isDown = nameOf(key) === 'DOWN' && bar.source !== 'file' && first.enabled;
  const state = key.text !== '' ? afterKey(bar, lit, key) : isDown ? { lit } : null;
  return state && onwards(bar, state, rest);
}

function byPointer(bar: MenuBar | null, gestures: Gesture[]): MenuVisit | null {
  let length = 0;
  let isUntold = false;
  let opened: MenuItem[] = [];
  for (const gesture of gestures) {
    if (gesture.type !== 'click' || (gesture.area !== 'menu' && gesture.area !== 'menuBar')) break;
    length++;
    const path = bar && gesture.menuPath ? itemsAt(bar, gesture.menuPath) : [];
    const item = path.at(-1);
    // A second click on the bar closes its menu.
    opened = path.length === 1 && opened[0] === item ? [] : path;
    // A program may enable an item as its menu opens. One that stays disabled leaves the menu open.
    const next = gestures[length];
    const staysOpen =
      next?.type === 'key' ? nameOf(next) === 'ESC' : next?.area === 'menu' || next?.area === 'menuBar';
    // A command would have closed the menu, so one more click in it shows that this was none.
    const goesOn = next?.type === 'click' && next.area === 'menu';
    if (item && item.children.length === 0 && (item.enabled || !staysOpen) && !goesOn)
      return { length, path: gesture.menuPath ?? null };
    // A click on the bar may be a command too, where the bar cannot be read.
    isUntold = !item && (gesture.area === 'menu' || !bar);
  }
  if (length === 0) return null;
  const next = gestures[length];
  if (isUntold) return { length, path: null };
  if (next?.type === 'key' && nameOf(next) !== 'ESC') {
    const byKey = bar && byKeysAfterClick(bar, opened, gestures.slice(length));
    return byKey ? { ...byKey, length: length + byKey.length } : { length, path: null };
  }
  const escapes = gestures
    .slice(length, length + 2)
    .findLastIndex((one) => one.type === 'key' && nameOf(one) === 'ESC');
  return { length: length + escapes + 1, path: [] };
}

/** Null unless the first gesture opens a menu or is in one. */
export function followMenu(bar: MenuBar | null, gestures: Gesture[]): MenuVisit | null {
  return byPointer(bar, gestures) ?? (bar && byKeys(bar, gestures));
}
