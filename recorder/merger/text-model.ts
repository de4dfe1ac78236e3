// What keys make of a text, for when the text cannot be read.
import type { KeyInput } from '../../native-bridge/desktop/input-watching';
import { literal } from '../selectors/statements';
import { nameOf } from './key-roles';
import type { KeyItem } from './steps';
import type { FieldState } from './burst';

function afterKey(field: FieldState, key: KeyInput): FieldState | null {
  const { text } = field;
  const select = (start: number, end: number = start): FieldState => ({
    ...field,
    selection: { start, end },
  });
  const name = nameOf(key);
  if (name === 'CTRL+a') return select(0, text.length);
  if (name === 'HOME' || name === 'END')
    return field.multiline ? null : select(name === 'HOME' ? 0 : text.length);
  const selection = text === '' ? { start: 0, end: 0 } : field.selection;
  if (!selection) return null;

  const { start, end } = selection;
  const before = start === end ? ([...text.slice(0, start)].at(-1)?.length ?? 0) : 0;
  const after = start === end ? ([...text.slice(end, end + 2)][0]?.length ?? 0) : 0;
  const replace = (from: number, to: number): FieldState => ({
    ...select(from + key.text.length),
    text: text.slice(0, from) + key.text + text.slice(to),
  });
  if (key.text !== '') return replace(start, end);
  if (name === 'BACKSPACE') return replace(start - before, end);
  if (name === 'DELETE') return replace(start, end + after);
  // From a selection, controls differ in where these lead.
  if (start !== end) return null;
  if (name === 'LEFT') return select(start - before);
  return name === 'RIGHT' ? select(end + after) : null;
}

/** Null when it depends on something unknown, such as the clipboard. */
export function afterKeys(field: FieldState | undefined, keys: KeyInput[]): FieldState | null {
  return keys.reduce<FieldState | null>((state, key) => state && afterKey(state, key), field ?? null);
}

/** The text that, typed at the caret of `base`, makes `now`; null if there is none. */
export function insertionBetween(base: FieldState, now: FieldState): string | null {
  const selection = base.text === '' ? { start: 0, end: 0 } : base.selection;
  if (!selection || !now.selection) return null;
  const [head, tail] = [base.text.slice(0, selection.start), base.text.slice(selection.end)];
  const end = now.text.length - tail.length;
  const fits = end >= head.length && now.text.startsWith(head) && now.text.endsWith(tail);
  return fits && now.selection.start === end ? now.text.slice(head.length, end) : null;
}

/** The field as it was before `items` were typed. Undefined unless they are a text that stands before the caret. */
export function withoutTyped(field: FieldState | undefined, items: KeyItem[]): FieldState | undefined {
  const [typed, more] = tidyKeys(items);
  if (!field?.selection || field.selection.start !== field.selection.end || typed?.kind !== 'literal' || more)
    return undefined;
  const { end } = field.selection;
  const start = end - typed.value.length;
  if (start < 0 || field.text.slice(start, end) !== typed.value) return undefined;
  return {
    ...field,
    text: field.text.slice(0, start) + field.text.slice(end),
    selection: { start, end: start },
  };
}

export function keyItems(keys: KeyInput[]): KeyItem[] {
  return keys.map(({ text, chord }) => (text === '' ? { kind: 'key', ...chord } : literal(text)));
}

/** Joins neighbouring texts, and lets Backspace take back what was just typed. */
export function tidyKeys(items: KeyItem[]): KeyItem[] {
  const tidy: KeyItem[] = [];
  for (const [index, item] of items.entries()) {
    const last = tidy.at(-1);
    const erases = item.kind === 'key' && item.key === 'BACKSPACE' && item.modifiers.length === 0;
    const rest = last?.kind === 'literal' ? [...last.value].slice(0, -1).join('') : '';
    if (last?.kind === 'literal' && item.kind === 'literal')
      tidy.splice(-1, 1, literal(last.value + item.value));
    else if (erases && rest !== '') tidy.splice(-1, 1, literal(rest));
    // A first character may have replaced a selection, which only another character would do as well.
    else if (erases && last?.kind === 'literal' && items[index + 1]?.kind === 'literal') tidy.pop();
    else tidy.push(item);
  }
  return tidy;
}
