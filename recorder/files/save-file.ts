// The one way to write a file. A plain file is replaced whole or not at all, and keeps its mode, its owner and
// the links to it. A pipe or a device is written into.
import { accessSync, constants, existsSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { access, open, writeFile, type FileHandle } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import { pause } from '../../native-bridge/ffi/blocking-wait';
import { destinationOf } from './destination';
import { codeOf } from './file-problem';

type Contents = Buffer | string;

const RETRY_INTERVAL = 20;

/** The system may take only a part of each write, and names the reason only at the next. */
export function writeAll(descriptor: number, contents: Contents): void {
  const bytes = Buffer.from(contents);
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      pause(RETRY_INTERVAL);
    }
  }
}

function unlessAbsent(error: unknown): void {
  if (codeOf(error) !== 'ENOENT') throw error;
}

/** For a file that cannot be replaced: its folder takes no new file, or it is a mount of its own. */
function writeInPlace(path: string, contents: Contents, refusal: unknown): void {
  if (!['EACCES', 'EPERM', 'EROFS', 'EBUSY'].includes(codeOf(refusal)) || !existsSync(path)) throw refusal;
  const before = readFileSync(path);
  try {
    writeFileSync(path, contents);
  } catch (error) {
    writeFileSync(path, before);
    throw error;
  }
}

/** Opening a pipe in the plain way would hold a thread until then, and keep the process from exiting. */
async function onceItIsRead(pipe: string): Promise<FileHandle> {
  for (;;) {
    try {
      return await open(pipe, constants.O_WRONLY | constants.O_NONBLOCK);
    } catch (error) {
      if (codeOf(error) !== 'ENXIO') throw error;
      await sleep(RETRY_INTERVAL);
    }
  }
}

export async function saveFile(target: string, contents: Contents): Promise<void> {
  const destination = destinationOf(target);
  if (destination.kind === 'descriptor') return writeAll(destination.descriptor, contents);
  const { kind, path } = destination;
  if (kind !== 'file') {
    const held = kind === 'pipe' ? await onceItIsRead(path) : null;
    return writeFile(path, contents, { flag: constants.O_WRONLY }).finally(() => held?.close());
  }
  // Renaming over a file would succeed even if the file is read-only.
  await access(path, constants.W_OK).catch(unlessAbsent);
  // The library's own write takes a part for the whole, and would put that part in place of the file.
  await writeFileAtomic(path, '', { tmpfileCreated: (draft) => writeFile(draft, contents) }).catch(
    (error: unknown) => writeInPlace(path, contents, error),
  );
}

/** As `saveFile`. With a `mode`, the file gets that one. */
export function saveFileSync(target: string, contents: Contents, mode?: number): void {
  const destination = destinationOf(target);
  if (destination.kind === 'descriptor') return writeAll(destination.descriptor, contents);
  const { kind, path } = destination;
  if (kind !== 'file') return writeFileSync(path, contents);
  try {
    accessSync(path, constants.W_OK);
  } catch (error) {
    unlessAbsent(error);
  }
  try {
    writeFileAtomic.sync(path, '', { mode, tmpfileCreated: (draft) => writeFileSync(draft, contents) });
  } catch (error) {
    writeInPlace(path, contents, error);
  }
}
