// Steps on the rows, cells and tree items of a list: each is named, and never reached by its position.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { isByPlace } from '../language/positions';
import { MIDDLE } from '../language/syntax';
import { holderOf, holdsItems, isPart, partOf, pathOfPart, spotAt } from '../snapshot/parts';
import { heldIn, viewAfter } from './burst';
import { addItem } from './choosing';
import type { Draft, Move } from './draft';
import type { Click } from './gestures';
import { partsOf, sightedAt, type Sighted } from './part-sight';
import { addSwitch, hasBox } from './part-switches';
import { namelessOf } from './pictures';
import { holdingOf, wordOf } from './pointing';
import { isOn, type Subject } from './steps';

/** More than these are a range, which is better said by its last click. */
const MOST_NAMED = 12;

/** Whether `SelectItem` would take this very item. */
function goesByText({ candidate: { selector, basis } }: Subject): boolean {
  return selector.part === 'ControlItem' && selector.inColumn === undefined && basis === 'text';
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
  if (click.dragTo || (click.button === 'left' && click.modifiers.length > 0)) return false;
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

/** The name for `SelectItem`, if a plain click made its row the list's one new choice. */
function plainChoice(draft: Draft, move: Move, { view, control }: Sighted): string | undefined {
  const list = move.control;
  const item =
    isPart(control, 'cell') && !list?.element
      ? view.controls.find(({ handle }) => handle === control.parent)
      : control;
  const subject = move.role === 'choosing' && item && draft.known.subjectIn(view, item);
  if (!item || !subject || !goesByText(subject)) return undefined;
  const isIt = (some: string[] | undefined): boolean =>
    some?.length === 1 && [item.text, pathOfPart(item)].includes(some[0] ?? '');
  const [before, after] = [draft.before(move).chosen, draft.after(move).chosen];
  // A second click on a row may begin a renaming.
  if (isIt(before) && list?.kind !== 'list' && list?.kind !== 'tab') return undefined;
  if (isIt(after)) return after?.[0];
  const isOvertaken = draft.following(move).length > 0 && (after?.length ?? 0) <= 1;
  return isOvertaken || list?.kind === 'tab' ? pathOfPart(item) : undefined;
}

function addClick(draft: Draft, move: Move, click: Click, isDouble: boolean, subject: Subject): true {
  const { known } = draft;
  const action = { kind: 'click', word: wordOf(click, isDouble), at: MIDDLE, inControl: false } as const;
  // A row that its program paints has only its place, which one more row would change.
  const nameless = isByPlace(subject.candidate.selector)
    ? namelessOf(
        draft,
        move,
        click,
        { ...action, at: click.point },
        move.control && known.subjectOf(move.window, move.control),
      )
    : undefined;
  draft.add(move, { ...action, ...holdingOf(click) }, { subject, nameless });
  return true;
}

/** False when the click was on no part of a list, or on one that cannot be told. */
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
  if (first) return addClick(draft, move, click, isDouble, first);

  const seen = sightedAt(known, window, click.point, click.time);
  if (!seen) return false;
  const { view, control, point } = seen;
  if (control.handle === list.handle && !partOf(list)) {
    // Without parts there is no telling a row from the space around it.
    const hasParts = partsOf(view, list.handle).length > 0 || draft.before(move).chosen?.length === 0;
    const before = heldIn(known.before(window.handle), list.handle)?.chosen;
    const left = viewAfter(draft.burst, window.handle);
    // Empty space opens nothing, so a list that went with a double click may have taken it for a row.
    if (isDouble && !left?.controls.some(({ handle }) => handle === list.handle)) return false;
    const after = heldIn(left, list.handle)?.chosen ?? [];
    const choseNothing = after.length === 0 || after.join() === before?.join() || click.button !== 'left';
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
  const item = isDouble ? undefined : plainChoice(draft, move, seen);
  draft.note(move, { chosen: item === undefined ? draft.after(move).chosen : [item] });
  if (item === undefined) return addClick(draft, move, click, isDouble, subject);
  addItem(draft, move, item);
  return true;
}
