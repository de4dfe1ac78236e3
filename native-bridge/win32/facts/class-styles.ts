// The low 16 bits of a style mean something else in each class.
import type { ControlKind } from '../../desktop/model';
import { kindOf } from '../class-families';
import * as control from './control-styles';
import { joined, type StyleTable } from './style-table';
import * as system from './system-styles';

export interface ClassStyles {
  own: StyleTable;
  /** Further styles that the control keeps itself, and the messages that read and set them. */
  kept?: { table: StyleTable; get: number; set: number };
}

const BY_KIND: Partial<Record<ControlKind, ClassStyles>> = {
  button: { own: system.BUTTON },
  group: { own: system.BUTTON },
  edit: { own: joined(system.ANY_EDIT, system.PLAIN_EDIT) },
  label: { own: system.STATIC },
  combo: { own: system.COMBO_BOX },
  list: { own: system.LIST_BOX },
  scrollbar: { own: system.SCROLL_BAR },
  mdiclient: { own: system.MDI_CLIENT },
  listview: { own: control.LIST_VIEW, kept: { table: control.LIST_VIEW_EX, get: 0x1037, set: 0x1036 } },
  tree: { own: control.TREE_VIEW, kept: { table: control.TREE_VIEW_EX, get: 0x112d, set: 0x112c } },
  tab: { own: control.TAB, kept: { table: control.TAB_EX, get: 0x1335, set: 0x1334 } },
  toolbar: {
    own: joined(control.TOOLBAR, control.BAR),
    kept: { table: control.TOOLBAR_EX, get: 0x455, set: 0x454 },
  },
  statusbar: { own: joined(control.STATUS_BAR, control.BAR) },
};

/** Not anchored, because Windows Forms wraps a class's name in more of its own. */
const BY_NAME: [RegExp, ClassStyles][] = [
  [/^#32770$/, { own: system.DIALOG }],
  [/(^|\.|^T)RichEdit|^RichTextWndClass$/i, { own: joined(system.ANY_EDIT, system.RICH_EDIT) }],
  [/^ComboLBox$/i, { own: system.LIST_BOX }],
  [/ComboBoxEx32/i, { own: system.COMBO_BOX, kept: { table: control.COMBO_BOX_EX, get: 0x409, set: 0x40e } }],
  [/ReBarWindow32/i, { own: joined(control.REBAR, control.BAR) }],
  [/SysHeader32/i, { own: control.HEADER }],
  [/msctls_trackbar32|^TTrackBar$/i, { own: control.TRACKBAR }],
  [/msctls_progress32|^TProgressBar$/i, { own: control.PROGRESS }],
  [/msctls_updown32|^TUpDown$/i, { own: control.UP_DOWN }],
  [/tooltips_class32/i, { own: control.TOOLTIP }],
  [/SysAnimate32/i, { own: control.ANIMATION }],
  [/SysDateTimePick32|^TDateTimePicker$/i, { own: control.DATE_TIME }],
  [/SysMonthCal32|^TMonthCalendar$/i, { own: control.CALENDAR }],
  [/SysPager/i, { own: control.PAGER }],
  [/SysLink/i, { own: control.LINK }],
];

export function stylesOfClass(className: string): ClassStyles | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(className))?.[1] ?? BY_KIND[kindOf(className, 0)];
}
