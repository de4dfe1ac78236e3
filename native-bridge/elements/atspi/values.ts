// Sliders, spin buttons, scroll bars, and Qt's date and time boxes.
import { AutomationError } from '../../desktop/automation';
import type { Value } from '../../desktop/values';
import type { Bus } from './bus';
import type { Call } from './libdbus';
import { addressOf, childAt, method, offers, property, setNumber, textOf, type Address } from './objects';
import type { AtspiRef } from './refs';
import { roleName } from './vocabulary';

const ROLES = ['slider', 'spin button', 'scroll bar', 'dial'];
/** More digits than this are the noise of a drag or of floating point. */
const DIGITS = 10;

/** What has the number. A scroll bar in GTK 4 keeps it in its child. */
function holderOf(bus: Bus, ref: AtspiRef): Address | null {
  const [role, interfaces] = bus.callAll(
    ['GetRole', 'GetInterfaces'].map((name) => method(ref, `Accessible.${name}`)),
  );
  if (!ROLES.includes(roleName(Number(role)))) return null;
  if (offers(interfaces, 'Value')) return ref;
  const isBar = ref.toolkit === 'gtk4' && roleName(Number(role)) === 'scroll bar';
  return (isBar && addressOf(bus.call(childAt(ref, 0)))) || null;
}

/** Qt's date and time boxes pass for spin buttons whose range is 0 to 0. Only their text tells what they hold. */
function readMoment(bus: Bus, box: AtspiRef): Value | null {
  const text = textOf(bus.call(method(box, 'Text.GetText', { int: 0 }, { int: -1 })));
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return { type: 'date', text };
  return /^\d\d:\d\d:\d\d$/.test(text) ? { type: 'time', text } : null;
}

export function readValue(bus: Bus, ref: AtspiRef): Value | null {
  const holder = holderOf(bus, ref);
  if (!holder) return null;
  const [text, least, most] = bus
    .callAll(['Current', 'Minimum', 'Maximum'].map((name) => property(holder, 'Value', `${name}Value`)))
    .map((each) => (typeof each === 'number' ? String(Number(each.toPrecision(DIGITS))) : undefined));
  if (
    ref.toolkit === 'qt' &&
    least === most &&
    offers(bus.call(method(ref, 'Accessible.GetInterfaces')), 'Text')
  )
    return readMoment(bus, ref);
  return text === undefined ? null : { type: 'number', text, least, most };
}

export function settingValue(bus: Bus, ref: AtspiRef, text: string): Call {
  const holder = holderOf(bus, ref);
  if (!holder) throw new AutomationError('The selected element holds no value that can be set.');
  if (Number.isNaN(Number(text))) return method(holder, 'EditableText.SetTextContents', text);
  return setNumber(holder, 'Value', 'CurrentValue', Number(text));
}

export function shiftValue(bus: Bus, ref: AtspiRef, by: number): boolean {
  const holder = holderOf(bus, ref);
  const now = holder && bus.call(property(holder, 'Value', 'CurrentValue'));
  if (!holder || typeof now !== 'number') return false;
  return bus.call(setNumber(holder, 'Value', 'CurrentValue', Math.max(0, now + by))) !== null;
}
