// The native menu shows the page's commands, so that menu, toolbar and shortcuts cannot disagree.
import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { MENU_NAMES, type MenuEntry, type MenuName } from '../recorder/contract/shell';
import type { AppContext } from './context';

/** Groups that Electron carries out itself, by their place among the page's groups. */
const BUILT_IN: Partial<Record<MenuName, Record<number, Item[]>>> = {
  File: { 100: [{ role: 'close', label: 'Exit', accelerator: 'Ctrl+Q' }] },
  Edit: { 20: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }] },
  View: { 90: [{ role: 'zoomIn', accelerator: 'Ctrl+=' }, { role: 'zoomOut' }, { role: 'resetZoom' }] },
};

export function setUpMenu(context: AppContext): void {
  function toItem(entry: MenuEntry): Item {
    return {
      id: entry.id,
      label: entry.label.replaceAll('&', '&&'),
      enabled: entry.enabled,
      type: entry.checked === undefined ? 'normal' : 'checkbox',
      checked: entry.checked ?? false,
      accelerator: entry.shortcut,
      // Only shown: the page handles the keys.
      registerAccelerator: false,
      click: () => context.emit('menuChosen', entry.id),
    };
  }

  function itemsOf(menu: MenuName, entries: MenuEntry[]): Item[] {
    // Whole-number keys are listed in ascending order.
    const groups: Record<number, Item[]> = structuredClone(BUILT_IN[menu] ?? {});
    for (const entry of entries.filter((each) => each.menu === menu)) {
      const group = (groups[entry.group] ??= []);
      const label = entry.submenu;
      const submenu = group.find((item) => item.submenu && item.label === label)?.submenu;
      if (Array.isArray(submenu)) submenu.push(toItem(entry));
      else group.push(label ? { label, submenu: [toItem(entry)] } : toItem(entry));
    }
    return Object.values(groups)
      .flatMap((group): Item[] => [{ type: 'separator' }, ...group])
      .slice(1);
  }

  function setMenu(entries: MenuEntry[]): void {
    const menus = MENU_NAMES.map((menu) => ({ label: `&${menu}`, submenu: itemsOf(menu, entries) }));
    Menu.setApplicationMenu(Menu.buildFromTemplate(menus.filter(({ submenu }) => submenu.length > 0)));
  }

  setMenu([]);
  context.serve({
    setMenu,
    showEditorMenu: (entries) =>
      void Menu.buildFromTemplate(itemsOf('Edit', entries)).popup({ window: context.window }),
  });
}
