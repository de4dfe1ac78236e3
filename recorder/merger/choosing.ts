// Steps for controls with a state: the step says the state, however the user got there.
import type { Draft, Move } from './draft';
import { pickedItems } from './picked-item';
import { addPointing } from './pointing';
import { keyItems } from './text-model';

/** For a control that cannot be read, or that was gone before it could be. */
export function addAsDone(draft: Draft, move: Move): void {
  for (const gesture of move.gestures) {
    if (gesture.type === 'key') draft.add(move, { kind: 'keys', items: keyItems([gesture]) });
    else addPointing(draft, move, gesture);
  }
}

/** A choice that was only on the way to this one is taken back. */
export function addItem(draft: Draft, move: Move, item: string): void {
  const isByKeys = move.gestures.every(({ type }) => type !== 'click');
  const last = draft.lastOn(move);
  const isOnTheWay =
    last?.kind === 'choose' &&
    !last.more &&
    (move.control?.kind === 'combo' || isByKeys || last.item === item || item.startsWith(`${last.item}\\`));
  draft.add(move, { kind: 'choose', item }, {}, isOnTheWay ? last : undefined);
}

export function addChoice(draft: Draft, move: Move): void {
  const { chosen: before } = draft.before(move);
  const chosen = draft.after(move).chosen ?? pickedItems(draft, move);
  draft.note(move, { chosen });
  const kind = move.control?.kind;
  const [item, another] = chosen ?? [];
  const isSame = before !== undefined && JSON.stringify(before) === JSON.stringify(chosen);
  const clicks = move.gestures.filter((gesture) => gesture.type === 'click');
  const wasPicked = clicks.some(({ area }) => area === (kind === 'combo' ? 'dropDown' : 'client'));
  if (isSame && !wasPicked) {
    const keys = move.gestures.filter((gesture) => gesture.type === 'key');
    // Text may have gone to an editor or a filter that the list does not show.
    const hasText = kind !== 'combo' && keys.some(({ text }) => text !== '');
    if (hasText || kind === 'tree')
      draft.add(move, { kind: 'keys', items: keyItems(keys) }, { idle: !hasText });
    return;
  }
  // A click that leaves the choice of these as it was may be on a check box, or begin a renaming.
  const isOtherPart = isSame && (kind === 'listview' || kind === 'tree');
  if (item === undefined || item === '' || another !== undefined || isOtherPart)
    return addAsDone(draft, move);

  addItem(draft, move, item);
}

export function addToggle(draft: Draft, move: Move): void {
  const { checked: before } = draft.before(move);
  const flipped = before === 'on' ? 'off' : before === 'off' ? 'on' : undefined;
  const isRadio = move.control?.kind === 'radio';
  // A button that calls itself a toggle may spring back, as a calculator's keys do.
  const maySpringBack = move.control?.element?.role === 'toggle button';
  const state = isRadio ? 'on' : (draft.after(move).checked ?? (maySpringBack ? undefined : flipped));
  draft.note(move, { checked: state });
  const hasNotChanged = !isRadio && (state === before || (maySpringBack && before === undefined));
  if (state === undefined || state === 'mixed' || hasNotChanged) return addAsDone(draft, move);

  const last = draft.lastOn(move);
  const earlier = last?.kind === 'check' ? last : undefined;
  const original = earlier ? earlier.before : before && before === 'on';
  const checked = state === 'on';
  if (earlier && original === checked && move.control?.kind === 'checkbox') return draft.dropFrom(earlier);
  draft.add(move, { kind: 'check', checked, before: original }, {}, earlier);
}
