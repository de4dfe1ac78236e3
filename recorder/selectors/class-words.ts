import type { ControlKind, Part, PartType } from '../../native-bridge/desktop/model';
import type { ControlClassWord, PartClassWord } from '../language/syntax';

const CLASS_WORDS: Partial<Record<ControlKind, ControlClassWord>> = {
  button: 'ControlButton',
  checkbox: 'ControlButton',
  radio: 'ControlButton',
  group: 'ControlButton',
  combo: 'ControlComboBox',
  edit: 'ControlEdit',
  password: 'ControlEdit',
  list: 'ControlListBox',
  mdiclient: 'ControlMdiClient',
  scrollbar: 'ControlScrollBar',
  label: 'ControlStatic',
};

const PART_WORDS: Record<PartType, PartClassWord> = {
  item: 'ControlItem',
  cell: 'ControlCell',
  header: 'ControlHeader',
  tool: 'ControlTool',
  arrow: 'ControlArrow',
  pane: 'ControlPane',
  link: 'ControlLink',
  trayIcon: 'ControlTrayIcon',
};

export function wordOfPart({ type }: Part): PartClassWord {
  return PART_WORDS[type];
}

/** Null for a control that only `ControlClass` can name. */
export function classWordOf(kind: ControlKind): ControlClassWord | null {
  return CLASS_WORDS[kind] ?? null;
}
