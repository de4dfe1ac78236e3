import type { ControlKind } from '../../native-bridge/desktop/model';
import type { ControlClassWord } from '../language/syntax';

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

/** Null for a control that only `ControlClass` can name. */
export function classWordOf(kind: ControlKind): ControlClassWord | null {
  return CLASS_WORDS[kind] ?? null;
}
