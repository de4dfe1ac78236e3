import type { TextEdit } from '../problem';

export function applyEdits(text: string, edits: TextEdit[]): string {
  return [...edits]
    .sort((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** A copy without the fields named, at any depth. */
export function without(value: unknown, ...fields: string[]): unknown {
  return JSON.parse(JSON.stringify(value, (key, item: unknown) => (fields.includes(key) ? undefined : item)));
}

/** Takes the caret mark, `|`, out of a text. */
export function withCaret(marked: string): [text: string, offset: number] {
  return [marked.replace('|', ''), marked.indexOf('|')];
}
