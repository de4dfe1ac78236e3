import { unicodeEscape, UNSEEN } from './unseen';

const SPELLINGS: Record<string, string> = { '\t': '\t', '\n': '\\n', '\r': '\\r' };

/** Other programs' text must not steer the terminal, reorder a line, or pass for a line of ours. */
export function printable(text: string): string {
  return text.replace(
    UNSEEN,
    (character) => SPELLINGS[character] ?? unicodeEscape(character).replace('u00', 'x'),
  );
}
