// Small pieces of text handling that the languages share.
import type { Call, Code } from './dialect';

/** Characters that never stand raw in generated code: they end lines, hide, reorder text or cannot be encoded. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;

export function indent(lines: string[], unit = '    '): string[] {
  return lines.map((line) => (line === '' ? line : unit + line));
}

export function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(digits, '0');
}

/** A string with backslash escapes, as Python and C# read it. */
export function quoteWithBackslashes(text: string): Code {
  const short: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(UNPRINTABLE, (character) => short[character] ?? `\\u${hex(character, 4)}`);
  return `"${escaped}"`;
}

/** For languages without escapes: quoted runs of printable text, and an expression for every other character. */
export function spell(text: string, run: (text: string) => Code, other: (character: string) => Code): Code[] {
  return text
    .split(new RegExp(`(${UNPRINTABLE.source})`, 'u'))
    .flatMap((piece, index) => (index % 2 === 1 ? [other(piece)] : piece === '' ? [] : [run(piece)]));
}

export function givenOptions({ options = {} }: Pick<Call, 'options'>): [name: string, value: Code][] {
  return Object.entries(options).filter((entry): entry is [string, Code] => entry[1] !== undefined);
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toLowerCase();
}

/** Joins the sections that are present, with an empty line between them. */
export function sections(...parts: (string | string[])[]): string {
  const texts = parts.map((part) => (typeof part === 'string' ? part : part.join('\n')));
  return `${texts.filter((text) => text !== '').join('\n\n')}\n`;
}
