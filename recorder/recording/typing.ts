// Steps for keys. What a field is found to hold is preferred to what was pressed: it is right whatever
// layout, input method or paste made it, and it cannot be a password that went elsewhere.
import type { WindowInfo } from '../../native-bridge/model';
import type { Attribute } from '../language/syntax';
import { literal } from '../selectors/statements';
import type { Draft, KeyMove } from './draft';
import { changesText, isForTheWindow, isTab } from './key-roles';
import { afterKeys, insertionBetween, keyItems } from './text-model';
import type { FieldState } from './view';

const WITHHELD = 'Withheld: this typing may have gone to a password box';
const PASSWORD: Attribute = { kind: 'attribute', name: 'bmPassword' };

function addSecret(draft: Draft, move: KeyMove, control: WindowInfo): void {
  const { secrets } = draft.known;
  const onField = { ...move, control };
  const text = {
    ...PASSWORD,
    name: secrets.get(control.handle) ?? secrets.get(control.parent) ?? PASSWORD.name,
  };
  const last = draft.lastOn(onField);
  const isField = ['password', 'edit', 'combo'].includes(control.kind);
  const goesOn = last?.kind === 'fill' || (last?.kind === 'keys' && last.items[0]?.kind === 'attribute');
  draft.add(
    onField,
    isField ? { kind: 'fill', text } : { kind: 'keys', items: [text] },
    {},
    goesOn ? last : undefined,
  );
}

function addAsPressed(draft: Draft, move: KeyMove): void {
  if (move.destination?.inDoubt !== false) {
    const isRepeat = draft.history.steps.at(-1)?.note === WITHHELD;
    if (!isRepeat) draft.add(move, { kind: 'keys', items: [PASSWORD] }, { note: WITHHELD });
  } else draft.add(move, { kind: 'keys', items: keyItems(move.gestures) });
}

/** The field as the keys found it. Taking the focus may have changed its selection. */
function fieldBefore(draft: Draft, move: KeyMove): FieldState | undefined {
  const { field } = draft.before(move);
  const hadFocus = draft.known.focus === move.destination?.stay.handle;
  return field && (hadFocus || field.multiline ? field : { ...field, selection: null });
}

function addFill(draft: Draft, move: KeyMove): void {
  const before = fieldBefore(draft, move);
  const read = draft.after(move).field;
  const modelled = move.destination?.inDoubt ? null : afterKeys(before, move.gestures);
  // Enter or a button may have made the program clear the field, or put something else there.
  const wasUsed = draft
    .following(move)
    .some(({ role, gestures: [first] }) =>
      first.type === 'key' ? role !== 'typing' && !isTab(first) : role === 'pointing' || role === 'menu',
    );
  const isSuspect = wasUsed && (modelled ? read?.text.length !== modelled.text.length : read?.text === '');
  const field = (isSuspect ? undefined : read) ?? modelled;
  draft.note(move, field ? { field } : {});
  if (!field) return addAsPressed(draft, move);

  const last = draft.lastOn(move);
  const earlier = last?.kind === 'fill' ? last : undefined;
  const original = earlier ? earlier.before : before?.text;
  const isUnchanged = field.text === original && (field.text === '' || move.destination?.inDoubt === true);
  draft.add(
    move,
    { kind: 'fill', text: literal(field.text), before: original },
    { idle: isUnchanged },
    earlier,
  );
}

function addToDocument(draft: Draft, move: KeyMove): void {
  const last = draft.history.steps.at(-1);
  const earlier =
    last?.kind === 'keys' && last.base && last.subject?.handle === move.control?.handle ? last : undefined;
  const base = earlier?.base ?? fieldBefore(draft, move);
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
  const isField = ['edit', 'password', 'combo'].includes(control?.kind ?? '');

  if (control && draft.known.isSecret(control)) {
    if (changes) addSecret(draft, move, control);
  } else if (state?.field?.multiline) addToDocument(draft, move);
  else if (isField && changes) addFill(draft, move);
  else if (isField) {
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
