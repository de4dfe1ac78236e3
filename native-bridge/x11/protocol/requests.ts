// The requests that several parts need. Those named `ask…` give a function that waits for the answer.
import type { Handle, Point, Rect } from '../../desktop/model';
import { bytesOf, pair, quad, wordsIn, type Connection, type Pending } from './connection';
import * as op from './opcodes';

const LONGEST_PROPERTY_WORDS = 0x1_0000;
const VIEWABLE = 2;
const INPUT_OUTPUT = 1;
const INPUT_ONLY = 2;
const EVENT_MASK_ATTRIBUTE = 0x800;
const RES_QUERY_CLIENT_IDS = 4;
const RES_PID = 2;

function reading<T>(pending: Pending, read: (reply: Buffer) => T): () => T | null {
  return () => {
    const reply = pending();
    return reply && read(reply);
  };
}

export interface Property {
  type: number;
  bytes: Buffer;
}

export function askProperty(x: Connection, window: Handle, name: string): () => Property | null {
  return reading(x.ask(op.GET_PROPERTY, 0, [window, x.atom(name), 0, 0, LONGEST_PROPERTY_WORDS]), (reply) => {
    const [type, size] = [reply.readUInt32LE(8), (reply.readUInt32LE(16) * reply.readUInt8(1)) / 8];
    return type === 0 ? null : { type, bytes: reply.subarray(32, 32 + size) };
  });
}

/** None for a property that is missing. */
export function askNumbers(x: Connection, window: Handle, name: string): () => number[] {
  const property = askProperty(x, window, name);
  return () => wordsIn(property()?.bytes ?? Buffer.alloc(0));
}

export function setProperty(
  x: Connection,
  window: Handle,
  name: string,
  type: string,
  value: number[] | Buffer,
): void {
  const [format, bytes] = Array.isArray(value) ? [32, bytesOf(value)] : [8, value];
  x.send(op.CHANGE_PROPERTY, 0, [window, x.atom(name), x.atom(type), format, value.length], bytes);
}

export interface Family {
  parent: Handle;
  /** Front to back. */
  children: Handle[];
}

export function askFamily(x: Connection, window: Handle): () => Family | null {
  return reading(x.ask(op.QUERY_TREE, 0, [window]), (reply) => ({
    parent: reply.readUInt32LE(12),
    children: wordsIn(reply.subarray(32)).reverse(),
  }));
}

export interface Attributes {
  /** It and all its ancestors are mapped. */
  viewable: boolean;
  /** It has pixels, and does not only catch input. */
  drawn: boolean;
  /** It bypasses the window manager, as menus and tooltips do. */
  popup: boolean;
}

export function askAttributes(x: Connection, window: Handle): () => Attributes | null {
  return reading(x.ask(op.GET_WINDOW_ATTRIBUTES, 0, [window]), (reply) => ({
    viewable: reply[26] === VIEWABLE,
    drawn: reply.readUInt16LE(12) === INPUT_OUTPUT,
    popup: reply[27] !== 0,
  }));
}

/** Inside its border, in screen coordinates. */
export function askRect(x: Connection, window: Handle): () => Rect | null {
  const geometry = x.ask(op.GET_GEOMETRY, 0, [window]);
  const origin = x.ask(op.TRANSLATE_COORDINATES, 0, [window, x.root, 0]);
  return () => {
    const [size, at] = [geometry(), origin()];
    if (!size || !at) return null;
    const [width, height] = [size.readUInt16LE(16), size.readUInt16LE(18)];
    return { x: at.readInt16LE(12), y: at.readInt16LE(14), width, height };
  };
}

/** The process at the other end of the connection that made a resource; 0 when the server cannot tell. */
export function askClientPid(x: Connection, resource: number): () => number {
  const extension = x.extension('X-Resource');
  // To the server, a resource of 0 means every client.
  if (extension === null || resource === 0) return () => 0;
  const pending = x.ask(extension, RES_QUERY_CLIENT_IDS, [1, resource, RES_PID]);
  return () => {
    const reply = pending();
    return reply && reply.length >= 48 ? reply.readUInt32LE(44) : 0;
  };
}

/** The child that takes a click at a screen point. */
export function childAt(x: Connection, parent: Handle, point: Point): Handle {
  if (Math.max(Math.abs(point.x), Math.abs(point.y)) > 0x7fff) return 0;
  return (
    x
      .ask(op.TRANSLATE_COORDINATES, 0, [x.root, parent, pair(point.x, point.y)])()
      ?.readUInt32LE(8) ?? 0
  );
}

/** The window with the keyboard focus; 0 for none, or when it follows the pointer. */
export function inputFocus(x: Connection): Handle {
  const focus = x.ask(op.GET_INPUT_FOCUS, 0)()?.readUInt32LE(8) ?? 0;
  return focus > 1 && focus !== x.root ? focus : 0;
}

/** What each button of the mouse means: the first entry is for the physical left one. */
export function buttonMeanings(x: Connection): number[] {
  const reply = x.ask(op.GET_POINTER_MAPPING, 0)();
  return reply ? [...reply.subarray(32, 32 + reply.readUInt8(1))] : [];
}

/** A child of the root that is never mapped. */
export function createUnseenWindow(x: Connection): Handle {
  const window = x.newId();
  x.send(op.CREATE_WINDOW, 0, [window, x.root, 0, pair(1, 1), pair(0, INPUT_ONLY), 0, 0]);
  return window;
}

/** No other program is served meanwhile, so nothing changes between a look and an action. Keep it short. */
export function holdingServer<T>(x: Connection, work: () => T): T {
  x.send(op.GRAB_SERVER, 0);
  try {
    return work();
  } finally {
    x.send(op.UNGRAB_SERVER, 0);
    x.flush();
  }
}

export function selectEvents(x: Connection, window: Handle, mask: number): void {
  x.send(op.CHANGE_WINDOW_ATTRIBUTES, 0, [window, EVENT_MASK_ATTRIBUTE, mask]);
}

function clientMessage(x: Connection, window: Handle, type: string, data: number[]): number[] {
  const padded = Array.from({ length: 5 }, (_, index) => data[index] ?? 0);
  return [quad(op.EVENT.clientMessage, 32), window, x.atom(type), ...padded];
}

export function tellWindowManager(x: Connection, window: Handle, type: string, data: number[]): void {
  const mask = op.EVENT_MASK.substructure | op.EVENT_MASK.redirect;
  x.send(op.SEND_EVENT, 0, [x.root, mask, ...clientMessage(x, window, type, data)]);
}

/** Sends a message of one of the window's `WM_PROTOCOLS`. False when it does not list that one. */
export function tellProgram(x: Connection, window: Handle, protocol: string, data: number[]): boolean {
  if (!askNumbers(x, window, 'WM_PROTOCOLS')().includes(x.atom(protocol))) return false;
  const message = clientMessage(x, window, 'WM_PROTOCOLS', [x.atom(protocol), ...data]);
  x.send(op.SEND_EVENT, 0, [window, 0, ...message]);
  return true;
}

const CONFIGURATION = ['x', 'y', 'width', 'height', 'border', 'sibling', 'stackMode'] as const;
export const STACK = { above: 0, below: 1 } as const;

export function configure(
  x: Connection,
  window: Handle,
  changes: Partial<Record<(typeof CONFIGURATION)[number], number>>,
): void {
  const mask = CONFIGURATION.reduce((bits, name, bit) => (name in changes ? bits | (1 << bit) : bits), 0);
  x.send(op.CONFIGURE_WINDOW, 0, [window, mask, ...CONFIGURATION.flatMap((name) => changes[name] ?? [])]);
}
