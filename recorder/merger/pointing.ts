// Steps for the pointer. A position is used only where nothing else can say what was meant.
import { relativeTo } from '../../native-bridge/geometry';
import type { MouseButton } from '../../native-bridge/desktop/automation';
import type { WheelInput } from '../../native-bridge/desktop/input-watching';
import type { ControlKind, Point } from '../../native-bridge/desktop/model';
import { MIDDLE, type ClickWord, type Position } from '../language/syntax';
import { holdsItems, isPart, partOf } from '../snapshot/parts';
import type { Snapshot } from '../snapshot/snapshot';
import { opensSameMenuAnywhere, TO_END, wentToEnd } from './caret-clicks';
import type { Draft, Move } from './draft';
import { unseenMenuFlaw } from './element-focus';
import type { Click } from './gestures';
import { partsOf } from './part-sight';
import { namelessOf } from './pictures';
import { isField, type Action, type Flaw } from './steps';
import { viewAfter } from './burst';

export const CLOSE_WINDOW: Action = { kind: 'keys', items: [{ kind: 'key', modifiers: ['ALT'], key: 'F4' }] };
const WORDS: Record<MouseButton, ClickWord> = {
  left: 'LeftClick',
  right: 'RightClick',
  middle: 'MiddleClick',
};
const ONE_PART: ControlKind[] = ['button', 'checkbox', 'radio', 'label', 'group', 'password'];
const DIALOG_CLASS = '#32770';

function outline(view: Snapshot | undefined): string {
  return JSON.stringify([
    view?.window.text,
    view?.controls.map((one) => [one.visible, one.enabled, isField(one) || one.text]),
  ]);
}

/** A label, or the bare face of a dialog, does nothing as a rule. One that did shows it. */
function doesNothing({ known, burst }: Draft, { window, control }: Move): boolean {
  if (!window.enabled || control?.enabled === false) return true;
  const before = known.before(window.handle);
  const onlyRaises =
    !control && known.front !== window.handle && before?.controls.some(({ visible }) => visible);
  if (onlyRaises) return true;
  const isText = control?.kind === 'group' || (control?.kind === 'label' && control.text !== '');
  if (!isText && (control ?? window).className !== DIALOG_CLASS) return false;
  const after = viewAfter(burst, window.handle);
  return burst.after.front === window.handle && outline(before) === outline(after);
}

/** Only a window manager knows its buttons. The one that closes shows by the window going, or asking first. */
function closes(draft: Draft, move: Move, gesture: Click | WheelInput): boolean {
  const { handle, enabled } = move.window;
  if (gesture.type !== 'click' || gesture.dragTo || !enabled) return false;
  if (draft.following(move).some(({ window }) => window.handle === handle)) return false;
  const after = viewAfter(draft.burst, handle)?.window;
  return !after || !after.enabled || !(after.visible || after.minimized);
}

function addWheel(draft: Draft, move: Move, { notches }: WheelInput): void {
  const last = draft.history.steps.at(-1);
  const goesOn =
    last?.kind === 'scroll' &&
    last.subject?.handle === move.control?.handle &&
    last.place.window === move.window.handle &&
    last.notches * notches > 0;
  draft.add(
    move,
    { kind: 'scroll', notches: notches + (goesOn ? last.notches : 0) },
    {},
    goesOn ? last : undefined,
  );
}

function flawOf({ area, dragTo, button }: Click): Flaw | undefined {
  // A list opens at its present choice, so a position in it would pick another item next time.
  if (area === 'dropDown')
    return { text: 'The item that was chosen in a list could not be read.', fails: true };
  if (!dragTo || button === 'left') return undefined;
  return { text: `A drag with the ${button} button cannot be recorded.`, fails: true };
}

const UNSEEN_ROW: Flaw = { text: 'The row that was clicked could not be read in time.', fails: true };

/** In a list whose rows have names, a position would click another as soon as the data changes. */
function missesRow({ known }: Draft, { window, control }: Move, { area, dragTo }: Click): boolean {
  if (!control || !holdsItems(control) || control.kind === 'tab' || area !== 'client' || dragTo) return false;
  // A program may make its list anew for each folder.
  const hasNamedRows = (view: Snapshot): boolean =>
    view.controls
      .filter(
        ({ handle, className, controlId }) =>
          handle === control.handle || (className === control.className && controlId === control.controlId),
      )
      .some(({ handle }) => partsOf(view, handle).some((one) => isPart(one, 'item') && one.text !== ''));
  return known.viewsOf(window.handle).some(hasNamedRows);
}

