// For a Wine whose menus cannot be read. Most programs load theirs from their file, and so can we.
import type { MenuItem } from '../../desktop/automation';
import type { Word } from '../bindings/c-types';
import { callbackType, withCallback } from '../bindings/callbacks';
import { EnumResourceNamesW, FreeLibrary, LoadLibraryExW } from '../bindings/launching';
import { DestroyMenu, LoadMenuW } from '../bindings/user32-input';
import { readMenuItems } from './items';
import { systemMenus } from './system-menus';

const RT_MENU = 4;
/** Maps the file without running any of it. */
const LOAD_LIBRARY_AS_DATAFILE = 0x2;

const NAME_CALLBACK = callbackType('int', ['intptr_t', 'intptr_t', 'intptr_t', 'intptr_t']);

/** The file says how an item starts out, not how it is now. */
function withoutState(item: MenuItem): MenuItem {
  return { ...item, enabled: true, checked: false, children: item.children.map(withoutState) };
}

/** The top items of every menu in a program's file. */
export function menusInFile(path: string): MenuItem[] {
  const module = LoadLibraryExW(path, 0, LOAD_LIBRARY_AS_DATAFILE);
  if (!module) return [];
  const items: MenuItem[] = [];
  const onMenu = (_module: Word, _type: Word, name: Word): number => {
    const menu = LoadMenuW(module, name);
    items.push(...readMenuItems(systemMenus, menu).map(withoutState));
    DestroyMenu(menu);
    return 1;
  };
  try {
    withCallback(NAME_CALLBACK, onMenu, (callback) => EnumResourceNamesW(module, RT_MENU, callback, 0));
  } finally {
    FreeLibrary(module);
  }
  return items;
}
