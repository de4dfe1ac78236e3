// Reads and saves scripts, for the app and the command line alike.
import { constants, createReadStream } from 'node:fs';
import { access } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import writeFileAtomic from 'write-file-atomic';
import { MAX_SCRIPT_MEGABYTES, MAX_SCRIPT_SIZE } from '../language/limits';
import { decodeScript, encodeScript, type FileFormat, type SavedFormat, type ScriptFile } from './encoding';

/** Its message is for the user, and names the file. */
export class ScriptFileError extends Error {
  override name = 'ScriptFileError';
}

const NEW_FILE_FORMAT: FileFormat = { encoding: 'utf-8', lineEnd: '\n' };
const TOO_LARGE = `larger than ${MAX_SCRIPT_MEGABYTES} MB, the limit for a script`;

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EBUSY: 'another program is using it',
};

function failure(action: string, path: string, cause: unknown): ScriptFileError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new ScriptFileError(`Cannot ${action} ${path}: ${REASONS[code] ?? message}.`, { cause });
}

export async function readScriptFile(path: string): Promise<ScriptFile> {
  // One byte past the limit is enough to refuse, and a pipe has no size to ask for.
  const bytes = await buffer(createReadStream(path, { end: MAX_SCRIPT_SIZE })).catch((cause: unknown) => {
    throw failure('read', path, cause);
  });
  if (bytes.length > MAX_SCRIPT_SIZE) throw new ScriptFileError(`${path} is ${TOO_LARGE}.`);
  const decoded = decodeScript(bytes);
  if ('refusal' in decoded) throw new ScriptFileError(`${path} ${decoded.refusal}`);
  return decoded;
}

/** Renaming over a file would succeed even if the file is read-only. */
async function refuseReadOnly(path: string): Promise<void> {
  await access(path, constants.W_OK).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
}

/** Replaces the file whole or not at all. It keeps its mode, and a symbolic link stays one. */
export async function writeScriptFile(
  path: string,
  text: string,
  format = NEW_FILE_FORMAT,
): Promise<SavedFormat> {
  const { bytes, ...saved } = encodeScript(text, format);
  if (bytes.length > MAX_SCRIPT_SIZE)
    throw new ScriptFileError(`Cannot save ${path}: it would be ${TOO_LARGE}.`);
  try {
    await refuseReadOnly(path);
    await writeFileAtomic(path, bytes);
  } catch (cause) {
    throw failure('save', path, cause);
  }
  return saved;
}
