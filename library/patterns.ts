import { inspect, types } from 'node:util';
import { isProcessNamed, matchesWildcard } from '../recorder/selectors/match-text';
import { fold, shownText } from '../recorder/snapshot/text';
import { wrongType } from './arguments';

/** A string is the whole text, in any case, with `*` for any run of characters. A RegExp is used as it is. */
export type TextPattern = string | RegExp;

type Test = (text: string) => boolean;

/** With no pattern, every text passes. */
export function textTest(name: string, pattern: TextPattern | undefined): Test {
  if (pattern === undefined) return () => true;
  if (typeof pattern === 'string') return (text) => matchesWildcard(fold(text), fold(pattern));
  if (!types.isRegExp(pattern)) throw wrongType(name, 'a string or a RegExp', pattern);
  // `test` would carry on from the last match of a pattern with the g flag.
  return (text) => text.search(pattern) >= 0;
}

/** `&Save` passes for `Save` too. */
export function captionTest(name: string, pattern: TextPattern | undefined): Test {
  const test = textTest(name, pattern);
  return (stored) => test(stored) || test(shownText(stored));
}

/** A string may leave out `.exe`. */
export function programTest(name: string, pattern: TextPattern | undefined): Test {
  const test = textTest(name, pattern);
  return (file) => test(file) || (typeof pattern === 'string' && isProcessNamed(file, pattern));
}

export function describeSearch(search: unknown): string {
  return inspect(search, { breakLength: Infinity });
}
