// A click in a text, said without its position where that does not matter.
import { heldIn, viewAfter, type FieldState } from './burst';
import type { Draft, KeyMove, Move } from './draft';
import type { Click } from './gestures';
import { nameOf } from './key-roles';
import { isOn, type Action } from './steps';

export const TO_END: Action = { kind: 'keys', items: [{ kind: 'key', modifiers: ['CTRL'], key: 'END' }] };

/** Whether it put the caret at the end of a document, as a click below the last line does. */
export function wentToEnd(draft: Draft, move: Move, click: Click, before: FieldState | undefined): boolean {
  const isPlain =
    click.button === 'left' && click.area === 'client' && !click.dragTo && click.modifiers.length === 0;
  const after = heldIn(viewAfter(draft.burst, move.window.handle), move.control?.handle ?? 0)?.field;
  if (!isPlain || !before || !after?.text.startsWith(before.text)) return false;
  const later = draft.following(move);
  if (later.length === 0) return after.selection?.start === after.text.length;
  // What was typed next shows where the caret was.
  const isTyping = ({ role, gestures }: Move): boolean =>
    role === 'typing' && gestures.every((one) => one.type === 'key' && one.text !== '');
  return later.every(isTyping) && after.text.length > before.text.length;
}

const CARET_RESETS = ['CTRL+a', 'CTRL+HOME', 'CTRL+END'];

/** A click that only gave a document the focus, as these keys put its caret elsewhere. */
export function dropNeedlessClick(draft: Draft, { control, gestures: [key] }: KeyMove): void {
  const last = draft.history.steps.at(-1);
  const isPlain = last?.kind === 'click' && last.word === 'LeftClick' && !last.holding && !last.flaw;
  if (!isPlain || !isOn(last, control?.handle) || !CARET_RESETS.includes(nameOf(key))) return;
  draft.dropFrom(last);
  draft.history.awaited ??= last.awaited;
}

/** Only Windows' rich documents move their caret at a right click. */
export function opensSameMenuAnywhere({ control }: Move, { button }: Click): boolean {
  return (
    button === 'right' && control?.kind === 'edit' && (!!control.element || /^edit$/i.test(control.className))
  );
}
