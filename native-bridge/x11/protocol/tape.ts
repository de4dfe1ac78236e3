// The RECORD extension: the user's input, in one sequence with the requests and events that explain it.
import type { Handle } from '../../desktop/model';
import { blockUntil } from '../../ffi/blocking-wait';
import { FAKE_INPUT, OWN_INPUT_STAMP, STAMP_AT } from './fake';
import { Connection, type Pending } from './connection';
import { CHANGE_KEYBOARD_MAPPING, EVENT, GRAB_KEYBOARD, typeOf } from './opcodes';

const RECORD = { createContext: 1, enableContext: 5, disableContext: 6, freeContext: 7 };
const ALL_CLIENTS = 3;
const CATEGORY = { fromServer: 0, fromClient: 1, end: 5 };
const XI_GRAB_DEVICE = 51;
const PATIENCE = 5000;

export type Entry =
  /** A key or button of a device, or one that a program other than Casement fakes. */
  | { kind: 'input'; bytes: Buffer }
  /** An event that some program was sent. */
  | { kind: 'event'; bytes: Buffer }
  | { kind: 'remap'; bytes: Buffer }
  /** A program asks for the keyboard or the pointer. `client` is one of its resource IDs. */
  | { kind: 'grab'; client: number };

/** Each is the first and the last of a kind to record. */
interface Range {
  request?: number;
  extension?: [opcode: number | null, request: number];
  events?: [number, number];
  input?: [number, number];
}

function encodeRange({ request = 0, extension = [0, 0], events = [0, 0], input = [0, 0] }: Range): Buffer {
  const [major, minor] = extension[0] ? [extension[0], extension[1]] : [0, 0];
  const bytes = Buffer.alloc(24);
  bytes.set([request, request, 0, 0, major, major, minor, 0, minor, 0]);
  bytes.set([...events, ...input], 16);
  return bytes;
}

/** `keysTo`: only the keys that are delivered to the program of that window. */
type Scope = 'keys' | 'all' | { keysTo: Handle };

function rangesOf(x: Connection, scope: Scope): Range[] {
  if (typeof scope !== 'string')
    return [{ events: [EVENT.keyPress, EVENT.keyPress] }, { events: [EVENT.generic, EVENT.generic] }];
  const extension: Range['extension'] = [x.extension('XTEST'), FAKE_INPUT];
  if (scope === 'keys') return [{ extension, input: [EVENT.keyPress, EVENT.keyRelease] }];
  return [
    { extension, input: [EVENT.keyPress, EVENT.buttonRelease] },
    { request: CHANGE_KEYBOARD_MAPPING, events: [EVENT.focusIn, EVENT.focusOut] },
    { request: GRAB_KEYBOARD, extension: [x.extension('XInputExtension'), XI_GRAB_DEVICE] },
  ];
}

export function canRecord(x: Connection): boolean {
  return x.extension('RECORD') !== null;
}

export class Tape {
  /** One that records can do nothing else. */
  readonly connection: Connection;
  private readonly opcode: number;
  private readonly context: number;
  private readonly next: Pending;
  /** The type and detail of the event that Casement has just asked for. */
  private ownInput: number | null = null;
  private hasEnded = false;

  constructor(
    private readonly x: Connection,
    scope: Scope,
  ) {
    const opcode = x.extension('RECORD');
    if (opcode === null)
      throw new Error('The X server lacks the RECORD extension, so nothing can be recorded.');
    const ranges = rangesOf(x, scope);
    this.opcode = opcode;
    this.context = x.newId();
    const words = [this.context, 0, 1, ranges.length, typeof scope === 'string' ? ALL_CLIENTS : scope.keysTo];
    const isMade = x.attempt(opcode, RECORD.createContext, words, Buffer.concat(ranges.map(encodeRange)));
    this.connection = new Connection(x.display);
    this.next = this.connection.stream(opcode, RECORD.enableContext, [this.context]);
    if (isMade && blockUntil(PATIENCE, () => this.next() !== null)) return;
    this.stop();
    throw new Error('The X server refuses to record.');
  }

  /** What has arrived since the last call. */
  read(): Entry[] {
    const entries: Entry[] = [];
    for (let reply; (reply = this.next());) {
      const [category, isSwapped, client] = [reply[1], reply[9], reply.readUInt32LE(12)];
      this.hasEnded = category === CATEGORY.end;
      for (let data = reply.subarray(32); data.length >= 4 && !isSwapped;) {
        const size = category === CATEGORY.fromClient ? 4 * data.readUInt16LE(2) || data.length : 32;
        const bytes = data.subarray(0, size);
        const entry = category === CATEGORY.fromServer ? this.ofEvent(bytes) : this.ofRequest(bytes, client);
        if (entry) entries.push(entry);
        data = data.subarray(size);
      }
    }
    return entries;
  }

  /** Stops, and gives all that was not yet read. */
  finish(): Entry[] {
    const entries: Entry[] = [];
    this.x.attempt(this.opcode, RECORD.disableContext, [this.context]);
    blockUntil(PATIENCE, () => (entries.push(...this.read()), this.hasEnded));
    this.stop();
    return entries;
  }

  stop(): void {
    this.x.attempt(this.opcode, RECORD.freeContext, [this.context]);
    this.connection.close();
  }

  private ofEvent(bytes: Buffer): Entry | null {
    if (typeOf(bytes) > EVENT.buttonRelease) return { kind: 'event', bytes };
    const isOwn = bytes.readUInt16LE(0) === this.ownInput;
    this.ownInput = null;
    return isOwn ? null : { kind: 'input', bytes };
  }

  private ofRequest(bytes: Buffer, client: number): Entry | null {
    if (bytes[0] === CHANGE_KEYBOARD_MAPPING) return { kind: 'remap', bytes };
    if (bytes[0] !== this.x.extension('XTEST')) return { kind: 'grab', client };
    const isStamped = bytes.length > STAMP_AT && bytes.readUInt32LE(STAMP_AT) === OWN_INPUT_STAMP;
    this.ownInput = isStamped ? bytes.readUInt16LE(4) : null;
    return null;
  }
}
