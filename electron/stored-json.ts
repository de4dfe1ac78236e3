import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../recorder/message-of';
import { saveFileSync } from '../recorder/files/save-file';

export interface StoredJsonOptions<Value> {
  path: string;
  version: number;
  /** Of the file's fields other than `version`. */
  schema: z.ZodType<Value>;
  /** The value when there is no file, or none that can be used. */
  fallback: Value;
  /** Tells the user that a file was set aside. */
  onProblem(text: string): void;
}

export interface StoredJson<Value> {
  get(): Value;
  /** Writes atomically, for this user's eyes only. Throws if it cannot, and then `get` is unchanged. */
  set(value: Value): void;
}

const envelopeSchema = z.looseObject({ version: z.int().min(1) });

/** Reads a file once. One that is damaged or from a newer Casement is renamed, never overwritten. */
export function openStoredJson<Value extends object>(options: StoredJsonOptions<Value>): StoredJson<Value> {
  const { path, version } = options;
  let value = options.fallback;
  let cannotWrite: string | null = null;

  try {
    if (existsSync(path)) value = decode(readText(path), options);
  } catch (error) {
    const problem = `${basename(path)} cannot be used: ${messageOf(error)}.`;
    try {
      options.onProblem(`${problem} It is kept as ${setAside(path)}.`);
    } catch (renameError) {
      cannotWrite = `${problem} It is left as it is, and changes are not saved: ${messageOf(renameError)}`;
      options.onProblem(cannotWrite);
    }
  }

  return {
    get: () => value,
    set(next) {
      if (cannotWrite !== null) throw new Error(cannotWrite);
      mkdirSync(dirname(path), { recursive: true });
      saveFileSync(path, `${JSON.stringify({ version, ...next }, null, 2)}\n`, 0o600);
      value = next;
    },
  };
}

/** Notepad and PowerShell put a byte order mark in front, which the decoder drops. */
function readText(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
}

function decode<Value>(text: string, options: StoredJsonOptions<Value>): Value {
  const envelope = envelopeSchema.safeParse(parseJson(text));
  if (!envelope.success) throw new Error('it has no version');
  const { version, ...fields } = envelope.data;
  if (version > options.version) throw new Error('a newer Casement wrote it');
  const result = options.schema.safeParse(fields);
  if (result.success) return result.data;
  throw new Error(`"${result.error.issues[0]?.path.join('.')}" has a wrong value`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the file, which may hold secrets.
    throw new Error('it is not valid JSON');
  }
}

function setAside(path: string): string {
  let number = 1;
  while (existsSync(`${path}.kept-${number}`)) number++;
  const kept = `${path}.kept-${number}`;
  renameSync(path, kept);
  return kept;
}
