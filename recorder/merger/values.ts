// Steps for sliders, spin boxes, date pickers and the like: the step says the value, however the user got there.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { isInRange, type Value } from '../../native-bridge/desktop/values';
import { literal } from '../selectors/statements';
import { heldIn, viewAfter } from './burst';
import { addAsDone } from './choosing';
import type { Draft, KeyMove, Move } from './draft';
import type { Gesture } from './gestures';
import { changesText, movesCaret } from './key-roles';
import { isOn, type Flaw, type Step } from './steps';
import { afterKeys } from './text-model';
import { addTyping, fieldBefore } from './typing';
import { holderOf, valueSince } from './values-seen';
import { leansOnView, scrolledBy } from './values-views';

/** In pixels, at twice the usual size. */
const WIDEST_BAR = 40;
const UNREAD: Flaw = {
  text: 'A value was changed, and could not be read before its window closed.',
  fails: true,
};
const IN_DOUBT: Flaw = {
  text: 'A value may have changed again just before its window closed.',
  fails: false,
};

/** The step that this move goes on from. A click that set the caret, or only the focus, does not part them. */
function earlierStep({ history }: Draft, { control }: Move): Step | undefined {
  const isOwn = (step: Step | undefined): boolean =>
    isOn(step, control?.handle) && (step.kind === 'value' || step.kind === 'fill');
  const last = history.steps.findLast((step) => !step.idle || isOwn(step));
  return isOwn(last) ? last : undefined;
}

function isTypingInBox(move: Move): move is KeyMove {
  return (
    move.control?.kind === 'edit' &&
    move.gestures.every((one) => one.type === 'key' && (changesText(one) || movesCaret(one)))
  );
}

/** How many digits the gestures end with, counting on from `before` if they are nothing else. */
function digitsAfter(before: number, gestures: Gesture[]): number {
  return gestures.reduce(
    (count, one) => (one.type === 'key' && /^\d$/.test(one.text) ? count + 1 : 0),
    before,
  );
}

/** What the keys made of a box that is gone. Unlike a reading, it cannot lag behind them. */
function modelled(draft: Draft, move: Move, like: Value | undefined): Value | undefined {
  if (move.destination?.inDoubt) return undefined;
  if (!like || !isTypingInBox(move) || viewAfter(draft.burst, move.window.handle)) return undefined;
  const text = afterKeys(fieldBefore(draft, move), move.gestures)?.text;
  return text !== undefined && /^-?\d+$/.test(text) ? { ...like, text: String(Number(text)) } : undefined;
}

function isBelowContents({ rect }: WindowInfo): (gesture: Gesture) => boolean {
  return (gesture) => gesture.type === 'click' && rect.x + rect.width - gesture.point.x > WIDEST_BAR;
}

/** Typing a value, or picking a day from a drop-down, means that value even if the control held it already. */
function namesValue({ gestures, window }: Move, like: Value | undefined): boolean {
  const last = gestures.at(-1);
  if (last?.type === 'key') return like?.type === 'keys' || /^\d$/.test(last.text);
  return last?.type === 'click' && (last.area === 'menu' || last.window.handle !== window.handle);
}

export function addValue(draft: Draft, move: Move): void {
  const { known, burst } = draft;
  const { window, control, gestures } = move;
  if (!control) return;
  const before = draft.before(move).value ?? heldIn(known.before(window.handle), control.handle)?.value;
  const like = before ?? holderOf(window.handle, control, gestures[0].time, known, burst)?.value;
  const later = draft.following(move);
  const read = valueSince(draft, move, gestures.at(-1) ?? gestures[0], later);
  const typed = modelled(draft, move, like);
  const after = typed ?? read?.value;
  const isUsable = after && isInRange(after, after.text) && (after.text !== '' || after.type !== 'number');
  // What is no value yet, or never will be, is still a text.
  if (!isUsable && isTypingInBox(move)) return addTyping(draft, move);
  if (!after && later.some((one) => one.role === 'valuing' && one.control?.handle === control.handle)) return;
  draft.note(move, { value: after });
  const isSame = after !== undefined && after.text === before?.text;
  // The clicks may have done what the value does not show, such as scroll a document sideways.
  const mayHide = after?.arrowsOnly || (after?.type === 'line' && gestures.some(isBelowContents(control)));
  if (after && (!isUsable || (mayHide && isSame))) return addAsDone(draft, move);

  const earlier = earlierStep(draft, move);
  const original = earlier?.kind === 'value' || earlier?.kind === 'fill' ? earlier.before : before?.text;
  const isDate = like?.type === 'date' || like?.type === 'time' || like?.type === 'dateTime';
  const digits = isDate ? digitsAfter(earlier?.kind === 'value' ? earlier.digits : 0, gestures) : 0;
  const scrolls =
    like?.type === 'line' ? [control.handle] : scrolledBy(known.viewsOf(window.handle).at(-1), control);
  const text = (after ?? like)?.text ?? '';
  const isInDoubt = !typed && isSame && read?.isHasty;
  const flaw = scrolls ? undefined : !after ? UNREAD : isInDoubt ? IN_DOUBT : undefined;
  draft.add(
    move,
    { kind: 'value', text: literal(text), before: original, digits, scrolls },
    { idle: !flaw && text === original && !namesValue(move, like), flaw },
    earlier,
  );
  if (later[0]) finishValue(draft, later[0]);
}

/** A date picker keeps the first digit of a field to itself until the field is left, which `next` may do. */
export function finishValue(draft: Draft, next: Move): void {
  const { history, burst } = draft;
  const last = history.steps.at(-1);
  if (last?.kind !== 'value' || last.digits % 2 === 0 || !last.subject) return;
  const [first] = next.gestures;
  const view = draft.known.viewsOf(last.place.window).at(-1);
  const control = view?.controls.find(({ handle }) => handle === last.subject?.handle);
  if (!view || !control || (next.control?.handle === control.handle && next.role === 'valuing')) return;
  const readings = burst.readings?.filter(
    ({ handle, since }) => handle === control.handle && since >= first.time,
  );
  const value = readings?.[0]
    ? readings.at(-1)?.value
    : viewAfter(burst, view.window.handle)?.states[control.handle]?.value;
  const flaw = last.flaw ?? (value || first.type !== 'click' ? undefined : IN_DOUBT);
  const text = value ? literal(value.text) : last.text;
  history.steps = history.steps.with(-1, { ...last, text, digits: 0, flaw });
}

/** What is left of a value's step, in view of those after it. */
export function needOfValue(
  step: Step & { kind: 'value' },
  later: Step[],
  isPositional: (step: Step) => boolean,
): 'all' | 'focus' | 'none' {
  const { scrolls, idle, subject, place } = step;
  if (!idle && !scrolls) return 'all';
  if (!idle && scrolls) {
    // A recording that ends with it was made for it.
    if (later.every((one) => one.idle)) return 'all';
    const again = later.findIndex((one) => one.kind === 'value' && !one.idle && isOn(one, subject?.handle));
    const until = again < 0 ? later : later.slice(0, again);
    return until.some((one) => leansOnView(one, scrolls, isPositional(one))) ? 'all' : 'none';
  }
  const [next] = later;
  return next?.kind === 'keys' && !next.subject && next.place.window === place.window ? 'focus' : 'none';
}
