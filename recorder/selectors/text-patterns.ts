// The ways to say a control's caption in a selector.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { escapePattern } from '../language/regex';
import type { Pattern } from '../language/syntax';
import { UNSEEN } from '../language/unseen';
import { hasOwnCaption, shownCaption } from '../snapshot/names';

const LONGEST_TEXT = 48;
const NUMBER = /(\d+(?:[.,:/-]\d+)*)/;
const COUNT = /\(\d+\)|\[\d+\]/;

export interface CaptionPatterns {
  /** Plain text, the plainest first. */
  literal: Pattern<string>[];
  /** The whole caption, to tell `Save` from `Save As`. */
  exact: Pattern<string>[];
  /** With its numbers left open. When there is one, the others hold a number that is likely to change. */
  anyNumber: Pattern<string>[];
}

/** The start of a text, cut between words, and before any line break, tab or other control character. */
export function leadingText(text: string, longest: number): string {
  const line = [...(text.split(/\p{Cc}/u, 1)[0] ?? '')];
  if (line.length <= longest) return line.join('').trimEnd();
  return line
    .slice(0, longest)
    .join('')
    .replace(/\s+\S*$/, '');
}

/** Whether a whole number belongs to a name, given the text on either side of it. */
export type IsPartOfName = (before: string, digits: string, after: string) => boolean;

/** An expression for a text in which any number may stand for each of its numbers. */
export function withAnyNumbers(text: string, isPartOfName: IsPartOfName = () => false): string {
  const pieces = text.split(NUMBER);
  return pieces
    .map((piece, index) => {
      if (index % 2 === 0) return escapePattern(piece);
      if (!/^\d+$/.test(piece)) return '[\\d.,:/-]+';
      return isPartOfName(pieces[index - 1] ?? '', piece, pieces[index + 1] ?? '') ? piece : '\\d+';
    })
    .join('');
}

export function captionPatterns(control: WindowInfo): CaptionPatterns {
  const shown = hasOwnCaption(control) ? shownCaption(control) : '';
  const text = leadingText(shown.trimStart(), LONGEST_TEXT);
  if (text === '') return { literal: [], exact: [], anyNumber: [] };
  const anchored = (source: string): Pattern<string> => ({
    mode: 'Regex',
    text: `${shown.startsWith(text) ? '^' : '^\\s*'}${source}${end(shown, text)}`,
  });
  // A label reports things. On a button, only a number in brackets is taken for a count.
  const numbersChange =
    control.kind === 'label' || control.kind === 'other' ? /\d/.test(text) : COUNT.test(text);
  return {
    // Only an expression can spell out a direction mark.
    literal: text.search(UNSEEN) < 0 ? [{ text }] : [],
    exact: [anchored(escapePattern(text))],
    anyNumber: numbersChange ? [anchored(withAnyNumbers(text))] : [],
  };
}

function end(shown: string, text: string): string {
  if (shown.trim() !== text) return '';
  return shown.endsWith(text) ? '$' : '\\s*$';
}
