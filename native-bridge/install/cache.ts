import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

/** Told, in a sentence for the user, of each long step as it starts. */
export type Progress = (message: string) => void;

/** A place in the user's cache, which every checkout shares. */
export function cachePath(...names: string[]): string {
  const { CASEMENT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache');
  return path.resolve(CASEMENT_CACHE || path.join(caches, 'casement'), ...names);
}

/**
 * Makes a folder unless it exists. It is filled under another name and then renamed, so it is whole or absent
 * whether a set-up is interrupted or several run at once.
 */
export async function ensureFolder(folder: string, fill: (draft: string) => Promise<void>): Promise<string> {
  if (existsSync(folder)) return folder;
  await mkdir(path.dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}.draft-`);
  try {
    await fill(draft);
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}
