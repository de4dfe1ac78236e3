// Calls on accessible objects, and their answers. Any program may answer anything, so every shape is checked.
import type { Point, Rect } from '../../desktop/model';
import type { Argument, Call, Value } from './libdbus';

export interface Address {
  to: string;
  path: string;
}

export const ROOT_PATH = '/org/a11y/atspi/accessible/root';
const NULL_PATH = '/org/a11y/atspi/null';
const SCREEN_COORDINATES = 0;
const WINDOW_COORDINATES = 1;

/** `member` is such as `Accessible.GetRole`. */
export function method({ to, path }: Address, member: string, ...args: Argument[]): Call {
  return { to, path, method: `org.a11y.atspi.${member}`, args };
}

export function property({ to, path }: Address, face: string, name: string): Call {
  return { to, path, method: 'org.freedesktop.DBus.Properties.Get', args: [`org.a11y.atspi.${face}`, name] };
}

export function setNumber({ to, path }: Address, face: string, name: string, doubleInVariant: number): Call {
  const args = [`org.a11y.atspi.${face}`, name, { doubleInVariant }];
  return { to, path, method: 'org.freedesktop.DBus.Properties.Set', args };
}

function coordinates(inWindow: boolean): Argument {
  return { uint: inWindow ? WINDOW_COORDINATES : SCREEN_COORDINATES };
}

export function extents(address: Address, inWindow: boolean): Call {
  return method(address, 'Component.GetExtents', coordinates(inWindow));
}

export function objectAt(address: Address, { x, y }: Point, inWindow: boolean): Call {
  return method(address, 'Component.GetAccessibleAtPoint', { int: x }, { int: y }, coordinates(inWindow));
}

export function contains(address: Address, { x, y }: Point): Call {
  return method(address, 'Component.Contains', { int: x }, { int: y }, coordinates(true));
}

export function childAt(address: Address, int: number): Call {
  return method(address, 'Accessible.GetChildAtIndex', { int });
}

export function keyOf({ to, path }: Address): string {
  return to + path;
}

/** Asked before a call, because GTK writes a warning for one that an object does not offer. */
export function offers(interfaces: Value | undefined, name: string): boolean {
  return listOf(interfaces).includes(`org.a11y.atspi.${name}`);
}

export function listOf(value: Value | undefined): Value[] {
  return Array.isArray(value) ? value : [];
}

export function numbersOf(value: Value | undefined): number[] {
  return listOf(value).filter((each) => typeof each === 'number');
}

export function textOf(value: Value | undefined): string {
  return typeof value === 'string' ? value : '';
}

export function rectOf(value: Value | undefined): Rect {
  const [x = 0, y = 0, width = 0, height = 0] = numbersOf(value);
  return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
}

export function addressOf(reference: Value | undefined): Address | undefined {
  return addressesOf([reference ?? null])[0];
}

/** The objects that a list of references names. A path that is none would make libdbus end the process. */
export function addressesOf(references: Value | undefined): Address[] {
  return listOf(references).flatMap((reference) => {
    const [to = '', path = ''] = listOf(reference).map(textOf);
    return /^(\/\w+)+$/.test(path) && path !== NULL_PATH ? [{ to, path }] : [];
  });
}
