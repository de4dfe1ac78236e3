import { relative } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../recorder/message-of';
import { openStoredJson } from '../stored-json';

const MOST_KEPT = 10;

export interface RecentFiles {
  /** The latest first. */
  list(): string[];
  add(path: string): void;
  remove(path: string): void;
  clear(): void;
}

/** Ignores case where the platform's paths do. */
export function isSamePath(a: string, b: string): boolean {
  return relative(a, b) === '';
}

export function openRecentFiles(path: string, onProblem: (text: string) => void): RecentFiles {
  const schema = z.object({ files: z.array(z.string()) });
  const stored = openStoredJson({ path, version: 1, schema, fallback: { files: [] }, onProblem });
  let files = stored.get().files.slice(0, MOST_KEPT);
  const without = (file: string): string[] => files.filter((other) => !isSamePath(other, file));

  function store(next: string[]): void {
    if (JSON.stringify(next) === JSON.stringify(files)) return;
    files = next;
    try {
      stored.set({ files });
    } catch (error) {
      onProblem(`The list of recent files could not be stored: ${messageOf(error)}`);
    }
  }

  return {
    list: () => files,
    add: (file) => store([file, ...without(file)].slice(0, MOST_KEPT)),
    remove: (file) => store(without(file)),
    clear: () => store([]),
  };
}
