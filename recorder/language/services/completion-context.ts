// What the grammar allows at a caret, found by parsing the text before it.
import type { Expectation } from '../cursor';
import { tokenize, type Token } from '../lexer';
import { parseInFull } from '../parser';
import { COMMAND_NAMES } from '../vocabulary';
import { menuContextOf, type MenuContext } from './completion-menus';

export interface CompletionContext {
  /** What a completion replaces: the word, string or comment at the caret, or nothing. */
  start: number;
  end: number;
  inside: 'word' | 'string' | 'comment';
  expected: Expectation[];
  /** The last token before `start` that is no comment. */
  previous: Token | undefined;
  /** Whether more than a comment follows on the line. */
  followed: boolean;
  /** Where an item of a menu's path fits. */
  menu?: MenuContext;
}

function holdsCaret({ type, start, end, text, fault }: Token, offset: number): boolean {
  if (offset <= start || offset > end) return false;
  if (type === 'comment') return offset < end || fault !== undefined || text.startsWith('//');
  return type === 'word' || type === 'character' || type === 'string' || type === 'number';
}

export function contextAt(text: string, offset: number): CompletionContext {
  const restOfLine = text.slice(offset).search(/[\r\n]|$/);
  const tokens = tokenize(text.slice(0, offset + restOfLine));
  const current = tokens.find((token) => holdsCaret(token, offset));
  const { start, end } = current ?? { start: offset, end: offset };
  const code = tokens.filter(({ type }) => type !== 'comment' && type !== 'end');
  const previous = code.findLast((token) => token.end <= start);
  const followed = code.some((token) => token.start >= end);
  const inside = current?.type === 'string' || current?.type === 'comment' ? current.type : 'word';
  const startsCommand =
    !previous ||
    previous.type === '{' ||
    previous.type === '}' ||
    /[\r\n]/.test(text.slice(previous.end, start));
  const context = { start, end, inside, previous, followed } as const;
  // Nothing is offered on a number, or on the quote that has just closed a string.
  const finished = current?.type === 'number' || (inside === 'string' && offset === end && !current?.fault);
  if (inside === 'comment' || finished) return { ...context, expected: [] };
  if (startsCommand) return { ...context, expected: [COMMAND_NAMES] };
  const menu = menuContextOf(code.filter((token) => token.end <= start));
  return { ...context, expected: parseInFull(text.slice(0, start)).expectedAtEnd, menu };
}
