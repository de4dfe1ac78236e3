// Where a menu may hang in a GTK window. Asking these is quick enough for a menu that is open for a moment.
import type { Handle } from '../../desktop/model';
import type { Bus } from './bus';
import { method, numbersOf, property } from './objects';
import type { AtspiRef, Read } from './refs';
import { hasState } from './vocabulary';

interface Holder {
  ref: AtspiRef;
  isBar: boolean;
  /** In GTK 4 an open popover is one child more. */
  fewestChildren: number;
}

const MOST_HOLDERS = 1000;

function mayHoldMenu({ node: { ref, role, states }, childCount }: Read): boolean {
  if (ref.toolkit === 'gtk3') return childCount > 0 && ['menu bar', 'toggle button'].includes(role);
  if (ref.toolkit !== 'gtk4' || ref.surface?.isPopover) return false;
  const isMenuButton = role === 'push button' && !states.includes('focusable');
  return isMenuButton || ['combo box', 'menu item', 'text', 'entry'].includes(role);
}

export class MenuHolders {
  private readonly known = new Map<string, Holder>();

  note(read: Read): void {
    if (!mayHoldMenu(read)) return;
    const { node, childCount } = read;
    if (this.known.size > MOST_HOLDERS) this.known.clear();
    const fewestChildren = Math.min(childCount, this.known.get(node.key)?.fewestChildren ?? Infinity);
    this.known.set(node.key, { ref: node.ref, isBar: node.role === 'menu bar', fewestChildren });
  }

  /** Those that look as if their menu were open. */
  likelyIn(bus: Bus, window: Handle): AtspiRef[] {
    const own = [...this.known.values()].filter(({ ref }) => ref.window === window);
    const asked = bus.askEach(own, ({ ref }) => [
      ref.toolkit === 'gtk4' ? property(ref, 'Accessible', 'ChildCount') : method(ref, 'Accessible.GetState'),
    ]);
    return asked
      .filter(([{ isBar, fewestChildren }, [answer]]) =>
        typeof answer === 'number'
          ? answer > fewestChildren
          : isBar || hasState(numbersOf(answer), 'checked'),
      )
      .map(([{ ref }]) => ref);
  }
}
