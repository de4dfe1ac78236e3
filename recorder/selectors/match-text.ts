import { compilePattern } from '../language/regex';
import type { Pattern } from '../language/syntax';
import { fold, shownText, withPlainSpaces } from '../snapshot/text';

/** Compiles a pattern once, for many texts. Throws for an expression that cannot be honoured. */
export function textMatcher({ mode = 'Contains', text: wanted }: Pattern<string>): (text: string) => boolean {
  if (mode === 'Regex') {
    const compiled = compilePattern(wanted);
    if ('problem' in compiled) throw new Error(compiled.problem);
    return (text) =>
      compiled.regex.test(text) ||
      (/[\u00a0\u202f]/.test(text) && compiled.regex.test(withPlainSpaces(text)));
  }
  const folded = fold(wanted);
  const method = ({ Contains: 'includes', StartsWith: 'startsWith', EndsWith: 'endsWith' } as const)[mode];
  return (text) => fold(text)[method](folded);
}

/** As `textMatcher`, but tries a text both as stored and as shown. */
export function patternMatcher(pattern: Pattern<string>): (stored: string) => boolean {
  const matches = textMatcher(pattern);
  return (stored) => matches(stored) || (stored.includes('&') && matches(shownText(stored)));
}

export function matchesPattern(stored: string, pattern: Pattern<string>): boolean {
  return patternMatcher(pattern)(stored);
}

/** A caption is read as plain text, and then as an expression if it is one. */
export function matchesCaption(title: string, caption: string): boolean {
  if (fold(title).includes(fold(caption))) return true;
  const compiled = compilePattern(caption);
  return 'regex' in compiled && compiled.regex.test(title);
}

/** The whole name, ignoring case, with `*` for any run of characters. Takes linear time. */
export function matchesWildcard(name: string, wildcard: string): boolean {
  const [first = '', ...pieces] = wildcard.toLowerCase().split('*');
  const last = pieces.pop();
  const folded = name.toLowerCase();
  if (last === undefined) return folded === first;
  if (!folded.startsWith(first)) return false;
  let from = first.length;
  for (const piece of pieces) {
    const at = folded.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return folded.length - last.length >= from && folded.endsWith(last);
}

/** A program's file name, without its folder and its `.exe`, in lower case. */
export function bareProgramName(nameOrPath: string): string {
  return fold(nameOrPath.split(/[\\/]/).at(-1) ?? '').replace(/\.exe$/, '');
}

export function isProcessNamed(processName: string, nameOrPath: string): boolean {
  return bareProgramName(processName) === bareProgramName(nameOrPath);
}
