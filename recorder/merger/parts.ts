// Steps on the rows, cells and tree items of a list: each is named, and never reached by its position.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { MIDDLE } from '../language/syntax';
import { hasState, holderOf, holdsItems, isPart, partOf, pathOfPart, spotAt } from '../snapshot/parts';
import { viewAfter } from './burst';
import type { Draft, Move } from './draft';
import type { Click } from './gestures';
import { partsOf, sightedAt, type Sighted } from './part-sight';
import { addPointing, holdingOf, wordOf } from './pointing';
import { isOn, type Subject } from './steps';

/** More than these are a range, which is better said by its last click. */
const MOST_NAMED = 12;

type Switch = 'checked' | 'expanded';

/** The item as the burst left it, unless later input may have changed it again. */
function itemAfter(draft: Draft, move: Move, { handle }: WindowInfo): WindowInfo | undefined {
  if (draft.following(move).length > 0) return undefined;
  return viewAfter(draft.burst, move.window.handle)?.controls.find((one) => one.handle === handle);
}

/** A view from within a burst may have been read while the click took effect, so the first one counts. */
function stateBefore(
  { known, history, stepsBefore }: Draft,
  { window }: Move,
  item: WindowInfo,
  state: Switch,
): boolean {
  const seen = known
    .viewsOf(window.handle)
    .flatMap(({ controls }) => controls.filter(({ handle }) => handle === item.handle));
  const last = history.steps.findLast((step) => isOn(step, item.handle) && !stepsBefore.includes(step));
  if (last?.kind === 'check' && state === 'checked') return last.checked;
  return last?.kind === 'expand' && state === 'expanded' ? last.expanded : hasState(seen[0] ?? item, state);
}

/** Where the toolkit does not tell, a box shows by being ticked at some time. */
function hasBox({ known }: Draft, { window }: Move, item: WindowInfo): boolean {
  const isTicked = (one: WindowInfo): boolean => one.handle === item.handle && hasState(one, 'checked');
  return (
    !partOf(item)?.mayLackTick || known.viewsOf(window.handle).some(({ controls }) => controls.some(isTicked))
  );
}

function addSwitch(draft: Draft, move: Move, item: WindowInfo, subject: Subject, state: Switch): void {
  const last = draft.history.steps.at(-1);
  const earlier =
    isOn(last, item.handle) && last.kind === (state === 'checked' ? 'check' : 'expand') ? last : undefined;
  const before = stateBefore(draft, move, item, state);
  const after = itemAfter(draft, move, item);
  const isOnNow = after ? hasState(after, state) : !before;
  if (state === 'expanded')
    return draft.add(move, { kind: 'expand', expanded: isOnNow }, { subject }, earlier);
  const original = earlier?.kind === 'check' ? earlier.before : before;
  if (earlier && original === isOnNow) return draft.dropFrom(earlier);
  draft.add(move, { kind: 'check', checked: isOnNow, before: original }, { subject }, earlier);
}

/** Whether `SelectItem` would take this very item. */
function goesByText({ candidate: { selector, basis } }: Subject): boolean {
  return selector.part === 'ControlItem' && selector.column === undefined && basis === 'text';
}

/** Clicks with Ctrl or Shift become the choice that they made, if each of its items has a name of its own. */
function addSeveral(draft: Draft, move: Move, list: WindowInfo, clicked: Subject): boolean {
  const view = viewAfter(draft.burst, move.window.handle);
  const { chosen = [] } = draft.after(move);
  const later = draft.following(move);
  const isStillChosen = chosen.includes(clicked.part?.path ?? '');
  if (later.some(({ gestures }) => !isStillChosen || gestures[0].type === 'key')) return false;
  const [item, ...more] = chosen;
  const names = view ? partsOf(view, list.handle).map(pathOfPart) : [];
  const isOwnName = (name: string): boolean =>
    /^[^\p{Cc}]+$/u.test(name) &&
    [names, chosen].every((some) => some.indexOf(name) === some.lastIndexOf(name));
  if (item === undefined || chosen.length > MOST_NAMED || !chosen.every(isOwnName)) return false;
  const last = draft.history.steps.findLast(({ idle, kind }) => !idle && kind !== 'scroll');
  const began =
    last?.kind === 'choose'
      ? isOn(last, list.handle)
      : last?.kind === 'click' && last.word === 'LeftClick' && last.subject?.part?.holder === list.handle;
  draft.note(move, { chosen });
  const subject = draft.known.subjectOf(move.window, list);
  draft.add(
    move,
    { kind: 'choose', item, ...(more.length > 0 && { more }) },
    { subject },
    began ? last : undefined,
  );
  return true;
}

/** A drag from one part to another, or to another control. Within one part it is no drop. */
function addDrop(draft: Draft, move: Move, click: Click, from: Sighted, subject: Subject): boolean {
  const { known } = draft;
  if (!click.dragTo || click.button !== 'left') return false;
  const end = sightedAt(known, move.window, click.dragTo, click.time);
  const isSameRow = end && [end.control.handle, end.control.parent].includes(from.control.handle);
  const on = end && !isSameRow && known.subjectIn(end.view, end.control);
  // The middle of a list is not where its empty space was.
  if (!on || holdsItems(end.control)) return false;
  draft.add(move, { kind: 'drop', on, ...holdingOf(click) }, { subject });
  return true;
}

