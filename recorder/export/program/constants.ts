// What the helpers share with our own runner, taken from its tables.
import { CLASS_FAMILIES, COMMON_CONTROL_FAMILIES } from '../../../native-bridge/win32/class-families';
import { ATTRIBUTE_INFO } from '../../language/attributes';
import { DEFAULT_TIMEOUTS } from '../../language/defaults';
import { CONTROL_CLASSES, type ControlClassWord } from '../../language/syntax';
import { snakeCase } from './text';

const FAMILIES: Record<ControlClassWord, string> = {
  ControlButton: CLASS_FAMILIES.button,
  ControlComboBox: CLASS_FAMILIES.combo,
  ControlEdit: CLASS_FAMILIES.edit,
  ControlListBox: CLASS_FAMILIES.list,
  ControlMdiClient: CLASS_FAMILIES.mdiclient,
  ControlScrollBar: CLASS_FAMILIES.scrollbar,
  ControlStatic: CLASS_FAMILIES.label,
};

export function constantName(name: string): string {
  return snakeCase(name).toUpperCase();
}

/** Class patterns, such as `CONTROL_EDIT`, match a whole name and ignore case. Time-outs are in milliseconds. */
export const CONSTANTS: Record<string, string | number> = Object.fromEntries([
  ...CONTROL_CLASSES.map((word) => [constantName(word), FAMILIES[word]]),
  ['CONTROL_LIST_VIEW', COMMON_CONTROL_FAMILIES.listview],
  ['CONTROL_TREE', COMMON_CONTROL_FAMILIES.tree],
  ['CONTROL_TAB', COMMON_CONTROL_FAMILIES.tab],
  ['CONTROL_BAR', `${COMMON_CONTROL_FAMILIES.toolbar}|${COMMON_CONTROL_FAMILIES.statusbar}`],
  [
    'BOOKMARK_VARIABLES',
    Object.values(ATTRIBUTE_INFO)
      .map(({ variable }) => variable)
      .join(' '),
  ],
  ...Object.entries(DEFAULT_TIMEOUTS).map(([name, time]) => [`TIMEOUT_${constantName(name)}`, time]),
]);

/** A source file of helpers, with a definition for each constant. */
export function defineConstants(define: (name: string, value: string | number) => string): string {
  return Object.entries(CONSTANTS)
    .map(([name, value]) => define(name, value))
    .join('\n\n');
}
