// The caption for `WhenWindow`: what stays of a title, and still tells a program's windows apart.
import { areaOf } from '../../native-bridge/geometry';
import type { TopLevelInfo } from '../../native-bridge/model';
import { escapePattern } from '../language/regex';
import { bareProgramName, fold, matchesCaption } from './match-text';
import { leadingText, withAnyNumbers } from './text-patterns';

export type Titled = Pick<TopLevelInfo, 'text' | 'processName' | 'owner' | 'resizable'>;

const LONGEST_CAPTION = 80;
const SEPARATOR = /(\s[-–—|]\s)/;
/** A file name, a path, an address, or what a new document is called. */
const DOCUMENT =
  /\.[a-z][a-z\d]{0,4}\W*$|[\\/]\S|@|^\W*(?:untitled|unnamed|new )|^\W*(?:document|book)\d*\W*$|^\[.*\]$/i;
/** Unsaved marks, counts, and notes in square brackets. */
const DECORATION =
  /^\s*[*●•]\s*|\s*[*●•]\s*$|\s*\(\d[^()]{0,30}\)\s*|\s*\[[^[\]]*\]\s*$|\s*\(Not Responding\)$/g;
const GAP = '\0';

/** Whether a script can mean this window. Delphi and VB6 put a zero-size owner of the same title behind a form. */
export function isRealWindow(window: TopLevelInfo): boolean {
  return window.visible && !window.cloaked && areaOf(window.rect) > 0;
}

/** The runs of a text that stay, as one expression. Empty when nothing stays. */
function stablePattern(marked: string): string {
  return marked
    .split(GAP)
    .map((run) => run.replace(/^[\s\-–—|]+|[\s\-–—|:]+$/g, ''))
    .map((run) => leadingText(run, LONGEST_CAPTION))
    .filter((run) => /[\p{L}\p{S}]/u.test(run))
    .map(withAnyNumbers)
    .join('.*');
}

/** From the most lasting to the most exact. */
function captionsToTry({ text: title, processName, owner, resizable }: Titled): string[] {
  if (title.trim() === '') return ['^\\s*$'];
  const pieces = title.replace(/\p{Cc}+/gu, GAP).split(SEPARATOR);
  const isDocument = (piece: string): boolean => pieces.length > 1 && DOCUMENT.test(piece);
  const marked = pieces.map((piece) => (isDocument(piece) ? GAP : piece.replace(DECORATION, GAP)));
  const stable = stablePattern(marked.join(''));
  const captions: string[] = [];

  // A main window is called "document - program", and a document can be called anything.
  if (pieces.length > 1 && owner === 0 && resizable) {
    const parts = marked.filter((_piece, index) => index % 2 === 0).map(stablePattern);
    const program = parts.findLast((part) => fold(part).includes(bareProgramName(processName)));
    if (program) captions.push(program, `${escapePattern(pieces.at(-2)?.trimStart() ?? '')}${program}`);
  }
  if (stable) captions.push(stable, `^${stable}$`, `${stable}$`, `^${stable}`, `[-–—|] ${stable}`);
  const start = leadingText(title, LONGEST_CAPTION * 4);
  const whole = start === title ? `^${escapePattern(title)}$` : escapePattern(start);
  return [...captions, whole, '.'].filter((caption) => caption !== '' && matchesCaption(title, caption));
}

/** `isDistinct` is false when no caption can tell the window from those with the other titles. */
export function captionFor(window: Titled, otherTitles: string[]): { caption: string; isDistinct: boolean } {
  const captions = captionsToTry(window);
  const rivals = otherTitles.filter((title) => fold(title) !== fold(window.text));
  const distinct = captions.find((caption) => !rivals.some((title) => matchesCaption(title, caption)));
  return {
    caption: distinct ?? captions[0] ?? '',
    isDistinct: distinct !== undefined && rivals.length === otherTitles.length,
  };
}
