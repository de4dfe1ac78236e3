// What must stay out of a snapshot that others will see.
import { isItem } from '../../native-bridge/desktop/element-roles';
import {
  FIELD_KINDS,
  type ControlKind,
  type Handle,
  type WindowInfo,
} from '../../native-bridge/desktop/model';
import type { SavedWindows } from './file';
import { mayBeBox, passwordBoxes } from './passwords';
import { stateOf, type ControlState, type Snapshot } from './snapshot';

const HOLD_ENTRIES: ControlKind[] = [...FIELD_KINDS, 'list', 'listview', 'tree'];
const ENTERED_STATES = ['checked', 'mixed', 'selected'];

/** A box stores the text that it was made with as its caption, and a toolkit may call a field by what it holds. */
function withoutText(control: WindowInfo, { contents, chosen }: ControlState): WindowInfo {
  const { element, kind, text } = control;
  const held = [...(chosen ?? []), ...(contents?.state === 'read' ? [contents.text] : [])];
  const isKnown = kind === 'edit' ? held.length > 0 : kind !== 'combo' || held.some((one) => one !== '');
  const isLabel = element && isKnown && !held.includes(text);
  return isLabel ? control : { ...control, text: '', ...(element && { element: { ...element, name: '' } }) };
}

function withoutMarks(control: WindowInfo): WindowInfo {
  const { element } = control;
  const states = element?.states.filter((state) => !ENTERED_STATES.includes(state)) ?? [];
  return element ? { ...control, element: { ...element, states } } : control;
}

/** Without passwords; unless `withContents`, also without what any field holds, and without the picture. */
export function withhold(snapshot: Snapshot, withContents: boolean): Snapshot {
  const emptied = new Set<Handle>();
  const passwords = passwordBoxes(snapshot);
  const states: Snapshot['states'] = { [snapshot.window.handle]: stateOf(snapshot, snapshot.window) };
  const controls = snapshot.controls.flatMap((control) => {
    const { handle, parent, kind, element } = control;
    const state = stateOf(snapshot, control);
    const isPassword = passwords.has(handle) || (passwords.has(parent) && kind !== 'button');
    // A program that does not answer has not said whether its box hides what it holds.
    const isInDoubt = state.contents?.state === 'unreadable' && mayBeBox(control);
    const isEmptied =
      isPassword ||
      isInDoubt ||
      (emptied.has(parent) && kind !== 'button') ||
      (!withContents && (HOLD_ENTRIES.includes(kind) || (!element && !!state.value)));
    if (isPassword) passwords.add(handle);
    if (isEmptied) emptied.add(handle);
    // The elements inside a field are its items, or spell out its text.
    if (element && emptied.has(parent) && !FIELD_KINDS.includes(kind)) return [];
    if (element && !withContents && isItem(element) && element.role !== 'page tab') return [];
    const { contents, chosen, checked, value, edit, accessible, ...harmless } = state;
    const kept = withContents && !isEmptied ? state : harmless;
    states[handle] = isPassword ? { ...kept, contents: { state: 'password' } } : kept;
    const shown = isEmptied ? withoutText(control, state) : control;
    return withContents ? shown : withoutMarks(shown);
  });
  // A box inside an element that was left out would have no parent.
  const present = new Set([snapshot.window.handle]);
  return {
    ...snapshot,
    controls: controls.filter(({ handle, parent }) => present.has(parent) && present.add(handle)),
    states,
    picture: withContents ? snapshot.picture : undefined,
  };
}

export function withoutContents(saved: SavedWindows): SavedWindows {
  if (!saved.contents) return saved;
  const windows = saved.windows.map((snapshot) => {
    const { target } = snapshot;
    // The element that tells it from a namesake may be an item of a list.
    const named = target?.element ? { ...target, control: undefined, element: undefined } : target;
    return { ...withhold(snapshot, false), target: named };
  });
  return { ...saved, contents: false, windows };
}
