import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

/** The files at or below these paths, relative to `base`. A path that is absent adds none. */
export function filesBelow(base: string, paths: string[]): string[] {
  return paths.flatMap((each) => {
    const full = path.join(base, each);
    const stats = statSync(full, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? [each] : [];
    return filesBelow(
      base,
      readdirSync(full).map((name) => path.join(each, name)),
    );
  });
}

export function isSource(file: string): boolean {
  return !/\.test\.tsx?$/.test(file);
}

/** Of the files' names and contents, so it is the same wherever `base` is. */
export function digestOf(base: string, files: string[]): string {
  const hash = createHash('sha1');
  for (const file of [...new Set(files)].sort())
    hash.update(file).update(readFileSync(path.join(base, file)));
  return hash.digest('hex');
}
