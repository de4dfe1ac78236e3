import path from 'node:path';

/** A Unix path as a Wine program sees it, on the drive that Wine maps to `/`. A Windows path stays as it is. */
export function toWindowsPath(file: string): string {
  if (/^([a-z]:[\\/]|\\\\)/i.test(file)) return file;
  return `Z:${path.posix.resolve(file).replaceAll('/', '\\')}`;
}
