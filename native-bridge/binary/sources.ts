import { closeSync, constants, fstatSync, openSync, readSync, statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { BinaryError, Reader } from './reader';

/** Lends a reader for the length of one piece of work. */
export type Source = <Result>(work: (reader: Reader) => Result) => Result;

const SYSTEM_PROBLEMS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'cannot be read: permission denied',
  EPERM: 'cannot be read: permission denied',
};

function explained<Result>(path: string, call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new BinaryError(`${path} ${SYSTEM_PROBLEMS[code] ?? `cannot be read: ${message}`}.`, { cause });
  }
}

function isSameFile(a: Stats, b: Stats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs;
}

/** Holds the file open only while it is read, so nothing needs closing and a linker can replace it. */
export function fileSource(name: string): Source {
  const path = resolve(name);
  const first = explained(name, () => statSync(path));
  if (!first.isFile()) {
    const kind = first.isDirectory() ? 'a folder' : first.isFIFO() ? 'a pipe' : 'a device or socket';
    throw new BinaryError(`${name} is ${kind}, not a file.`);
  }
  const changed = (): BinaryError =>
    new BinaryError(`${name} has changed since it was opened. Open it again.`);
  return (work) => {
    // Should a pipe have taken the file's place, a blocking open would wait for a writer.
    const file = explained(name, () => openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)));
    const read = (offset: number, length: number): Buffer => {
      const bytes = Buffer.allocUnsafe(length);
      if (explained(name, () => readSync(file, bytes, 0, length, offset)) < length) throw changed();
      return bytes;
    };
    try {
      if (!isSameFile(first, fstatSync(file))) throw changed();
      return work(new Reader({ name, size: first.size, read }));
    } finally {
      closeSync(file);
    }
  };
}

export function memorySource(name: string, contents: Uint8Array): Source {
  const bytes = Buffer.from(contents.buffer, contents.byteOffset, contents.byteLength);
  const read = (offset: number, length: number): Buffer => bytes.subarray(offset, offset + length);
  return (work) => work(new Reader({ name, size: bytes.length, read }));
}
