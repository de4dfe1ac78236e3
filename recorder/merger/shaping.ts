// A box that masks or completes what is typed keeps its value from the keys, so `SendText` would miss it.
import { UNKNOWN_CHARACTER, type KeyInput } from '../../native-bridge/desktop/input-watching';
import { nameOf } from './key-roles';
import type { FieldState } from './burst';

const ERASE = '\b';

/** What has been typed after `earlier`, with `\b` for Backspace. Undefined once any other key had a part. */
export function typedSoFar(earlier: string | undefined, keys: KeyInput[]): string | undefined {
  const texts = keys.map((key) => (nameOf(key) === 'BACKSPACE' ? ERASE : key.dead ? '' : key.text));
  const isPlain = texts.every((text) => text !== '' && text !== UNKNOWN_CHARACTER);
  return earlier !== undefined && isPlain ? earlier + texts.join('') : undefined;
}

const essence = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function isWithin(part: string, whole: string): boolean {
  let from = 0;
  return [...part].every((character) => (from = whole.indexOf(character, from) + 1) > 0);
}

/** A box that completes a text leaves the part that it added selected. */
export function isCompletion(field: FieldState | undefined, typed: string): boolean {
  const { text = '', selection } = field ?? {};
  const isAdded = selection?.start === typed.length && selection.end === text.length;
  return typed !== '' && isAdded && text.toLowerCase().startsWith(typed.toLowerCase());
}

/** Whether the box shows what was typed with a mask's marks among it. */
export function isMasked(before: string | undefined, typed: string, held: string | undefined): boolean {
  return held !== undefined && essence(typed) === essence(held) && textToRetype(before, typed, held) !== null;
}

/** Typing fills the blanks of such a text, and is not put in among them. */
export function hasBlanks(text: string | undefined): boolean {
  return text !== undefined && /__/.test(text) && !/\p{L}/u.test(text);
}

/** Whether `held` is `before` with `typed` put in, perhaps in place of a selection. */
function isInsertion(before: string, typed: string, held: string): boolean {
  for (let at = held.indexOf(typed); at >= 0; at = held.indexOf(typed, at + 1)) {
    if (before.startsWith(held.slice(0, at)) && before.endsWith(held.slice(at + typed.length))) return true;
  }
  return false;
}

/** The text to type in place of all that the box holds; null when `SendText` does as well. */
export function textToRetype(before: string | undefined, typed: string, held: string): string | null {
  const kept = [...typed].reduce<string[]>(
    (all, one) => (one === ERASE ? all.slice(0, -1) : [...all, one]),
    [],
  );
  const net = kept.join('');
  const [was, keys, is] = [before?.toLowerCase() ?? '', net.toLowerCase(), held.toLowerCase()];
  if (essence(keys) === '' || !isWithin(essence(keys), is)) return null;
  // What the keys do not explain may have been there before them.
  if (before === undefined && essence(keys) !== essence(is)) return null;
  if (isInsertion(was, keys, is) || isWithin(is, keys)) return null;
  // Backspace takes back a completion, which typing the value would bring again.
  if (is.startsWith(keys)) return typed.endsWith(ERASE) ? null : held;
  return essence(was) === '' || essence(keys) === essence(is) ? net : held;
}
