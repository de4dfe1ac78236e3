// A script's comments in another language.
import type { Comment } from '../../language/syntax';
import { LINE_WIDTH, UNPRINTABLE } from '../program/text';

/** AutoIt limits the length of a line, comment or not. */
const LONGEST_COMMENT = /.{1,500}/gsu;

export function commentLine(mark: string, text: string): string {
  // The space also keeps a comment from being a directive, such as `#requires` or `;@Ahk2Exe`.
  return `${mark} ${text.replace(UNPRINTABLE, ' ')}`.trimEnd();
}

export function commentLines(mark: string, { text }: Comment): string[] {
  const body = text.startsWith('//') ? text.slice(2) : text.replace(/^\/\*+|\*\/$/g, '').trim();
  return body
    .split(/\r\n?|\n/)
    .flatMap((line) => line.trim().match(LONGEST_COMMENT) ?? [''])
    .map((line) => commentLine(mark, line));
}

/** Puts a remark at the end of its one line if there is room, and else above. */
export function remarked(mark: string, lines: string[], comments: Comment[]): string[] {
  const remarks = comments
    .map(({ text }) => ({ text: text.replace(/^\/\/\s*@element\b/i, '//') }))
    .flatMap((comment) => commentLines(mark, comment))
    .filter((line) => line !== mark);
  const joined = [...lines, ...remarks].join('  ');
  const fits = lines.length === 1 && remarks.length === 1 && joined.length <= LINE_WIDTH - 8;
  return fits ? [joined] : [...remarks, ...lines];
}
