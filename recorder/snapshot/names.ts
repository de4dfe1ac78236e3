// What a person would call a control. The rules are those of Windows' own accessible names for standard
// controls, worked out from captions, so that no program has to be asked.
import { isChoosable } from '../../native-bridge/desktop/element-roles';
import {
  NAMED_BY_LABEL,
  type ControlKind,
  type Handle,
  type Part,
  type PartType,
  type WindowInfo,
} from '../../native-bridge/desktop/model';
import { UNSEEN } from '../language/unseen';
import { labelBeside } from './elements';
import { fold, shownText } from './text';

const NAMED_BY_CAPTION: ControlKind[] = ['button', 'checkbox', 'radio', 'group', 'label', 'other'];

const NOUNS: Record<ControlKind, string> = {
  window: 'window',
  button: 'button',
  checkbox: 'check box',
  radio: 'option',
  group: 'group',
  edit: 'box',
  password: 'password box',
  combo: 'drop-down list',
  list: 'list',
  label: 'label',
  scrollbar: 'scroll bar',
  mdiclient: 'document area',
  listview: 'list',
  tree: 'tree',
  tab: 'tabs',
  toolbar: 'toolbar',
  statusbar: 'status bar',
  other: 'control',
};

const LONGEST_DESCRIBED = 40;
const namesByWalk = new WeakMap<WindowInfo[], Map<Handle, string>>();

/** Whether a control's caption is what the program calls it, and not something its user entered. */
export function hasOwnCaption(control: WindowInfo): boolean {
  return NAMED_BY_CAPTION.includes(control.kind);
}

/** An element's name has no mnemonic marks, so an ampersand in it is one. */
export function shownCaption({ text, element }: WindowInfo): string {
  return element ? text : shownText(text);
}

function withoutColon(text: string): string {
  return text
    .trim()
    .replace(/[:：]$/, '')
    .trimEnd();
}

export function sameName(a: string, b: string): boolean {
  return fold(withoutColon(a)) === fold(withoutColon(b));
}

function nameOfElement(controls: WindowInfo[], control: WindowInfo): string {
  const own = control.kind === 'password' ? control.element?.name : control.text;
  return own || (NAMED_BY_LABEL.includes(control.kind) ? (labelBeside(controls, control)?.text ?? '') : '');
}

/** By handle. `withHidden` names the hidden ones as they would be called once shown. */
export function nameAll(controls: WindowInfo[], withHidden: boolean = false): Map<Handle, string> {
  const names = new Map<Handle, string>();
  const lastChild = new Map<Handle, WindowInfo>();
  const combos = new Set<Handle>();
  for (const control of controls) {
    if (!control.visible && !withHidden) continue;
    const before = lastChild.get(control.parent);
    lastChild.set(control.parent, control);
    if (control.kind === 'combo') combos.add(control.handle);
    let name: string | undefined;
    if (combos.has(control.parent) && !(control.element && isChoosable(control.element)))
      name = names.get(control.parent);
    else if (hasOwnCaption(control)) name = withoutColon(shownCaption(control));
    else if (control.element) name = withoutColon(nameOfElement(controls, control));
    else if (
      NAMED_BY_LABEL.includes(control.kind) &&
      (before?.kind === 'label' || before?.kind === 'group')
    ) {
      name = names.get(before.handle);
    }
    if (name) names.set(control.handle, name);
  }
  return names;
}

/** A control's own caption, or for a field the label before it. `controls` are all those of its window. */
export function accessibleName(controls: WindowInfo[], control: WindowInfo): string | null {
  const names = namesByWalk.get(controls) ?? nameAll(controls);
  namesByWalk.set(controls, names);
  return names.get(control.handle) ?? null;
}

/** Another program's text as it can stand in a comment. */
export function briefText(text: string): string {
  const characters = [...text.replace(UNSEEN, ' ').replace(/\s+/g, ' ').trim()];
  return characters.slice(0, LONGEST_DESCRIBED).join('') + (characters.length > LONGEST_DESCRIBED ? '…' : '');
}

const PART_NOUNS: Record<PartType, string> = {
  item: 'item',
  cell: 'cell',
  header: 'column header',
  tool: 'toolbar button',
  arrow: 'arrow',
  pane: 'status bar part',
  link: 'link',
  trayIcon: 'tray icon',
};

function describePart({ text }: WindowInfo, { type, label = '' }: Part): string {
  const name = briefText(type === 'cell' ? label : text || label);
  return name === '' ? PART_NOUNS[type] : `"${name}" ${PART_NOUNS[type]}`;
}

/** Such as `"User name" box`, on one line. Null when there is nothing to call it. */
export function describeControl(controls: WindowInfo[], control: WindowInfo): string | null {
  if (control.element?.part) return describePart(control, control.element.part);
  const found = accessibleName(controls, control);
  // A sentence that happens to stand above a box is a message, and not what the box is called.
  const name = !hasOwnCaption(control) && /(?:\s\S+){4}[.!]$/.test(found ?? '') ? null : found;
  const noun =
    control.kind === 'other' && control.element ? briefText(control.element.role) : NOUNS[control.kind];
  if (name === null) return control.kind === 'other' ? null : noun;
  return `"${briefText(name)}" ${control.kind === 'password' ? NOUNS.edit : noun}`;
}
