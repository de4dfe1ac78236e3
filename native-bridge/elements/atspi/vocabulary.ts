// AT-SPI's roles and states by number. The names that toolkits give for them differ between versions.
import type { Facts } from '../source';
import type { ElementState } from '../../desktop/model';

// prettier-ignore
const ROLES = [
  'invalid', 'accelerator label', 'alert', 'animation', 'arrow', 'calendar', 'canvas', 'check box',
  'check menu item', 'color chooser', 'column header', 'combo box', 'date editor', 'desktop icon',
  'desktop frame', 'dial', 'dialog', 'directory pane', 'drawing area', 'file chooser', 'filler',
  'focus traversable', 'font chooser', 'frame', 'glass pane', 'html container', 'icon', 'image',
  'internal frame', 'label', 'layered pane', 'list', 'list item', 'menu', 'menu bar', 'menu item',
  'option pane', 'page tab', 'page tab list', 'panel', 'password text', 'popup menu', 'progress bar',
  'push button', 'radio button', 'radio menu item', 'root pane', 'row header', 'scroll bar', 'scroll pane',
  'separator', 'slider', 'spin button', 'split pane', 'status bar', 'table', 'table cell',
  'table column header', 'table row header', 'tearoff menu item', 'terminal', 'text', 'toggle button',
  'tool bar', 'tool tip', 'tree', 'tree table', 'unknown', 'viewport', 'window', 'extended', 'header',
  'footer', 'paragraph', 'ruler', 'application', 'autocomplete', 'editbar', 'embedded', 'entry', 'chart',
  'caption', 'document frame', 'heading', 'page', 'section', 'redundant object', 'form', 'link',
  'input method window', 'table row', 'tree item', 'document spreadsheet', 'document presentation',
  'document text', 'document web', 'document email', 'comment', 'list box', 'grouping', 'image map',
  'notification', 'info bar', 'level bar', 'title bar', 'block quote', 'audio', 'video', 'definition',
  'article', 'landmark', 'log', 'marquee', 'math', 'rating', 'timer', 'static', 'math fraction', 'math root',
  'subscript', 'superscript', 'description list', 'description term', 'description value', 'footnote',
  'content deletion', 'content insertion', 'mark', 'suggestion', 'push button menu', 'switch',
];

const BITS = {
  checked: 4,
  defunct: 6,
  editable: 7,
  expandable: 9,
  expanded: 10,
  focusable: 11,
  focused: 12,
  multiline: 17,
  pressed: 20,
  selected: 23,
  sensitive: 24,
  showing: 25,
  vertical: 29,
  mixed: 32,
  readOnly: 43,
};

const SAME_NAMED = ['focusable', 'focused', 'selected', 'checked', 'mixed', 'expanded', 'multiline'] as const;

export function roleName(role: number): string {
  return ROLES[role] ?? 'unknown';
}

/** `words` are the two halves of a state set. */
export function hasState(words: number[], state: keyof typeof BITS): boolean {
  return (((words[BITS[state] >> 5] ?? 0) >>> (BITS[state] & 31)) & 1) === 1;
}

/** Null for an object that is gone. */
export function readState(
  role: string,
  words: number[],
): Pick<Facts, 'states' | 'visible' | 'enabled'> | null {
  const has = (state: keyof typeof BITS): boolean => hasState(words, state);
  if (has('defunct')) return null;
  const states: ElementState[] = SAME_NAMED.filter(has);
  if (has('expandable') && !has('expanded')) states.push('collapsed');
  if (has('readOnly') || (['text', 'entry'].includes(role) && !has('editable'))) states.push('readOnly');
  if (role === 'password text') states.push('protected');
  return { states, visible: has('showing'), enabled: has('sensitive') };
}
