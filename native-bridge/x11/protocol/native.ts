// XCB, not Xlib: Xlib's error handlers belong to the whole process, which Electron shares, and by default
// they end it. XCB hands each error back with its request.
import koffi from 'koffi';
import { dll } from '../../ffi/dll';

export type Pointer = bigint;
type Slot = BigUint64Array;

const xcb = dll('libxcb.so.1');
/** Not libc by name: Electron replaces the allocator, and what XCB allocates must go back to that one. */
const c = dll(null);

export const xcbConnect = xcb.fn<(display: string, screen: Int32Array) => Pointer>(
  'void *xcb_connect(const char *, void *)',
);
export const xcbDisconnect = xcb.fn<(link: Pointer) => void>('void xcb_disconnect(void *)');
export const xcbHasError = xcb.fn<(link: Pointer) => number>('int xcb_connection_has_error(void *)');
export const xcbSetup = xcb.fn<(link: Pointer) => Pointer>('void *xcb_get_setup(void *)');
export const xcbDescriptor = xcb.fn<(link: Pointer) => number>('int xcb_get_file_descriptor(void *)');
export const xcbNewId = xcb.fn<(link: Pointer) => number>('uint32_t xcb_generate_id(void *)');
export const xcbFlush = xcb.fn<(link: Pointer) => number>('int xcb_flush(void *)');
export const xcbSend = xcb.fn<(link: Pointer, flags: number, parts: Pointer, kind: Slot) => number>(
  'uint64_t xcb_send_request64(void *, int, void *, void *)',
);
export const xcbPollReply = xcb.fn<(link: Pointer, sequence: number, reply: Slot, error: Slot) => number>(
  'int xcb_poll_for_reply64(void *, uint64_t, void *, void *)',
);
export const xcbPollEvent = xcb.fn<(link: Pointer) => Pointer | null>('void *xcb_poll_for_event(void *)');

export const malloc = c.fn<(size: number) => Pointer>('void *malloc(size_t)');
export const free = c.fn<(memory: Pointer) => void>('void free(void *)');
export const memcpy = c.fn<(to: Pointer | Buffer, from: Pointer | Buffer, size: number) => void>(
  'void memcpy(void *, void *, size_t)',
);
const poll = c.fn<(descriptors: Int32Array, count: number, timeout: number) => number>(
  'int poll(void *, unsigned long, int)',
);

const POLLIN = 1;

/** Sleeps until one of the descriptors has something to read, or the time is up. */
export function awaitReadable(descriptors: number[], timeout: number): void {
  poll(
    Int32Array.from(descriptors.flatMap((each) => [each, POLLIN])),
    descriptors.length,
    Math.ceil(timeout),
  );
}

export function copyOf(memory: Pointer, size: number): Buffer {
  const copy = Buffer.allocUnsafe(size);
  memcpy(copy, memory, size);
  return copy;
}

/** Copies a reply, whose length is in its header, and frees it. */
export function takeReply(reply: Pointer): Buffer {
  const copy = copyOf(reply, 32 + 4 * koffi.decode.uint32(reply + 4n));
  free(reply);
  return copy;
}
