import { randomInt } from 'node:crypto';
import { constants } from 'node:fs';
import { access, realpath, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { messageOf } from '../message-of';
import type { Bookmark } from '../contract/run';
import type { ScriptFile } from '../files/encoding';
import { readScriptFile, writeScriptFile } from '../files/script-file';
import { BookmarksError, changeBookmark, parseBookmarks, pathWarnings } from './json';
import { saveFileSync } from '../files/save-file';

export interface BookmarksFile {
  /** As they were when the file was opened. */
  bookmarks: Bookmark[];
  /** Whole lines, each with its place in the file. */
  warnings: string[];
  /** Why `save` would fail, or null. */
  cannotSave(): Promise<string | null>;
  /** Writes the changed bookmark into a file of its own, which `save` removes. Gives that file's path. */
  keepAside(index: number, changes: Bookmark): Promise<string>;
  /** Replaces the file whole or not at all. Its mode, its encoding and all else in it stay. */
  save(index: number, changes: Bookmark): Promise<void>;
}

/** It comes in the same encodings as a script. */
async function readText(path: string): Promise<ScriptFile> {
  return readScriptFile(path).catch((cause: unknown) => {
    throw new BookmarksError(messageOf(cause).replace(/a script\.$/, 'a bookmarks file.'), { cause });
  });
}

async function whyNotWritable(path: string): Promise<string | null> {
  const info = await stat(path).catch(() => null);
  if (!info?.isFile()) return `${path} is not a file on a disk.`;
  const mayWrite = (target: string): Promise<boolean> =>
    access(target, constants.W_OK).then(
      () => true,
      () => false,
    );
  // The mode is looked at too, because root may write anything.
  if ((info.mode & 0o222) === 0 || !(await mayWrite(path))) return `${path} is read-only.`;
  return (await mayWrite(dirname(await realpath(path)))) ? null : `The folder of ${path} is read-only.`;
}

/** Where a bookmark is after somebody has edited the file. */
function findAgain(now: Bookmark[], wanted: Bookmark, index: number): number | null {
  const same = now.flatMap(({ title, username }, at) =>
    title === wanted.title && username === wanted.username ? [at] : [],
  );
  if (same.includes(index)) return index;
  return same.length === 1 ? (same[0] ?? null) : null;
}

/** A bookmarks file of one bookmark, for when the program may have a password that `path` has not. */
function writeAside(path: string, purpose: string, bookmark: Bookmark): string | null {
  for (const folder of [dirname(path), homedir()]) {
    const file = resolve(folder, `${basename(path)}.${purpose}-${Date.now()}-${randomInt(1000)}.json`);
    try {
      saveFileSync(file, `${JSON.stringify([bookmark], null, 2)}\n`, 0o600);
      return file;
    } catch {
      continue;
    }
  }
  return null;
}

/** Throws `BookmarksError`. */
export async function openBookmarksFile(path: string): Promise<BookmarksFile> {
  const { text: opened } = await readText(path);
  const bookmarks = parseBookmarks(path, opened);

  const keptAside = new Map<number, string[]>();

  function bookmarkAt(index: number): Bookmark {
    const bookmark = bookmarks[index];
    if (!bookmark) throw new BookmarksError(`${path} has no bookmark ${index + 1}.`);
    return bookmark;
  }

  async function change(index: number, wanted: Bookmark, changes: Bookmark): Promise<void> {
    // Read again, to keep what another run or an editor has written since.
    const { text, ...format } = await readText(path);
    const at = findAgain(parseBookmarks(path, text), wanted, index);
    if (at === null) throw new BookmarksError(`Bookmark ${index + 1} is no longer in ${path}.`);
    await writeScriptFile(path, changeBookmark(path, text, at, changes), format);
  }

  return {
    bookmarks,
    warnings: pathWarnings(path, opened),
    cannotSave: async () => (bookmarks.length === 0 ? `${path} holds no bookmark.` : whyNotWritable(path)),
    async keepAside(index, changes): Promise<string> {
      const file = writeAside(path, 'new-password', { ...bookmarkAt(index), ...changes });
      if (!file) throw new BookmarksError(`No file can be written beside ${path} or in the home folder.`);
      keptAside.set(index, [...(keptAside.get(index) ?? []), file]);
      return file;
    },
    async save(index, changes): Promise<void> {
      const wanted = bookmarkAt(index);
      const copies = keptAside.get(index) ?? [];
      try {
        await change(index, wanted, changes);
      } catch (cause) {
        const rescued = copies.at(-1) ?? writeAside(path, 'rescued', { ...wanted, ...changes });
        const whereabouts = rescued ? `The changed bookmark is in ${rescued}.` : 'The change is not stored.';
        throw new BookmarksError(`${messageOf(cause)} ${whereabouts}`, { cause });
      }
      for (const copy of copies.splice(0)) await rm(copy, { force: true });
    },
  };
}
