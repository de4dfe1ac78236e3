import type { ControlKind } from '../../desktop/model';
import { isWine } from '../automation/wine';
import { kindOf } from '../class-families';
import { header } from './header';
import { links } from './links';
import { listBox } from './list-box';
import { listView } from './list-view';
import type { Family } from './piece';
import { statusBar } from './status-bar';
import { tabs } from './tabs';
import { toolbar } from './toolbar';
import { tree } from './tree';
import { wineTray } from './wine-tray';

const OF_KIND: Partial<Record<ControlKind, Family>> = {
  list: listBox,
  listview: listView,
  tree,
  tab: tabs,
  toolbar,
  statusbar: statusBar,
};

/** These have no kind of their own. */
const OF_CLASS: [RegExp, Family][] = [
  [/^ComboLBox$/i, listBox],
  [/^(?:WindowsForms\d+\.)?SysHeader32|^THeaderControl$/i, header],
  [/^(?:WindowsForms\d+\.)?SysLink|^TLinkLabel$/i, links],
];
const WINE_TRAYS = /^(?:__wine\w+_tray_icon|Shell_TrayWnd)$/;

/** Undefined for a class whose controls have no parts. */
export function familyOf(className: string, kind: ControlKind = kindOf(className, 0)): Family | undefined {
  if (WINE_TRAYS.test(className) && isWine()) return wineTray;
  return OF_KIND[kind] ?? OF_CLASS.find(([pattern]) => pattern.test(className))?.[1];
}
