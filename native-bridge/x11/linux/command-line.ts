// A script gives a program's arguments as one line. It follows Windows's rules on every desktop, so that one
// script means the same on all; on Linux, single quotes group too.
import { AutomationError } from '../../desktop/automation';

/** Backslashes with the double quote that they precede; a single-quoted word or value; any other character. */
const PIECE = /(\\*)"|(?<=^|[\s=])'([^']*)'|./sy;

export function splitArguments(line: string): string[] {
  const words: string[] = [];
  let word: string | null = null;
  let isQuoted = false;
  for (let at = 0; at < line.length;) {
    PIECE.lastIndex = at;
    const [whole = '', slashes, single] = PIECE.exec(line) ?? [];
    const piece = single !== undefined && isQuoted ? "'" : whole;
    at += piece.length;
    if (slashes !== undefined) {
      const isEscaped = slashes.length % 2 === 1;
      word = (word ?? '') + slashes.slice(0, slashes.length >> 1) + (isEscaped ? '"' : '');
      if (!isEscaped) isQuoted = !isQuoted;
    } else if (isQuoted) word = (word ?? '') + piece;
    else if (piece.trim() !== '') word = (word ?? '') + (single ?? piece);
    else if (word !== null) {
      words.push(word);
      word = null;
    }
  }
  if (isQuoted) throw new AutomationError('The arguments have a " that is never closed.');
  return word === null ? words : [...words, word];
}

export function joinArguments(args: string[]): string {
  const escaped = (arg: string): string => arg.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&');
  return args.map((arg) => (/^[^\s"']+$/.test(arg) ? arg : `"${escaped(arg)}"`)).join(' ');
}
