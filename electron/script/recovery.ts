// A copy of the unsaved text on disk. It exists only while there is unsaved text.
import { rmSync } from 'node:fs';
import { z } from 'zod';
import { messageOf } from '../../recorder/message-of';
import { SCRIPT_ENCODINGS } from '../../recorder/files/encoding';
import { openStoredJson } from '../stored-json';

const WRITE_DELAY = 500;

const openFileSchema = z.object({
  path: z.string(),
  format: z.object({ encoding: z.enum(SCRIPT_ENCODINGS), lineEnd: z.enum(['\n', '\r\n', '\r']) }),
  /** Of the version on disk that the user knows of: saving over any other needs their word. */
  digest: z.string().nullable(),
});
export type OpenFile = z.output<typeof openFileSchema>;

const unsavedSchema = z.object({
  text: z.string(),
  file: openFileSchema.nullable(),
  /** Those of the text that may have no file. */
  pictures: z.record(z.string(), z.string()).optional(),
});
type Unsaved = z.output<typeof unsavedSchema>;

export interface Recovery {
  /** What the last run left unsaved. */
  found: Unsaved | null;
  /** Writes soon, however fast the calls come. */
  keep(unsaved: Unsaved): void;
  /** Writes now whatever is waiting. */
  flush(): void;
  clear(): void;
}

export function openRecovery(path: string, onProblem: (text: string) => void): Recovery {
  const schema = z.object({ unsaved: unsavedSchema.nullable() });
  const stored = openStoredJson({ path, version: 1, schema, fallback: { unsaved: null }, onProblem });
  let waiting: Unsaved | null = null;
  let timer: NodeJS.Timeout | undefined;
  let failing = false;

  function attempt(work: () => void): void {
    clearTimeout(timer);
    timer = undefined;
    try {
      work();
      waiting = null;
      failing = false;
    } catch (error) {
      // Once, and not at every key.
      if (!failing) onProblem(`The copy of unsaved text could not be kept up to date: ${messageOf(error)}`);
      failing = true;
    }
  }

  function flush(): void {
    if (waiting) attempt(() => stored.set({ unsaved: waiting }));
  }

  return {
    found: stored.get().unsaved,
    keep(unsaved) {
      waiting = unsaved;
      timer ??= setTimeout(flush, WRITE_DELAY);
    },
    flush,
    clear() {
      waiting = null;
      // A file that could not be read or set aside is not ours to remove.
      attempt(() => stored.get().unsaved && rmSync(path, { force: true }));
    },
  };
}
