import { AutomationError, type MenuBar, type MenuItem, type Menus } from '../interfaces/automation';
import { isMenuEntry } from '../interfaces/element-roles';
import { isElementHandle, type Handle } from '../model';
import type { ElementRegistry } from './registry';
import { ALL_ITEMS, type Branch, type ElementSource } from './source';

/** Qt and MSAA put a popup between an item and the items that it opens. */
function entriesUnder<Ref>({ children }: Branch<Ref>): Branch<Ref>[] {
  return children.flatMap((child) => (child.role === 'popup menu' ? entriesUnder(child) : [child]));
}

/** Where a window has no menu bar of the system's, one that is made of elements serves. */
export function menusWithElements<Ref>(
  menus: Menus,
  source: ElementSource<Ref>,
  registry: ElementRegistry<Ref>,
): Menus {
  function readBar(window: Handle): MenuBar | null {
    const bar = registry.read(window).elements.find(({ className }) => className === 'menu bar');
    if (!bar) return null;
    const { ref, host } = registry.require(bar.handle);
    const itemsOf = (menu: Branch<Ref>, parent: Handle): MenuItem[] =>
      entriesUnder(menu).flatMap((branch, position) => {
        if (!isMenuEntry(branch) || branch.name === '') return [];
        const { handle } = registry.add(branch, host, parent, bar.pid);
        const children = itemsOf(branch, handle);
        return {
          text: branch.name.trim().replaceAll('&', '&&'),
          position,
          id: children.length > 0 ? 0 : handle,
          enabled: branch.enabled,
          checked: branch.states.includes('checked'),
          children,
        };
      });
    const { root } = source.tree(ref, ALL_ITEMS);
    return root && { source: 'live', items: itemsOf(root, bar.handle) };
  }

  return {
    read: (window, options) => menus.read(window, options) ?? readBar(window),
    invoke(window: Handle, item: MenuItem): void {
      if (!isElementHandle(item.id)) return menus.invoke(window, item);
      if (!source.press(registry.require(item.id).ref)) {
        throw new AutomationError('The program does not let this menu item be chosen. Use SendKeys instead.');
      }
    },
  };
}
