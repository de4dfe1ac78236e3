// What must stay out of a snapshot that others will see.
import type { ControlKind, Handle, WindowInfo } from '../../native-bridge/desktop/model';
import type { SavedWindows } from './file';
import { nameAll } from './names';
import { stateOf, type ControlState, type Snapshot } from './snapshot';

const BOXES: ControlKind[] = ['edit', 'password', 'combo'];
const FIELDS: ControlKind[] = [...BOXES, 'list', 'listview', 'tree'];
const ENTERED_STATES = ['checked', 'mixed', 'selected'];
const NAMES_A_PASSWORD =
  /pass(?:word|phrase|code|wort|wd)|pwd|\bpin\b|kennwort|mot de passe|contraseña|senha|wachtwoord|hasło|пароль|パスワード|密[码碼]|비밀번호/iu;

/** Also a box that hides its text under a class of its own, and one whose "Show password" is ticked. */
export function passwordBoxes(snapshot: Snapshot): Set<Handle> {
  const { controls } = snapshot;
  const names = [nameAll(controls), nameAll(controls, true)];
  function holdsPassword(control: WindowInfo): boolean {
    const { contents, designerName } = stateOf(snapshot, control);
    if (control.kind === 'password' || contents?.state === 'password') return true;
    const called = [designerName, ...names.map((each) => each.get(control.handle))].join(' ');
    return BOXES.includes(control.kind) && NAMES_A_PASSWORD.test(called);
  }
  return new Set(controls.filter(holdsPassword).map(({ handle }) => handle));
}

/** A box stores the text that it was made with as its caption, and a toolkit calls a drop-down list by its choice. */
function withoutText(control: WindowInfo, { contents }: ControlState): WindowInfo {
  const { element, kind, text } = control;
  const isLabel = element && kind !== 'combo' && !(contents?.state === 'read' && contents.text === text);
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
    const { handle, parent, kind, element, className } = control;
    const state = stateOf(snapshot, control);
    const isPassword = passwords.has(parent) || passwords.has(handle);
    // A program that does not answer has not said whether its box hides what it holds.
    const isInDoubt =
      state.contents?.state === 'unreadable' && (kind === 'edit' || /edit|pass/i.test(className));
    const isEmptied =
      isPassword || isInDoubt || emptied.has(parent) || (!withContents && FIELDS.includes(kind));
    if (isPassword) passwords.add(handle);
    if (isEmptied) emptied.add(handle);
    // The elements inside a field are its items, or spell out its text.
    if (element && emptied.has(parent) && !BOXES.includes(kind)) return [];
    const { contents, chosen, checked, edit, accessible, ...harmless } = state;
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
