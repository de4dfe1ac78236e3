// D-Bus messages through libdbus. libatspi is not used: it is bound to one thread and one GLib main loop,
// which in Electron are Chromium's.
import koffi from 'koffi';
import { dll } from '../../ffi/dll';

export type Pointer = bigint;

const { fn } = dll('libdbus-1.so.3');

type On<Result, Rest extends unknown[] = []> = (subject: Pointer | Buffer, ...rest: Rest) => Result;

export const openConnection = fn<(address: string, error: null) => Pointer | null>(
  'void *dbus_connection_open_private(const char *, void *)',
);
export const closeConnection = fn<On<void>>('void dbus_connection_close(void *)');
export const freeConnection = fn<On<void>>('void dbus_connection_unref(void *)');
export const isConnected = fn<On<number>>('uint32_t dbus_connection_get_is_connected(void *)');
export const readWrite = fn<On<number, [timeout: number]>>(
  'uint32_t dbus_connection_read_write(void *, int)',
);
const send = fn<On<number, [message: Pointer, serial: Uint32Array]>>(
  'uint32_t dbus_connection_send(void *, void *, void *)',
);
const popMessage = fn<On<Pointer | null>>('void *dbus_connection_pop_message(void *)');

const isBusName = fn<(name: string, error: null) => number>(
  'uint32_t dbus_validate_bus_name(const char *, void *)',
);
const newCall = fn<(to: string, path: string, face: string, member: string) => Pointer>(
  'void *dbus_message_new_method_call(const char *, const char *, const char *, const char *)',
);
const freeMessage = fn<On<void>>('void dbus_message_unref(void *)');
const typeOf = fn<On<number>>('int dbus_message_get_type(void *)');
const replySerialOf = fn<On<number>>('uint32_t dbus_message_get_reply_serial(void *)');
const startWriting = fn<On<void, [Buffer]>>('void dbus_message_iter_init_append(void *, void *)');
const append = fn<On<number, [type: number, value: Buffer]>>(
  'uint32_t dbus_message_iter_append_basic(void *, int, void *)',
);
const openContainer = fn<On<number, [type: number, signature: string, inner: Buffer]>>(
  'uint32_t dbus_message_iter_open_container(void *, int, const char *, void *)',
);
const closeContainer = fn<On<number, [inner: Buffer]>>(
  'uint32_t dbus_message_iter_close_container(void *, void *)',
);
const startReading = fn<On<number, [Buffer]>>('uint32_t dbus_message_iter_init(void *, void *)');
const argumentType = fn<On<number>>('int dbus_message_iter_get_arg_type(void *)');
const readBasic = fn<On<void, [Buffer]>>('void dbus_message_iter_get_basic(void *, void *)');
const enter = fn<On<void, [Buffer]>>('void dbus_message_iter_recurse(void *, void *)');
const next = fn<On<number>>('uint32_t dbus_message_iter_next(void *)');

/** More than a DBusMessageIter takes. */
const ITERATOR_SIZE = 128;
const MESSAGE_TYPES = [undefined, 'call', 'return', 'error', 'signal'] as const;

/** Structures and arrays are both arrays, and a variant is what it holds. */
export type Value = string | number | null | Value[];
export type Argument = string | { int: number } | { uint: number } | { doubleInVariant: number };

export interface Call {
  to: string;
  path: string;
  /** The interface, a dot, and the member. */
  method: string;
  args?: Argument[];
}

export interface Message {
  type: (typeof MESSAGE_TYPES)[number];
  replyTo: number;
  values: Value[];
}

function write(iterator: Buffer, argument: Argument): void {
  const cell = Buffer.alloc(8);
  if (typeof argument === 'string') {
    const text = Buffer.alloc(Buffer.byteLength(argument) + 1);
    text.write(argument);
    cell.writeBigUInt64LE(koffi.address(text));
    append(iterator, 's'.charCodeAt(0), cell);
    // It may be a password. This also keeps the buffer alive until libdbus has copied it.
    text.fill(0);
    return;
  }
  if ('doubleInVariant' in argument) {
    const inner = Buffer.alloc(ITERATOR_SIZE);
    cell.writeDoubleLE(argument.doubleInVariant);
    openContainer(iterator, 'v'.charCodeAt(0), 'd', inner);
    append(inner, 'd'.charCodeAt(0), cell);
    closeContainer(iterator, inner);
    return;
  }
  cell.writeInt32LE('int' in argument ? argument.int : argument.uint);
  append(iterator, ('int' in argument ? 'i' : 'u').charCodeAt(0), cell);
}

/** Queues a call and gives its serial; null when the name is none, for which libdbus would end the process. */
export function sendCall(connection: Pointer, { to, path, method, args = [] }: Call): number | null {
  if (!isBusName(to, null)) return null;
  const dot = method.lastIndexOf('.');
  const message = newCall(to, path, method.slice(0, dot), method.slice(dot + 1));
  const iterator = Buffer.alloc(ITERATOR_SIZE);
  startWriting(message, iterator);
  for (const argument of args) write(iterator, argument);
  const serial = new Uint32Array(1);
  send(connection, message, serial);
  freeMessage(message);
  return serial[0] ?? null;
}

const cell = Buffer.alloc(8);
const iterators: Buffer[] = [];

function iteratorAt(depth: number): Buffer {
  return (iterators[depth] ??= Buffer.alloc(ITERATOR_SIZE));
}

function readValue(type: string, depth: number): Value {
  if ('arev'.includes(type)) {
    enter(iteratorAt(depth), iteratorAt(depth + 1));
    const values = readValues(depth + 1);
    return type === 'v' ? (values[0] ?? null) : values;
  }
  if (!'soiubd'.includes(type)) return null;
  readBasic(iteratorAt(depth), cell);
  if (type === 's' || type === 'o') return koffi.decode(cell, 'const char *') as string;
  if (type === 'd') return cell.readDoubleLE();
  return type === 'i' ? cell.readInt32LE() : cell.readUInt32LE();
}

function readValues(depth: number): Value[] {
  const values: Value[] = [];
  const iterator = iteratorAt(depth);
  for (let type = argumentType(iterator); type !== 0; next(iterator), type = argumentType(iterator)) {
    values.push(readValue(String.fromCharCode(type), depth));
  }
  return values;
}

/** The next message that has been read, if there is one. */
export function takeMessage(connection: Pointer): Message | null {
  const message = popMessage(connection);
  if (!message) return null;
  const taken = {
    type: MESSAGE_TYPES[typeOf(message)],
    replyTo: replySerialOf(message),
    values: startReading(message, iteratorAt(0)) ? readValues(0) : [],
  };
  freeMessage(message);
  return taken;
}
