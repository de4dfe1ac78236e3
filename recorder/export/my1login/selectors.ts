import { kindOf } from '../../../native-bridge/win32/class-families';
import type { ControlClassWord, ControlSelector } from '../../language/syntax';
import { classWordOf } from '../../selectors/class-words';

export interface VendorSelector {
  selector: ControlSelector;
  /** How it differs from the selector that it stands for. */
  difference: string | null;
}

function familyOf(className: string): ControlClassWord | undefined {
  // A wildcard that leaves the family clear, as in `WindowsForms10.EDIT.*`, fits its pattern as plain text.
  return classWordOf(kindOf(className, 0)) ?? undefined;
}

/** A selector in the vendor's words, or null where they would be likely to find another control. */
export function vendorSelector({ className, name, ...rest }: ControlSelector): VendorSelector | null {
  if (className === undefined && name === undefined) return { selector: rest, difference: null };
  // An index counts among the controls that pass the other filters, and those are about to change.
  if ((rest.index ?? 1) > 1 && rest.id === undefined) return null;

  const selector = { ...rest, classWord: className === undefined ? rest.classWord : familyOf(className) };
  const changes: string[] = [];
  if (className !== undefined) {
    changes.push(
      `ControlClass ${selector.classWord ? `became the wider ${selector.classWord}` : 'was left out'}`,
    );
  }
  if (name !== undefined && !selector.pattern && selector.id === undefined) {
    // Only buttons and labels show their name; an edit's text is its contents.
    if (selector.classWord !== 'ControlButton' && selector.classWord !== 'ControlStatic') return null;
    selector.pattern = { text: [{ kind: 'literal', value: name }] };
    changes.push("ControlName became the control's text");
  } else if (name !== undefined) {
    changes.push('ControlName was left out');
  }
  if (!selector.classWord && !selector.pattern) return null;
  return { selector, difference: `${changes.join(', and ')}, so another control may match.` };
}
