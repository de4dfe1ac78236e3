// Where a pattern matches in each text. Whether it does is decided by the matcher that runs scripts.
import { findAll, type Found } from '../../../../recorder/selectors/find-all';
import { compilePattern, escapePattern } from '../../../../recorder/language/regex';
import { matchesCaption, patternMatcher } from '../../../../recorder/selectors/match-text';
import { shownText } from '../../../../recorder/snapshot/text';

export interface Trial {
  pattern: string;
  /** `caption` is what `WhenWindow` does: plain text, and failing that an expression. */
  mode: 'caption' | 'text' | 'regex';
  texts: string[];
}

/** A run of a text, in the innermost group that holds it; 0 is a match outside its groups. */
export interface Piece {
  text: string;
  group: number | null;
}

export interface Marked {
  /** An empty piece marks an empty match. */
  pieces: Piece[];
  matches: number;
  /** What the groups of each match took, by name or number. */
  captures: { name: string; group: number; value: string }[];
}

/** Null for each text that does not match. */
export type Outcome = { marked: (Marked | null)[] } | { problem: string };

const MOST_MATCHES = 100;

const withPlainSpaces = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ');

function firstMatches(regex: RegExp, text: string): Found[] {
  const found: Found[] = [];
  for (const match of findAll(regex, text)) if (found.push(match) === MOST_MATCHES) break;
  return found;
}

function piecesOf(text: string, found: Found[]): Piece[] {
  const owners = new Array<Piece['group']>(text.length).fill(null);
  for (const { groups } of found)
    groups.forEach(({ start, end }, group) => start >= 0 && owners.fill(group, start, end));
  const starts = new Set(found.map(({ start }) => start));
  const empty = new Set(found.filter(({ start, end }) => start === end).map(({ start }) => start));
  const pieces: Piece[] = [];
  for (let at = 0; at <= text.length; at++) {
    if (empty.has(at)) pieces.push({ text: '', group: 0 });
    const [last, group] = [pieces.at(-1), owners[at]];
    if (group === undefined) break;
    if (last?.group === group && !starts.has(at)) last.text += text.charAt(at);
    else pieces.push({ text: text.charAt(at), group });
  }
  return pieces;
}

function capturesOf({ groups, named }: Found): Marked['captures'] {
  const names = Object.entries(named);
  return groups.flatMap(({ value, start, end }, group) => {
    if (group === 0 || value === undefined) return [];
    const name = names.find(([, capture]) => capture.start === start && capture.end === end)?.[0];
    return { name: name ?? String(group), group, value };
  });
}

/** In the first reading of the text that one of the expressions matches. */
function mark(regexes: RegExp[], stored: string): Marked {
  for (const text of [stored, shownText(stored)]) {
    for (const regex of regexes) {
      const exact = firstMatches(regex, text);
      const found = exact.length > 0 ? exact : firstMatches(regex, withPlainSpaces(text));
      if (found.length > 0)
        return { pieces: piecesOf(text, found), matches: found.length, captures: found.flatMap(capturesOf) };
    }
  }
  // A few letters fold in a way that no expression follows.
  return { pieces: [{ text: stored, group: 0 }], matches: 1, captures: [] };
}

export function tryPattern({ pattern, mode, texts }: Trial): Outcome {
  const compiled = compilePattern(pattern);
  if (mode === 'regex' && 'problem' in compiled) return compiled;
  const literal = mode === 'regex' ? [] : [new RegExp(escapePattern(withPlainSpaces(pattern)), 'i')];
  const regexes = mode !== 'text' && 'regex' in compiled ? [...literal, compiled.regex] : literal;
  const matches =
    mode === 'caption'
      ? (text: string): boolean => matchesCaption(text, pattern)
      : patternMatcher({ mode: mode === 'regex' ? 'Regex' : 'Contains', text: pattern });
  return { marked: texts.map((text) => (matches(text) ? mark(regexes, text) : null)) };
}
