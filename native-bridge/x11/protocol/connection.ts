import type { Handle } from '../../desktop/model';
import {
  awaitReadable,
  copyOf,
  free,
  malloc,
  memcpy,
  takeReply,
  xcbConnect,
  xcbDescriptor,
  xcbDisconnect,
  xcbFlush,
  xcbHasError,
  xcbNewId,
  xcbPollEvent,
  xcbPollReply,
  xcbSend,
  xcbSetup,
  type Pointer,
} from './native';
import { GET_INPUT_FOCUS, INTERN_ATOM, QUERY_EXTENSION } from './opcodes';

/** As on the wire: the opcode, the byte beside it, 32-bit words, then any bytes. */
export type Request = [opcode: number, detail: number, words?: number[], tail?: Uint8Array];

/** Waits for a reply when called, so that many requests can share one round trip. Null for an X error. */
export type Pending = () => Buffer | null;

/** Two 16-bit fields in one word. */
export function pair(first: number, second: number): number {
  return ((first & 0xffff) | (second << 16)) >>> 0;
}

/** Up to four 8-bit fields in one word. */
export function quad(first: number, second = 0, third = 0, fourth = 0): number {
  return (first | (second << 8) | (third << 16) | (fourth << 24)) >>> 0;
}

export function wordsIn(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readUInt32LE(index * 4));
}

export function bytesOf(words: number[]): Buffer {
  return Buffer.from(Uint32Array.from(words).buffer);
}

export const LONGEST_REQUEST = 0xffff * 4;
/** XCB wants two spare `iovec`s before the one that it sends. */
const VECTORS = 48;
const FLAGS = { checked: 1, raw: 2, discardReply: 4 };
/** `xcb_protocol_request_t`: one part, no extension, and whether there is no reply. */
const WITH_REPLY = BigUint64Array.of(1n, 0n, 0n);
const WITHOUT_REPLY = BigUint64Array.of(1n, 0n, 0x100n);
/** A worker can only be ended while it runs JavaScript, and a program may hold the server for long. */
const LONGEST_SLEEP = 200;

function rootOfScreen(setup: Buffer, screen: number): Handle {
  let at = 40 + ((setup.readUInt16LE(24) + 3) & ~3) + 8 * setup.readUInt8(29);
  for (let skipped = 0; skipped < screen; skipped++) {
    const depths = setup.readUInt8(at + 39);
    at += 40;
    for (let depth = 0; depth < depths; depth++) at += 8 + 24 * setup.readUInt16LE(at + 2);
  }
  return setup.readUInt32LE(at);
}

/**
 * A connection to the X server, for one thread. Requests are encoded here, so that extensions need no
 * libraries of their own. Once the server is gone or the connection closed, every reply is null.
 */
export class Connection {
  readonly root: Handle;
  readonly descriptor: number;
  /** The bits of a resource's ID that do not tell which client made it. */
  readonly idMask: number;
  readonly keycodes: { first: number; last: number };
  /** Null once closed. */
  link: Pointer | null;
  private readonly outgoing: Pointer;
  private readonly slots = { reply: new BigUint64Array(1), error: new BigUint64Array(1) };
  private readonly atoms = new Map<string, number>();
  private readonly extensions = new Map<string, number | null>();

  constructor(readonly display: string) {
    const screen = new Int32Array(1);
    const link = xcbConnect(display, screen);
    if (xcbHasError(link)) {
      xcbDisconnect(link);
      throw new Error(`The X display "${display}" cannot be opened. Check DISPLAY and XAUTHORITY.`);
    }
    const setup = copyOf(xcbSetup(link), 8 + 4 * copyOf(xcbSetup(link), 8).readUInt16LE(6));
    this.link = link;
    this.root = rootOfScreen(setup, screen[0] ?? 0);
    this.idMask = setup.readUInt32LE(16);
    this.keycodes = { first: setup.readUInt8(34), last: setup.readUInt8(35) };
    this.descriptor = xcbDescriptor(link);
    this.outgoing = malloc(VECTORS + LONGEST_REQUEST);
  }

  get isOpen(): boolean {
    return this.link !== null && !xcbHasError(this.link);
  }

