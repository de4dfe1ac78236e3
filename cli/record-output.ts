// Where a recording goes, and what becomes of the file that was there.
import { constants } from 'node:fs';
import { access, readFile, stat } from 'node:fs/promises';
import { messageOf } from '../recorder/message-of';
import { countOfSteps, type RecordingState } from '../recorder/contract/record';
import { destinationOf } from '../recorder/files/destination';
import { inlinePictures, PictureJournal } from '../recorder/files/picture-files';
import { saveFile } from '../recorder/files/save-file';
import { writeScriptFile } from '../recorder/files/script-file';
import { printScript } from '../recorder/language/print';
import { fileProblem } from '../recorder/files/file-problem';
import { CliError } from './errors';
import { printFile } from './printing';

type Progress = Pick<RecordingState, 'steps' | 'script'> & Partial<Pick<RecordingState, 'pictures'>>;

export interface RecordOutput {
  /** A file is the journal: it is whole after every step, whatever ends this process. */
  update(progress: Progress): Promise<void>;
  /** Gives a sentence about what was written. Throws when the output does not hold this recording. */
  finish(progress: Progress): Promise<string>;
}

/** Fails before anybody has recorded anything, if the output can be seen not to take it. */
export async function openRecordOutput(path: string): Promise<RecordOutput> {
  const { kind } = destinationOf(path);
  let earlier: Buffer | null = null;
  if (kind !== 'descriptor' && (await stat(path).catch(() => null))) {
    try {
      await access(path, constants.W_OK);
      if (kind === 'file') earlier = await readFile(path);
    } catch (error) {
      throw new CliError(`Cannot save ${path}: ${fileProblem(error)}.`, 2);
    }
  }
  let isReplaced = false;
  const journal = new PictureJournal();

  async function write({ steps, script, pictures = {} }: Progress): Promise<void> {
    const text = printScript(script);
    const written = journal.keep(path, text, pictures).then((housed) => writeScriptFile(path, housed));
    await written.catch((error: unknown) => {
      if (steps > 0) printFile(inlinePictures(text, pictures));
      const rescue = steps > 0 ? ' The recording is on standard output.' : '';
      throw new CliError(messageOf(error) + rescue, 2);
    });
  }

  return {
    async update(progress): Promise<void> {
      if (kind !== 'file') return;
      if (progress.steps > 0 || !earlier?.length) {
        await write(progress);
        isReplaced = true;
      } else if (isReplaced) {
        // The only step was taken back, such as a letter that was typed and deleted.
        await saveFile(path, earlier);
        await journal.keep(path, '', {});
        isReplaced = false;
      }
    },
    async finish(progress): Promise<string> {
      if (kind !== 'file') await write(progress);
      else if (!isReplaced) throw new CliError(`Nothing was recorded, so ${path} is as it was.`, 1);
      return `Wrote ${countOfSteps(progress.steps)} to ${path}.`;
    },
  };
}
