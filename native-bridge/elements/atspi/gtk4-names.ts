// GTK 4 names a widget after its type if nothing else, and a button twice. This gives what the user reads.
import { isMenuEntry, kindOfElement, takesClicks } from '../../desktop/element-roles';
import { BUTTON_KINDS, type Accessible } from '../../desktop/model';
import { floats } from '../../desktop/popup-roles';
import { descendantsOf } from '../source';
import type { Node } from './refs';

const LIBRARY_TYPE = /^(Gtk|Adw)[A-Z]\w*$/;
/** A program's own type. Where a name is a caption, it may be one such as "LibreOffice". */
const ANY_TYPE = /^([A-Z][a-z0-9]+){2,}$/;
const TEXTS = ['label', 'heading', 'caption', 'frame', 'dialog'];

const ROLES_OF_TYPES: Record<string, string> = {
  GtkCalendar: 'calendar',
  GtkStatusbar: 'status bar',
  GtkTooltipWindow: 'tool tip',
  // It holds all that it opens, so a click on its middle would go to that.
  GtkExpander: 'filler',
};

export function plainRole(role: string, name: string): string {
  // Its menus exist only while they are open, so they are popups to a script.
  if (role === 'menu bar') return 'filler';
  // An empty box takes no clicks.
  if (role === 'panel' && name === '') return 'filler';
  return (role !== 'label' && Object.hasOwn(ROLES_OF_TYPES, name) && ROLES_OF_TYPES[name]) || role;
}

function hasCaption(element: Accessible): boolean {
  const { role } = element;
  const isButton = BUTTON_KINDS.includes(kindOfElement(element));
  return isButton || ['link', 'page tab'].includes(role) || (isMenuEntry(element) && role !== 'menu');
}

export function plainName(role: string, name: string): string {
  if (TEXTS.includes(role)) return name;
  const isCaption = hasCaption({ role, name, states: [] });
  if (LIBRARY_TYPE.test(name) || (!isCaption && ANY_TYPE.test(name))) return '';
  // The first of the two has the mnemonic's mark.
  const second = name.slice(Math.ceil(name.replace('_', '').length / 2) + Number(name.includes('_')));
  return isCaption && name.replace('_', '') === `${second} ${second}` ? second : name;
}

/** The first text in an element that belongs to no control inside it. */
export function captionIn({ children }: Node): string {
  for (const child of children) {
    if ((takesClicks(child) && child.role !== 'table cell') || floats(child)) continue;
    const text = kindOfElement(child) === 'label' ? child.name : captionIn(child);
    if (text !== '') return text;
  }
  return '';
}

function holdsControl(node: Node): boolean {
  return takesClicks(node) || floats(node) || node.children.some(holdsControl);
}

/** Whether nothing more is to be learned from what is inside it. */
export function isSettled(node: Node): boolean {
  const isPlain = node.states.includes('focusable') && !node.ref.isReadWhole && !node.name.includes('_');
  return isPlain && node.name !== '' && BUTTON_KINDS.includes(kindOfElement(node));
}

/** A combo box tells neither its items nor its choice, so it is a button that opens a menu. */
function asMenuButton(combo: Node): void {
  const lists = combo.children.filter(floats);
  for (const list of lists) {
    list.role = 'popup menu';
    for (const row of descendantsOf(list)) {
      if (row.role !== 'filler' || !row.states.includes('focusable')) continue;
      Object.assign(row, { role: 'menu item', children: [] });
    }
  }
  const hasBox = combo.children.some(
    (child) => !floats(child) && descendantsOf(child).some((inner) => kindOfElement(inner) === 'edit'),
  );
  Object.assign(combo, hasBox ? { role: 'filler', name: '' } : { role: 'push button menu', children: lists });
  combo.ref.isReadWhole = true;
}

/** An arrow after the text opens a submenu. One before it is on a submenu's title. */
function noteArrow({ children, states }: Node): void {
  const isArrow = (node: Node | undefined): boolean => node?.role === 'filler' && node.children.length === 0;
  const shown = children.filter((child) => !floats(child));
  if (isArrow(shown[0]?.children[0])) states.push('expanded');
  else if (shown.length > 1 && isArrow(shown.at(-1))) states.push('collapsed');
}

/** Takes a node whose children have been read. */
export function nameFromInside(node: Node): void {
  if (node.role === 'push button' && node.children[0]?.role === 'push button') {
    // A menu button is a box around the real one and its popover.
    Object.assign(node, { role: 'filler', name: '' });
    node.ref.isReadWhole = true;
  } else if (node.role === 'slider') {
    // With its number inside it, it would pass for a mere box.
    node.children = [];
  } else if (node.role === 'combo box') {
    asMenuButton(node);
  } else if (hasCaption(node) && !isSettled(node)) {
    if (node.role === 'menu item') noteArrow(node);
    node.name = captionIn(node) || node.name;
    node.ref.isReadWhole = true;
    node.children = node.children.filter(holdsControl);
  }
}
