// Steps for keys. What a field is found to hold is preferred to what was pressed: it is right whatever
// layout, input method or paste made it, and it cannot be a password that went elsewhere.
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';
import type { Attribute } from '../language/syntax';
import { literal } from '../selectors/statements';
import { dropNeedlessClick } from './caret-clicks';
import type { Draft, KeyMove } from './draft';
import { changesText, isForTheWindow, isTab } from './key-roles';
import { hasBlanks, isCompletion, isMasked, typedSoFar } from './shaping';
import { isField, type Flaw } from './steps';
import { afterKeys, insertionBetween, keyItems, withoutTyped } from './text-model';
import type { FieldState } from './burst';

const WITHHELD: Flaw = {
  text: 'Some typing may have gone to a password box, and stands as bmPassword.',
  fails: false,
};
const PASSWORD: Attribute = { kind: 'attribute', name: 'bmPassword' };

function addSecret(draft: Draft, move: KeyMove, control: WindowInfo): void {
  const { secrets } = draft.known;
  const onField = { ...move, control };
  const text = {
    ...PASSWORD,
    name: secrets.get(control.handle) ?? secrets.get(control.parent) ?? PASSWORD.name,
  };
  const last = draft.lastOn(onField);
  const goesOn = last?.kind === 'fill' || (last?.kind === 'keys' && last.items[0]?.kind === 'attribute');
  draft.add(
    onField,
    isField(control) ? { kind: 'fill', text } : { kind: 'keys', items: [text] },
    {},
    goesOn ? last : undefined,
  );
}

function addAsPressed(draft: Draft, move: KeyMove): void {
  if (move.destination?.inDoubt !== false) {
    const isRepeat = draft.history.steps.at(-1)?.flaw === WITHHELD;
    if (!isRepeat)
      draft.add({ ...move, control: null }, { kind: 'keys', items: [PASSWORD] }, { flaw: WITHHELD });
  } else draft.add(move, { kind: 'keys', items: keyItems(move.gestures) });
}

/** The field as the keys found it. Taking the focus may have changed its selection. */
export function fieldBefore(draft: Draft, move: KeyMove): FieldState | undefined {
  const { field } = draft.before(move);
  const hadFocus = draft.known.focus === move.destination?.stay.handle;
  return field && (hadFocus || field.multiline ? field : { ...field, selection: null });
}

function addFill(draft: Draft, move: KeyMove): void {
  const before = fieldBefore(draft, move);
  const read = draft.after(move).field;
  const modelled =
    move.destination?.inDoubt || hasBlanks(before?.text) ? null : afterKeys(before, move.gestures);
  // Enter or a button may have made the program clear the field, or put something else there.
  const wasUsed = draft
    .following(move)
    .some(({ role, gestures: [first] }) =>
      first.type === 'key' ? role !== 'typing' && !isTab(first) : role === 'pointing' || role === 'menu',
    );
  const wasPassedOn =
    !!read?.text && !!move.destination?.passedTo?.length && !!modelled?.text.startsWith(read.text);
  const keys = move.gestures.map(({ text }) => text).join('');
  const isOfTheKeys =
    isCompletion(read, modelled?.text ?? '') || wasPassedOn || isMasked(before?.text, keys, read?.text);
  const isSuspect =
    wasUsed &&
    !isOfTheKeys &&
    (modelled
      ? read?.text.length !== modelled.text.length
      : read?.text === '' || (hasBlanks(read?.text) && read?.text === before?.text));
  const field = (isSuspect ? undefined : read) ?? modelled;
  draft.note(move, field ? { field } : {});
  if (!field) return addAsPressed(draft, move);

  const last = draft.lastOn(move);
  const earlier = last?.kind === 'fill' ? last : undefined;
  const original = earlier ? earlier.before : before?.text;
  const typed =
    move.destination?.inDoubt === false ? typedSoFar(earlier ? earlier.typed : '', move.gestures) : undefined;
  const isUnchanged = field.text === original && (field.text === '' || move.destination?.inDoubt === true);
  draft.add(
    move,
    { kind: 'fill', text: literal(field.text), before: original, typed },
    { idle: isUnchanged },
    earlier,
  );
}

