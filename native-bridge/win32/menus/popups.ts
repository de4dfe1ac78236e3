// Open menus and drop-down lists. What scrolls or closes one is addressed to it, and so cannot go astray.
import type { Menus } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { processOf } from '../attributes';
import { PostMessageW } from '../bindings/user32-input';
import { inputState } from '../input-state';
import type { Receipt } from '../input/receipt';
import { VIRTUAL_KEYS } from '../virtual-keys';
import { DROP_DOWN_CLASS, readDropDown, scrollDropDown } from './drop-downs';
import { MENU_CLASS, popupMenus, shownWindows } from './popup-menus';

const WM_CANCELMODE = 0x1f;
const WM_KEYDOWN = 0x100;

type PopupAccess = Required<Pick<Menus, 'openPopups' | 'scrollPopup' | 'closePopups'>>;

export function popupAccess(receipt: Receipt): PopupAccess {
  const menusOf = (window: Handle): Handle[] => shownWindows(processOf(window), MENU_CLASS);
  const listsOf = (window: Handle): Handle[] => shownWindows(processOf(window), DROP_DOWN_CLASS);
  return {
    openPopups(window, options) {
      const menus = popupMenus(processOf(window));
      if (menus.length > 0) return menus;
      return listsOf(window).flatMap((list) => readDropDown(list, options?.onView ?? false) ?? []);
    },
    scrollPopup(window, index) {
      const menu = menusOf(window).at(-1);
      if (!menu) return listsOf(window).forEach((list) => scrollDropDown(list, index));
      // A menu scrolls to keep its lit item in view.
      const lit =
        popupMenus(processOf(window))
          .at(-1)
          ?.items.findIndex((item) => item.lit) ?? -1;
      const key = index > lit ? VIRTUAL_KEYS.DOWN : VIRTUAL_KEYS.UP;
      for (let left = Math.abs(index - lit); left > 0; left--) receipt.post(menu, [WM_KEYDOWN, key, 1]);
    },
    closePopups(window) {
      const [menu] = menusOf(window);
      const owner = menu && inputState(menu).menuOwner;
      if (owner) PostMessageW(owner, WM_CANCELMODE, 0, 0);
      // The focus is in the list's combo box.
      for (const list of listsOf(window))
        PostMessageW(inputState(list).focus, WM_KEYDOWN, VIRTUAL_KEYS.ESC, 1);
    },
  };
}
