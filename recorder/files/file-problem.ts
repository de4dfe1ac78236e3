import { messageOf } from '../message-of';

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on the size of a file',
  EBUSY: 'another program is using it',
  EPIPE: 'its reader has gone',
  EBADF: 'it is not open for that',
  ELOOP: 'its links form a loop',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | null)?.code ?? '';
}

/** Why a file operation failed, without Node's code, call and path. */
export function fileProblem(error: unknown): string {
  return REASONS[codeOf(error)] ?? messageOf(error).replace(/^E[A-Z]+: ([^,]*).*/s, '$1');
}