function addOverflow(draft: Draft, move: KeyMove): void {
  const { passedTo = [], stay } = move.destination ?? {};
  const typed = move.gestures.map(({ text }) => text).join('');
  const hasOwnMove = (handle: Handle): boolean =>
    draft.following(move).some(({ control }) => control?.handle === handle);
  for (const { handle, control } of passedTo.slice(passedTo.findIndex((one) => one === stay) + 1)) {
    // The fields of an IP address are recorded together, as its value.
    if (hasOwnMove(handle) || draft.known.stateOf(move.window.handle, handle)?.value?.holder) continue;
    const there = { ...move, control };
    const [before, after] = [draft.before(there).field, draft.after(there).field];
    if (!before || !after || after.multiline || before.text === after.text) continue;
    // What the program filled in by itself is no step.
    if (after.text === '' || !typed.includes(after.text)) continue;
    draft.note(there, { field: after });
    draft.add(there, { kind: 'fill', text: literal(after.text), before: before.text });
  }
}

function addToDocument(draft: Draft, move: KeyMove): void {
  dropNeedlessClick(draft, move);
  const last = draft.history.steps.at(-1);
  const typed = last?.kind === 'keys' && last.subject?.handle === move.control?.handle ? last : undefined;
  const found = fieldBefore(draft, move);
  // Keys that came before the first look at the window are part of the same text.
  const start = typed?.base ?? (typed && !typed.flaw ? withoutTyped(found, typed.items) : undefined);
  const [earlier, base] = start ? [typed, start] : [undefined, found];
  const now = draft.after(move).field;
  const isLast = draft.following(move).length === 0;
  const inserted = base && now && isLast ? insertionBetween(base, now) : null;
  draft.note(move, {});
  const replacesSelection = base?.selection?.start !== base?.selection?.end;
  if (
    inserted !== null &&
    (inserted !== '' || !replacesSelection) &&
    (earlier || move.gestures.some(changesText))
  ) {
    return draft.add(
      move,
      { kind: 'keys', items: inserted === '' ? [] : [literal(inserted)], base },
      { idle: inserted === '' },
      earlier,
    );
  }
  if (move.destination?.inDoubt) return addAsPressed(draft, move);
  // In a document that was empty, the caret may come back to the end, and the result is one text again.
  const items = [...(earlier?.items ?? []), ...keyItems(move.gestures)];
  draft.add(move, { kind: 'keys', items, ...(base?.text === '' && { base }) }, {}, earlier);
}

export function addTyping(draft: Draft, move: KeyMove): void {
  const { control, destination, gestures, window } = move;
  const changes = gestures.some(changesText);
  const state = control && draft.known.stateOf(window.handle, control.handle);

  if (control && draft.known.isSecret(control)) {
    if (changes) addSecret(draft, move, control);
  } else if (state?.field?.multiline) addToDocument(draft, move);
  else if (isField(control) && changes) {
    addFill(draft, move);
    addOverflow(draft, move);
    const caretKeys = gestures.slice(gestures.findLastIndex(changesText) + 1);
    if (caretKeys.length > 0 && draft.history.steps.at(-1)?.kind === 'fill')
      draft.add(move, { kind: 'keys', items: keyItems(caretKeys) }, { idle: true });
  } else if (isField(control)) {
    const field = afterKeys(fieldBefore(draft, move), gestures);
    draft.note(move, field ? { field } : {});
    draft.add(move, { kind: 'keys', items: keyItems(gestures) }, { idle: true });
  } else if (control?.kind === 'button' && gestures.every(({ text }) => text === ' ')) {
    draft.add(move, { kind: 'keys', items: gestures.map(({ chord }) => ({ kind: 'key', ...chord })) });
  } else addAsPressed(draft, move);

  const spill = destination?.spill?.control;
  if (spill && gestures.length > 1 && draft.known.isSecret(spill)) addSecret(draft, move, spill);
}

/** A key that acts. It names its control only if it matters which has the focus. */
export function addKey(draft: Draft, move: KeyMove): void {
  const [key] = move.gestures;
  const needsControl = !isForTheWindow(key) && !isTab(key);
  if (key.text !== '') return addAsPressed(draft, move);
  if (draft.before(move).field?.multiline) draft.note(move, {});
  draft.add(needsControl ? move : { ...move, control: null }, { kind: 'keys', items: keyItems([key]) });
}