export function holdingOf({ modifiers }: Click): Pick<Action & { kind: 'click' }, 'holding'> {
  return modifiers.length > 0 ? { holding: modifiers } : {};
}

export function wordOf({ button }: Pick<Click, 'button'>, isDouble: boolean): ClickWord {
  return isDouble ? 'DoubleClick' : WORDS[button];
}

/** The control's choice names the item only if this very click made it. */
function itemClicked(draft: Draft, move: Move, isDouble: boolean): string | undefined {
  const [item, another] = draft.after(move).chosen ?? [];
  const before = draft.before(move).chosen;
  const isLast = draft
    .following(move)
    .every(({ role, control }) => role !== 'key' && control?.handle !== move.control?.handle);
  return isLast && another === undefined && (isDouble || (before && !before.includes(item ?? '')))
    ? item
    : undefined;
}

export function addPointing(
  draft: Draft,
  move: Move,
  gesture: Click | WheelInput,
  isDouble: boolean = false,
): void {
  if (gesture.area === 'closeButton' || (gesture.area === 'frame' && closes(draft, move, gesture)))
    return draft.add({ ...move, control: null }, CLOSE_WINDOW);
  if (gesture.area === 'frame') return;
  // A menu or a list that is open is outside every control.
  const inPopup = gesture.area !== 'client' && gesture.area !== 'scrollBar';
  const aimed = inPopup ? { ...move, control: null } : move;
  const { control, window } = aimed;
  if (gesture.type === 'wheel') return inPopup ? undefined : addWheel(draft, aimed, gesture);
  if (gesture.button === 'left' && !inPopup && doesNothing(draft, aimed)) return;

  const { field } = draft.before(aimed);
  if (field) draft.note(aimed, { field: { ...field, selection: null } });
  const state = control && draft.known.stateOf(window.handle, control.handle);
  const wasEmpty = (field ?? state?.field)?.text === '';
  const isDocument =
    state?.field?.multiline === true && !wasEmpty && (field?.text ?? draft.after(aimed).field?.text) !== '';
  const inField = (isField(control) || !!state?.field) && !isDocument && move.role !== 'choosing';
  const prepares =
    gesture.area === 'scrollBar'
      ? !isDocument && control?.kind !== 'other'
      : draft.burst.onExpander.includes(gesture.time);
  const idle = gesture.button === 'left' && (inField || prepares);

  if (isDocument && !isDouble && wentToEnd(draft, aimed, gesture, field)) return draft.add(aimed, TO_END);

  const subject = control && draft.known.subjectOf(window, control);
  const inControl = subject !== null;
  const at = (point: Point): Position => relativeTo((subject && control ? control : window).rect, point);
  const isNamedElement =
    control?.element &&
    control.kind === 'other' &&
    (control.text !== '' || partOf(control)) &&
    !gesture.dragTo;
  const isAnywhereInBox =
    opensSameMenuAnywhere(aimed, gesture) ||
    (inField && !gesture.dragTo && gesture.area === 'client' && (gesture.button === 'right' || wasEmpty));
  const isOnePart =
    subject &&
    (ONE_PART.includes(subject.kind) || isNamedElement || isAnywhereInBox) &&
    !(subject.kind === 'label' && control?.text === '');
  const flaw =
    flawOf(gesture) ??
    unseenMenuFlaw(gesture, draft.known) ??
    (!idle && missesRow(draft, aimed, gesture) ? UNSEEN_ROW : undefined);
  const word = wordOf(gesture, isDouble);

  let action: Action = {
    kind: 'click',
    word,
    at: at(gesture.point),
    inControl,
    item: gesture.area === 'client' ? itemClicked(draft, aimed, isDouble) : undefined,
  };
  if (isOnePart) action = { kind: 'click', word, at: MIDDLE, inControl: false };
  else if (gesture.dragTo && gesture.button === 'left')
    action = { kind: 'drag', from: at(gesture.point), to: at(gesture.dragTo), inControl };
  const nameless = flaw ? undefined : namelessOf(draft, aimed, gesture, action, subject);
  draft.add(aimed, { ...action, ...holdingOf(gesture) }, { subject, idle, flaw, nameless });
}
