// Reads and saves snapshots, for the app and the command line alike.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import {
  MAX_SNAPSHOT_MEGABYTES,
  parseSnapshots,
  printSnapshots,
  SNAPSHOT_EXTENSION,
  startsLikeSnapshot,
  type SavedWindows,
} from '../snapshot/file';
import { fileProblem } from './file-problem';
import { saveFile } from './save-file';

/** Its message is for the user, and names the file. */
export class SnapshotFileError extends Error {
  override name = 'SnapshotFileError';
}

const MAX_SIZE = MAX_SNAPSHOT_MEGABYTES * 1024 * 1024;
const TOO_LARGE = `larger than ${MAX_SNAPSHOT_MEGABYTES} MB, the limit for a snapshot`;
const START_SIZE = 200;

/** Windows PowerShell's `>` writes UTF-16. */
function decode(bytes: Buffer): string {
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8');
}

/** By its extension, or by how it starts. A pipe is not looked into, since that would use it up. */
export async function isSnapshotFile(path: string): Promise<boolean> {
  if (extname(path).toLowerCase() === `.${SNAPSHOT_EXTENSION}`) return true;
  try {
    if (!(await stat(path)).isFile()) return false;
    return startsLikeSnapshot(decode(await buffer(createReadStream(path, { end: START_SIZE }))));
  } catch {
    return false;
  }
}

export async function readSnapshotFile(path: string): Promise<SavedWindows> {
  // One byte past the limit is enough to refuse, and a pipe has no size to ask for.
  const bytes = await buffer(createReadStream(path, { end: MAX_SIZE })).catch((cause: unknown) => {
    throw new SnapshotFileError(`Cannot read ${path}: ${fileProblem(cause)}.`, { cause });
  });
  if (bytes.length > MAX_SIZE) throw new SnapshotFileError(`${path} is ${TOO_LARGE}.`);
  const parsed = parseSnapshots(decode(bytes));
  if ('refusal' in parsed) throw new SnapshotFileError(`${path} ${parsed.refusal}`);
  return parsed;
}

/** Throws for what could not be read again. */
export function snapshotBytes(saved: SavedWindows, name: string): Buffer {
  const text = printSnapshots(saved);
  const bytes = Buffer.from(text);
  if (bytes.length > MAX_SIZE)
    throw new SnapshotFileError(
      `Cannot save ${name}: it would be ${TOO_LARGE}. Take fewer windows, or leave out the contents.`,
    );
  const parsed = parseSnapshots(text);
  if ('refusal' in parsed)
    throw new SnapshotFileError(`Cannot save ${name}: what was read ${parsed.refusal}`);
  return bytes;
}

export async function writeSnapshotFile(path: string, saved: SavedWindows): Promise<void> {
  await saveFile(path, snapshotBytes(saved, path)).catch((cause: unknown) => {
    throw new SnapshotFileError(`Cannot save ${path}: ${fileProblem(cause)}.`, { cause });
  });
}