function addOnEmptySpace(draft: Draft, move: Move, click: Click, isDouble: boolean): boolean {
  if (click.dragTo) return false;
  const word = wordOf(click, isDouble);
  draft.add(move, {
    kind: 'click',
    word,
    at: MIDDLE,
    inControl: false,
    emptySpace: true,
    ...holdingOf(click),
  });
  return true;
}

/** A plain click that makes its row the list's one new choice is left to `SelectItem`. */
function isPlainChoice(draft: Draft, move: Move, { view, control }: Sighted): boolean {
  if (move.role !== 'choosing') return false;
  const list = move.control;
  const item =
    isPart(control, 'cell') && !list?.element
      ? view.controls.find(({ handle }) => handle === control.parent)
      : control;
  const subject = item && draft.known.subjectIn(view, item);
  if (!item || !subject || !goesByText(subject)) return false;
  const { chosen } = draft.after(move);
  if (list?.kind === 'tab') return true;
  const wasChosen = draft.before(move).chosen?.join('\n') === chosen?.join('\n') && list?.kind !== 'list';
  return !wasChosen && chosen?.length === 1 && [item.text, pathOfPart(item)].includes(chosen[0] ?? '');
}

/** False when the click was on no part of a list, or is better said by `SelectItem`. */
export function addOnPart(
  draft: Draft,
  move: Move,
  click: Click,
  isDouble: boolean,
  first?: Subject,
): boolean {
  const { known, history } = draft;
  const { control: list, window } = move;
  if (!list?.enabled || click.area !== 'client' || !(holdsItems(list) || (partOf(list) && click.dragTo)))
    return false;
  const addClick = (subject: Subject): true => {
    const action = { kind: 'click', word: wordOf(click, isDouble), at: MIDDLE, inControl: false } as const;
    draft.add(move, { ...action, ...holdingOf(click) }, { subject });
    return true;
  };
  if (first) return addClick(first);

  const seen = sightedAt(known, window, click.point, click.time);
  if (!seen) return false;
  const { view, control, point } = seen;
  if (control.handle === list.handle && !partOf(list)) {
    // Without parts there is no telling a row from the space around it.
    const hasParts = partsOf(view, list.handle).length > 0 || draft.before(move).chosen?.length === 0;
    const choseNothing = !draft.after(move).chosen?.length || click.button !== 'left';
    return list.kind !== 'tab' && hasParts && choseNothing && addOnEmptySpace(draft, move, click, isDouble);
  }
  const isItsPart =
    control.handle === list.handle ||
    (partOf(control) && holderOf(view.controls, control)?.handle === list.handle);
  const subject = isItsPart && known.subjectIn(view, control);
  if (!subject) return false;
  if (click.dragTo && addDrop(draft, move, click, seen, subject)) return true;
  if (click.dragTo) return false;

  const spot = click.button === 'left' && spotAt(control, point);
  if (spot && (spot === 'expander' || hasBox(draft, move, control))) {
    history.lastClick = null;
    addSwitch(draft, move, control, subject, spot === 'tick' ? 'checked' : 'expanded');
    return true;
  }
  if (history.lastClick) history.lastClick.part = subject;
  const extendsChoice =
    click.button === 'left' && click.modifiers.some((key) => key === 'CTRL' || key === 'SHIFT');
  if (extendsChoice && !isPart(control, 'header') && addSeveral(draft, move, list, subject)) return true;
  if (!isDouble && isPlainChoice(draft, move, seen)) return false;
  draft.note(move, { chosen: draft.after(move).chosen });
  return addClick(subject);
}

/** Only its state tells a toolbar button that stays down from one that acts. */
export function addOnTool(draft: Draft, move: Move, click: Click): boolean {
  const { control } = move;
  if (!control?.enabled || !isPart(control, 'tool')) return false;
  if (click.button !== 'left' || click.dragTo || click.modifiers.length > 0) return false;
  const after = itemAfter(draft, move, control);
  if (!after) return false;
  const checked = hasState(after, 'checked');
  if (checked === stateBefore(draft, move, control, 'checked')) addPointing(draft, move, click);
  else draft.add(move, { kind: 'check', checked });
  return true;
}

/** The space bar, an arrow or a sign that ticked or opened the chosen item becomes the state that it made. */
export function addSwitchByKey(draft: Draft, move: Move): boolean {
  const { control: list, window, gestures } = move;
  const view = draft.known.before(window.handle);
  const isAlone = draft.known.gestures.length === 1 && gestures[0].type === 'key';
  const [item, another] = (list && view && isAlone ? partsOf(view, list.handle) : []).filter((one) =>
    hasState(one, 'selected'),
  );
  const after = item && !another && itemAfter(draft, move, item);
  if (!view || !item || !after || !hasState(after, 'selected')) return false;
  const state = (['checked', 'expanded'] as const).find(
    (one) => hasState(item, one) !== hasState(after, one),
  );
  const subject = state && draft.known.subjectIn(view, item);
  if (subject) addSwitch(draft, move, item, subject, state);
  return !!subject;
}