  ask(...request: Request): Pending {
    const sequence = this.post(request, FLAGS.checked, WITH_REPLY);
    return () => {
      for (;;) {
        const reply = this.replyTo(sequence);
        if (reply !== undefined) return reply;
        awaitReadable([this.descriptor], LONGEST_SLEEP);
      }
    };
  }

  /** For a request with many replies. Each call gives the next, or null while there is none. */
  stream(...request: Request): Pending {
    const sequence = this.post(request, FLAGS.checked, WITH_REPLY);
    return () => this.replyTo(sequence) ?? null;
  }

  /** For a request with no reply. Its error, if it has one, is dropped. */
  send(...request: Request): void {
    this.post(request, FLAGS.checked | FLAGS.discardReply, WITHOUT_REPLY);
  }

  /** Like `send`, but waits and says whether the server accepted it. */
  attempt(...request: Request): boolean {
    const sequence = this.post(request, FLAGS.checked, WITHOUT_REPLY);
    this.sync();
    this.replyTo(sequence);
    return this.isOpen && !this.slots.error[0];
  }

  /** Returns once the server has carried out all that was sent. */
  sync(): void {
    this.ask(GET_INPUT_FOCUS, 0)();
  }

  flush(): void {
    if (this.link) xcbFlush(this.link);
  }

  /** The events that have arrived. */
  takeEvents(): Buffer[] {
    const events: Buffer[] = [];
    this.flush();
    for (let event; this.link && (event = xcbPollEvent(this.link));) {
      events.push(copyOf(event, 32));
      free(event);
    }
    return events;
  }

  newId(): number {
    return this.link ? xcbNewId(this.link) : 0;
  }

  atom(name: string): number {
    const atom = this.atoms.get(name) ?? this.askByName(INTERN_ATOM, name)?.readUInt32LE(8) ?? 0;
    this.atoms.set(name, atom);
    return atom;
  }

  /** An extension's opcode; null when the server lacks it. */
  extension(name: string): number | null {
    if (!this.extensions.has(name)) {
      const reply = this.askByName(QUERY_EXTENSION, name);
      this.extensions.set(name, reply?.[8] ? reply.readUInt8(9) : null);
    }
    return this.extensions.get(name) ?? null;
  }

  close(): void {
    if (!this.link) return;
    this.sync();
    xcbDisconnect(this.link);
    free(this.outgoing);
    this.link = null;
  }

  private askByName(opcode: number, name: string): Buffer | null {
    return this.ask(opcode, 0, [name.length], Buffer.from(name, 'latin1'))();
  }

  private post([opcode, detail, words = [], tail]: Request, flags: number, kind: BigUint64Array): number {
    if (!this.link) return 0;
    const size = 4 + 4 * words.length + (((tail?.length ?? 0) + 3) & ~3);
    if (size > LONGEST_REQUEST) throw new RangeError(`${size} bytes are more than one X request can hold.`);
    const bytes = Buffer.allocUnsafe(VECTORS + size).fill(0);
    bytes.writeBigUInt64LE(this.outgoing + BigInt(VECTORS), VECTORS - 16);
    bytes.writeUInt32LE(size, VECTORS - 8);
    [pair(quad(opcode, detail), size / 4), ...words].forEach((word, index) =>
      bytes.writeUInt32LE(word >>> 0, VECTORS + 4 * index),
    );
    if (tail) bytes.set(tail, VECTORS + 4 + 4 * words.length);
    memcpy(this.outgoing, bytes, bytes.length);
    return xcbSend(this.link, flags | FLAGS.raw, this.outgoing + BigInt(VECTORS - 16), kind);
  }

  /** Undefined while it has not come. */
  private replyTo(sequence: number): Buffer | null | undefined {
    if (!this.link) return null;
    const { reply, error } = this.slots;
    reply[0] = error[0] = 0n;
    xcbFlush(this.link);
    if (!xcbPollReply(this.link, sequence, reply, error)) return undefined;
    if (error[0]) free(error[0]);
    return reply[0] ? takeReply(reply[0]) : null;
  }
}
