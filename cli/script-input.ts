// Script files named on the command line.
import type { ScriptFile } from '../recorder/files/encoding';
import { readScriptFile, ScriptFileError } from '../recorder/files/script-file';
import { CliError } from './errors';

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
