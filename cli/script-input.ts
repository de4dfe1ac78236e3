// Script files named on the command line.
import { dirname } from 'node:path';
import { destinationOf } from '../recorder/files/destination';
import type { ScriptFile } from '../recorder/files/encoding';
import { readPictures } from '../recorder/files/picture-files';
import { readScriptFile, ScriptFileError } from '../recorder/files/script-file';
import type { PictureOutcome } from '../recorder/language/pictures';
import { CliError } from './errors';

export function picturesBeside(path: string, text: string): Promise<Map<string, PictureOutcome>> {
  // Through a link, the script's folder is the one that it really is in. A pipe has none, so it is the working one.
  const destination = destinationOf(path);
  return readPictures(text, destination.kind === 'file' ? dirname(destination.path) : '.');
}

/** A file that cannot be read or saved does not keep the others from their turn; it fails the command afterwards. */
export async function forEachScript(
  paths: string[],
  visit: (path: string, file: ScriptFile) => void | Promise<void>,
): Promise<void> {
  const failures: string[] = [];
  for (const path of paths) {
    try {
      await visit(path, await readScriptFile(path));
    } catch (error) {
      if (!(error instanceof ScriptFileError)) throw error;
      failures.push(error.message);
    }
  }
  if (failures.length > 0) throw new CliError(failures.join('\ncasement: '), 2);
}
