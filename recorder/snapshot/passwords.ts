// Which controls may hold a password. A box whose "Show password" is ticked is an ordinary box, so its name counts too.
import { FIELD_KINDS, type Handle, type WindowInfo } from '../../native-bridge/desktop/model';
import { labelBeside } from './elements';
import { nameAll } from './names';
import { stateOf, type Snapshot } from './snapshot';
import { shownText } from './text';

const IN_A_LABEL =
  /pass(?:word|phrase|code|wort|wd)|pwd|\bpin\b|kennwort|mot de passe|contraseña|senha|wachtwoord|hasło|пароль|パスワード|密[码碼]|비밀번호/iu;
/** As in `txtPin` and `pass_box`. */
const IN_AN_IDENTIFIER = /(?:(?<![a-zA-Z])(?:pin|pass|pw)|Pin|Pass|Pw|PIN)(?![a-z])/;

/** Also one of a class that is not known, but is called like a box. */
export function mayBeBox({ kind, className, element }: WindowInfo): boolean {
  return (
    FIELD_KINDS.includes(kind) ||
    (kind === 'other' && !element && /edit|text|field|input|entry|pass/i.test(className))
  );
}

export function passwordBoxes(snapshot: Snapshot): Set<Handle> {
  const { controls } = snapshot;
  const names = nameAll(controls);
  const labelsBefore = new Map<Handle, string>();
  const children = new Map<Handle, WindowInfo[]>();
  for (const control of controls) {
    const siblings = children.get(control.parent) ?? [];
    const before = siblings.at(-1);
    if (before?.kind === 'label' && !control.element)
      labelsBefore.set(control.handle, shownText(before.text));
    children.set(control.parent, siblings);
    siblings.push(control);
  }

  function isCalledPassword(control: WindowInfo): boolean {
    const identifier = stateOf(snapshot, control).designerName ?? '';
    const label = control.element ? labelBeside(controls, control)?.text : labelsBefore.get(control.handle);
    return (
      IN_AN_IDENTIFIER.test(identifier) ||
      IN_A_LABEL.test([identifier, label, names.get(control.handle)].join(' '))
    );
  }

  function holdsPassword(control: WindowInfo): boolean {
    if (control.kind === 'password' || stateOf(snapshot, control).contents?.state === 'password') return true;
    // A frame around a box takes the box's label, and may repeat its text.
    const inside = control.kind === 'other' && !control.element ? (children.get(control.handle) ?? []) : [];
    const [box, ...others] = inside.filter(({ kind }) => kind !== 'button');
    const isFrame = box !== undefined && others.length === 0 && mayBeBox(box);
    if (isFrame && holdsPassword(box)) return true;
    return (isFrame || (mayBeBox(control) && inside.length === 0)) && isCalledPassword(control);
  }
  return new Set(controls.filter(holdsPassword).map(({ handle }) => handle));
}
